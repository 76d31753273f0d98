class V:
    def __init__(s, x): s.x = x
    def __eq__(s, o): print("eq"); return isinstance(o, V) and s.x == o.x
    def __lt__(s, o): return s.x < o.x
    def __radd__(s, o): return V(s.x + (o if isinstance(o, int) else o.x))
    def __repr__(s): return f"V({s.x})"
    def __bool__(s): return s.x > 0
    def __len__(s): return 0
class W(V):
    def __eq__(s, o): print("weq"); return True
print(V(1) == W(2), V(1) != V(1), 3 == V(1), None == V(1), V(1) > V(0), sorted([V(2), V(1)]))
try: print(sum([V(1), V(2)]))
except TypeError as e: print(e)
print(V(0) or "z", V(1) and 4, not V(1), V(1) in [V(1)], 1 < 2 < 3 > 4)
try: V(1) <= V(2)
except TypeError as e: print(e)
