# flags: --brief
from dataclasses import dataclass

@dataclass
class Size:
    width: float
    height: float = 1.0

print(Size(2.0).height)
