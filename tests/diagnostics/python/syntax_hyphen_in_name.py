first-name = "Ada"
