class Dog
    def bark(self)
        if True
            print("woof")
