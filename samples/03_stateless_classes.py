# Stateless classes
# A class without fields needs no memory: `self` is
# the constant 0, and the module has no allocator.


class Thermometer:
    def fahrenheit(self, celsius):
        return celsius * 1.8 + 32.0


thermometer = Thermometer()
print(thermometer.fahrenheit(20.0))
