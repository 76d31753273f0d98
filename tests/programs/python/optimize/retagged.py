# An int that is untagged and at once tagged again is the value that was loaded.

class Reading:
    def __init__(self, *parts):
        self.label = parts[0]
        if len(parts) > 1:
            self.level = parts[1]


readings = [Reading("none"), Reading("low", 12), Reading("wide", 2 ** 51)]
print([reading.level for reading in readings[1:]], readings[0].label)
