z = 3 + 4j
print(z, -z, 2j, complex(1.5), complex("1e2-j"), z.real, z.imag, z.conjugate(), abs(z))
print(z + 1, 1 - z, z * z, z / 2j, 1 / z, z ** 2, z ** -1, z == complex(3, 4), complex(2) == 2, {z: 1}[3 + 4j])
try:
    z / 0
except ZeroDivisionError as error:
    print(error)
for spec in [".2f", ">14", "+.3", ",.1f", "*^20e", "#"]:
    print(format(1234.5 - 2j, spec), format(3j, spec))
