def a(): "C:\Users"
def b(): "\N{DASH}"
def c(): b"é"
