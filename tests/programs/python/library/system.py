import string
import sys

sys.stdout.write("no newline, ")
print("then one", file=sys.stdout)
print("not on standard output", file=sys.stderr)
print(string.ascii_lowercase[:3], string.digits, len(string.printable), string.capwords("two  words"))
sys.setrecursionlimit(5000)
print(sys.getrecursionlimit(), 10 ** 15 < sys.maxsize)
try:
    sys.exit("stop")
except SystemExit as stop:
    print(stop.code)
sys.exit(0)
print("not reached")
