# flags: --brief
class Lamp:
    watts = 40.0

lamp = Lamp()
print(lamp.watts)
lamp.watts = 60.0
