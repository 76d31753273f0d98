def a(): return {"x" = 1}
def b(): return {"x": 1, "y"}
