print(staticmethod(len), classmethod("not callable"))
