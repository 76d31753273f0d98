def gen():
    try:
        yield 1
        yield 2
    finally:
        print("closed")
for v in gen():
    print(v)
    break
print("after")
