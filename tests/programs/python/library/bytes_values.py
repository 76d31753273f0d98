data = "añ €".encode()
print(data, len(data), data[1], data[-3:], list(data), data.decode(), str(data, "utf-8"))
print(bytes(2), bytes([65, 255]), bytes("é", "latin-1"), b"it's", b"'\"\n\x00", b"a" + b"b" * 2)
print(b"a,b\xff".split(b","), b" x\xa0 ".strip(), b"ab\xe9".upper(), b"-".join([b"a", b"b"]), b"abc".find(99))
print(b"a" < b"b", b"a" == "a", 97 in b"a", b"bc" in b"abc", {b"k": 1}[b"k"], b"%s=%03d" % (b"n", 7))
print(data.hex(), data.hex(":", 2), bytes.fromhex("00 fF"), int(b" 12"), float(b"1.5"), int("٤٢"))
print((1025).to_bytes(2, "little"), (-2).to_bytes(2, signed=True), int.from_bytes(b"\xff\xfe", signed=True))

buffer = bytearray(b"abc")
buffer[0] = 65
buffer.append(33)
buffer[1:2] = b"xyz"
buffer += b"?"
print(buffer, buffer.pop(), buffer.lower(), buffer == b"Axyzc!")

for attempt in [lambda: b"\xe2\x82".decode(), lambda: b"a\xff".decode(), lambda: "é€".encode("ascii"),
                lambda: bytes([256]), lambda: bytes("a"), lambda: b"a" + "b", lambda: b"a"[1],
                lambda: (256).to_bytes(1), lambda: b"a".index(b"b"), lambda: b"a\xffb".decode(errors="replace")]:
    try:
        print(attempt())
    except Exception as error:
        print(type(error).__name__, error)
