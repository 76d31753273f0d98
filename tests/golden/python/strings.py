# flags: --brief
def greet(name):
    return "hello " + name

print(greet("you") == "hello you")
