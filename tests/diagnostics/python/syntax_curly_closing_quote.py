print("hello”)
