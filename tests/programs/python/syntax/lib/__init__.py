print("loading", __name__)
VERSION = 3
