class Dog:
    def rename(self, name):
        self.name = name

Dog().rename("Rex", "Fido")
