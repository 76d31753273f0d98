from contextlib import closing, contextmanager, nullcontext, suppress


@contextmanager
def tag(name, swallow=False):
    print(f"<{name}>")
    try:
        yield name.upper()
    except KeyError as error:
        print("saw", error)
        if not swallow:
            raise
    finally:
        print(f"</{name}>")


@tag("wrapped")
def greet():
    print("hello")


class Door:
    def close(self):
        print("closed")


with tag("a") as outer, tag("b", swallow=True), closing(Door()), nullcontext(3) as number:
    print(outer, number)
    raise KeyError("inner")
with suppress(IndexError, KeyError), tag("c"):
    {}["absent"]
greet()
greet()
