import copy


class Parcel:
    def __init__(self, weight):
        self.weight = weight

    def label(self, text, count):
        self.text = [text]
        self.count = count


plain = Parcel(1)
labelled = Parcel(2)
labelled.label("fragile", 3)
for parcel in copy.deepcopy([plain, labelled]) + [copy.copy(plain)]:
    print(parcel.weight, hasattr(parcel, "text"), getattr(parcel, "count", None))
print(list(copy.deepcopy(iter([[1], "two"]))))
