from collections import deque

queue = deque([1, 2])
for n in range(3, 12):
    queue.appendleft(n) if n % 2 else queue.append(n)
print(queue, queue.popleft(), queue.pop(), queue[0], queue[-1], len(queue))
queue.rotate(3)
queue.remove(1)
queue.insert(2, 0)
queue.extendleft([20, 21])
print(queue, 4 in queue, queue.index(4), list(reversed(queue)), queue == deque(queue))

recent = deque("abcd", maxlen=3)
recent.append("e")
print(recent, recent.maxlen)
try:
    for letter in recent:
        recent.append(letter)
except RuntimeError as error:
    print(error)
try:
    deque().popleft()
except IndexError as error:
    print(error)
