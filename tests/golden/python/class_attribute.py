# flags: --brief
class Rocket:
    thrust = 1.0

    def boost(self):
        Rocket.thrust *= 2.0

Rocket().boost()
print(Rocket.thrust)
