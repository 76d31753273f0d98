names = ["Rex"]
names.push("Fido")
