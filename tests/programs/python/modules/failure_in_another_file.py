from lib.broken import share

print(share(6, 3))
print(share(1, 0))
