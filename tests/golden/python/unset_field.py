# flags: --brief
class Parcel:
    def weigh(self):
        self.weight = 2.0

print(Parcel().weight)
