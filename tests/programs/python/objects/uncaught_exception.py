class Empty(Exception):
    pass


class Queue:
    def take(self):
        try:
            raise Empty("nothing to take")
        finally:
            print("cleaned up")


print("before")
Queue().take()
print("after")
