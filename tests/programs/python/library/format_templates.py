templates = ["{} and {}", "{1}{0}{1}", "{name:>6}|{0:.1f}", "{{{0}}}", "{1!r:^7}", "{0:{width}}"]
for template in templates:
    print(template.format(2.25, "b", name="owl", width=6))
print("{a}-{b}".format_map({"a": 1, "b": [2]}))
print("%d|%5d|%-5d|%05d|%+d|%.3d|%x|%#X|%o" % (1, 2, 3, -4, 5, 6, 255, 255, 8))
print("%f|%.2f|%8.3e|%g|%-7.1f|%d" % (1.5, 2.675, 1234.5, 1e-5, 2, 3.9))
print("%s|%r|%5s|%-5s|%.2s|%c%c|%%|%*d" % ([1], "q", "é", "b", "xyz", 65, "z", 4, 2))
print("%(n)d %(what)s" % {"n": 2, "what": "owls"}, "%s" % "one", "%s" % ((1, 2),), "%s" % [1, 2])
