for text in ["hello World", "straße", "ÉCOLE élève", "ΟΔΟΣ οδός", "Привет, мир", "Łódź", "it's 2nd", "漢字 →"]:
    print(text.upper(), text.lower(), text.title(), text.capitalize(), text.swapcase(), sep=" | ")
for text in ["", "abc", "ABC1", "Two Words", "123", "²", "½", " \t\u2003", "é_1"]:
    print(repr(text), text.isalpha(), text.isalnum(), text.isdigit(), text.isdecimal(), text.isnumeric(),
          text.isspace(), text.isupper(), text.islower(), text.istitle(), text.isascii())
print("Nguyễn Thị Hương".upper(), "ȘTEFAN ȚEPEȘ".title(), "Ґанок".swapcase(), "Ａｂ".lower(), "ễ".isalpha())
