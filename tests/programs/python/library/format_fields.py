# Literal specs are read when compiling. Each must agree with the same spec read at run time.
def show(number):
    print(f"[{number:6}] [{number:<6}] [{number:*^7}] [{number:06}] [{number:,}] [{number:>14_}]")
    print(f"[{number:9.2f}] [{number:<9.0f}] [{number:09.1f}] [{number:,.2f}] [{number:>>15,.1f}]")
    print("[%d] [%5d] [%-5d] [%05d]" % (1234, -12, 7, -7) + " [%s] [%8r] [%f] [%08.2f] [%-8.1f] 100%%" % ((number,) * 5))


for number in [0, -5, 123, -1234567, 2.5, -0.0, 1234.565, 1e22, float("-inf"), float("nan"), True]:
    show(number)
word = "añb"
print(f"[{word:5}] [{word:>5}] [{word:-^6s}] [{word:05}] [{word:s}] [{word!r:7}] [{42:5d}] [{-42:05d}] [{4200:,d}]")
print("%s" % word, "%s" % (word,), "%s" % [1], "%s" % {"a": 1}, "%05s|%-4s|" % (word, word), "%d" % 2.9)
for attempt in [lambda: f"{word:5d}", lambda: f"{2.5:d}", lambda: f"{1:s}", lambda: f"{word:,}", lambda: f"{None:5}",
                lambda: f"{word:.2f}", lambda: "%d" % word, lambda: "%f" % word, lambda: "%s" % (1, 2),
                lambda: "%s %s" % word, lambda: "%s" % (), lambda: "plain" % word]:
    try:
        print(attempt())
    except (TypeError, ValueError) as error:
        print(type(error).__name__, error)
