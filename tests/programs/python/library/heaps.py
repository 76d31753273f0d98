import bisect
import heapq

heap = [9, 4, 7, 1, 8, 2]
heapq.heapify(heap)
heapq.heappush(heap, 3)
print(heap)
print(heapq.heappop(heap), heapq.heappushpop(heap, 5), heapq.heapreplace(heap, 6), heap)
print(heapq.nsmallest(2, heap), heapq.nlargest(2, ["bb", "a", "ccc"], key=len), list(heapq.merge([1, 4], [2, 3])))

tasks = []
for task in [(2, "write"), (1, "read"), (2, "edit")]:
    heapq.heappush(tasks, task)
print([heapq.heappop(tasks) for _ in range(3)])

marks = [10, 20, 20, 30]
bisect.insort(marks, 25)
print(marks, bisect.bisect_left(marks, 20), bisect.bisect(marks, 20), bisect.bisect(marks, 2, key=lambda m: m // 10))
