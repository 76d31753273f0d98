from dataclasses import MISSING, asdict, astuple, dataclass, field, fields, is_dataclass, replace


@dataclass
class Point:
    x: int
    y: int = field(default=0, metadata={"unit": "cm"})


@dataclass
class Path:
    name: str
    points: list


path = Path("up", [Point(0), Point(0, 1)])
print(asdict(path), astuple(path), replace(path, name="down"), replace(Point(1), y=2))
print([(item.name, item.default is MISSING, dict(item.metadata)) for item in fields(Point)])
print(is_dataclass(path), is_dataclass(Path), is_dataclass(3))
try:
    replace(path, length=2)
except TypeError as error:
    print(error)
