point = {"x": 1
         "y": 2}
print("a" 1)
