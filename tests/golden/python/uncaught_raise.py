# flags: --brief
def check(x):
    if x < 0.0:
        raise ValueError("negative")

check(1.0)
