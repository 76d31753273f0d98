# flags: --brief
def halve_until(limit, x):
    if x < limit:
        return x
    return halve_until(limit, x * 0.5)

print(halve_until(1.0, 10.0))
