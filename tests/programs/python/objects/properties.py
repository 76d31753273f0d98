class Thermometer:
    def __init__(self, celsius):
        self.celsius = celsius

    @property
    def celsius(self):
        """In degrees."""
        return self._celsius

    @celsius.setter
    def celsius(self, value):
        if value < -273:
            raise ValueError("too cold")
        self._celsius = value

    @celsius.deleter
    def celsius(self):
        print("deleting")
        del self._celsius

    @property
    def kelvin(self):
        return self.celsius + 273


class Loud(Thermometer):
    @Thermometer.celsius.setter
    def celsius(self, value):
        print("setting", value)
        Thermometer.celsius.fset(self, value)

    @property
    def kelvin(self):
        return super().kelvin * 1.0


class Classic:
    def read(self):
        return self.hidden

    def write(self, value):
        self.hidden = value * 2

    value = property(read, write)


meter = Thermometer(20)
meter.celsius += 1
print(meter.celsius, meter.kelvin, vars(meter), Loud(5).kelvin)
try:
    meter.celsius = -300
except ValueError as error:
    print(error)
try:
    meter.kelvin = 0
except AttributeError as error:
    print(error)
try:
    del meter.kelvin
except AttributeError as error:
    print(error)
del meter.celsius
print(hasattr(meter, "celsius"), type(Thermometer.kelvin), Thermometer.celsius.__doc__)
classic = Classic()
classic.value = 4
print(classic.value)
