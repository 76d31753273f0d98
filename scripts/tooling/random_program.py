"""A whole random program: globals, a class hierarchy, functions and methods, then code that uses them."""
import ast
import contextlib
from dataclasses import dataclass, field, replace
from random import Random
from textwrap import indent

from tooling.random_code import UNPRINTABLE, Coder, Routine, Scope, Variable
from tooling.random_forms import FEATURES, KINDS

IMPORTS = "import copy, heapq, itertools, math\nfrom collections import Counter, deque"

TROUBLE = """class Trouble(Exception):
    def __init__(self, code):
        super().__init__(f'code {code}')
        self.code = code"""

GUARD = """class Guard:
    def __init__(self, swallows):
        self.swallows = swallows
    def __enter__(self):
        print('enter')
    def __exit__(self, kind, error, traceback):
        print('exit', kind is None)
        return self.swallows"""

# What the forms take for granted in every object. A root class has all; a subclass overrides some.
MEMBERS = [
    "kind = {n}",
    "def __repr__(self):\n    return f'{{type(self).__name__}}<{{self.size}}, {n}>'",
    "def __lt__(self, other):\n    return self.size % {n} < other.size % {n}",
    "def __add__(self, other):\n    return type(self)((self.size + other.size) % 10{n})",
    "def clamp(self, value):\n    return min(value, self.size + {n})",
    "@classmethod\ndef make(cls, size):\n    return cls(size + cls.kind % {n})",
    "@property\ndef double(self):\n    return self.size * 2 + {n}\n"
    "@double.setter\ndef double(self, value):\n    self.size = value // {n}",
]
OPTIONAL_MEMBERS = [
    "def __eq__(self, other):\n    return hasattr(other, 'size') and self.size % {n} == other.size % {n}",
    "def __bool__(self):\n    return self.size % {n} != 0",
    "def __str__(self):\n    return 'size ' + str(self.size + {n})",
]
OBJECT_KINDS = ("object", "maybe", "crowd")


def suite(heading: str, *parts: str) -> str:
    return heading + "\n" + indent("\n".join(part for part in parts if part) or "pass", "    ")


@dataclass
class Class:
    model: type  # a real class with the same bases, so that Python checks the order of lookup
    members: list[str] = field(default_factory=list)

    def is_root(self) -> bool:
        return self.model.__bases__ == (object,)

    def text(self) -> str:
        bases = "" if self.is_root() else ", ".join(base.__name__ for base in self.model.__bases__)
        return suite(f"class {self.model.__name__}({bases}):", *self.members)


class Program:
    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.coder = Coder(self.random)
        share = self.random.choice([0.2, 0.5, 0.9])
        features = [feature for feature in FEATURES if self.random.random() < share]
        self.bare = Scope((), frozenset({"int", "bool"}.union(*features)))
        self.globals = [Variable(f"the_{k}", k) for k in KINDS if self.has(k) and k != "stream"]
        self.fields = [Variable("self.size", "int")]
        self.classes: list[Class] = []
        self.functions: list[str] = []

    def has(self, feature: str) -> bool:
        return feature in self.bare.conditions

    def text(self) -> str:
        if self.has("class"):
            self.make_hierarchy()
        for _ in range(self.random.randint(2, 7)):
            self.add_routine()
        parts = [IMPORTS, TROUBLE if self.has("errors") else "", GUARD if self.has("cleanup") else ""]
        parts += [each.text() for each in self.classes] + self.functions
        parts += [f"{v.name} = {self.coder.literal(v.kind, self.bare)}" for v in self.globals]
        parts.append(self.main())
        parts += [f"print({v.name})" for v in self.globals if v.kind not in UNPRINTABLE]
        # Unparsing drops the brackets that are not needed, which puts precedence to the test.
        return ast.unparse(ast.parse("\n".join(parts))) + "\n"

    def make_hierarchy(self) -> None:
        kinds = [self.coder.kind(self.bare, (*OBJECT_KINDS, "stream")) for _ in range(3)]
        self.fields += [Variable("self." + self.coder.fresh("field"), kind) for kind in kinds]
        for number in range(self.random.randint(1, 6)):
            count = min(len(self.classes), self.random.choice([0, 1, 1, 1, 2, 2]))
            bases = tuple(base.model for base in self.random.sample(self.classes, count))
            with contextlib.suppress(TypeError):
                self.classes.append(Class(type(f"Class{number}", bases, {})))
        self.coder.classes = [each.model.__name__ for each in self.classes]
        for each in self.classes:
            members = [m for m in MEMBERS if each.is_root() or self.random.random() < 0.2]
            members += [m for m in OPTIONAL_MEMBERS if self.random.random() < 0.15]
            each.members = [member.format(n=self.random.randint(2, 9)) for member in members]
            each.members.append(self.constructor(each))

    def constructor(self, owner: Class) -> str:
        scope = self.bare.without(*OBJECT_KINDS, "class", "errors").having(Variable("size", "int"))
        stores = [f"{each.name} = {self.coder.kept(each.kind, scope, 0)}" for each in self.fields[1:]]
        if owner.is_root():
            stores += ["self.size = size", "self.link = None"]
            self.random.shuffle(stores)
        elif self.random.random() < 0.7:
            stores = ["super().__init__(size + 1)", self.random.choice([*stores, "self.extra = size"])]
        else:
            return ""
        return suite("def __init__(self, size):", *stores)

    def add_routine(self) -> None:
        parameters = [Variable(self.coder.fresh("given"), self.coder.kind(self.bare))
                      for _ in range(self.random.randint(0, 3))]
        is_method = self.has("class") and self.random.random() < 0.6
        result = self.random.choice(["int", self.coder.kind(self.bare, ()), self.coder.kind(self.bare, ())])
        has_default = any(p.kind not in OBJECT_KINDS for p in parameters[-1:]) and self.random.random() < 0.4
        routine = Routine(self.coder.fresh("method" if is_method else "function"), parameters, result,
                          is_method, has_default)
        if not is_method:
            self.functions.append(self.definition(routine, may_use_super=False))
        for each in self.classes if is_method else []:
            if each.is_root() or self.random.random() < 0.5:
                each.members.append(self.definition(routine, may_use_super=not each.is_root()))
        self.coder.routines.append(routine)

    def definition(self, routine: Routine, may_use_super: bool) -> str:
        self.coder.steps = 0
        declaration, scope = self.function_scope()
        scope = scope.having(*routine.parameters)
        names = [parameter.name for parameter in routine.parameters]
        inherited = ""
        if routine.is_method:
            scope = scope.having(Variable("self", "object", is_writable=False), *self.fields)
        if may_use_super and routine.result != "stream" and self.random.random() < 0.6:
            inherited = f"inherited = super().{routine.name}({', '.join(names)})"
            scope = scope.having(Variable("inherited", routine.result))
        if routine.last_has_default:
            before_classes = self.bare.without(*OBJECT_KINDS)
            names[-1] += "=" + self.coder.literal(routine.parameters[-1].kind, before_classes)
        body = self.body(routine.result, scope)
        routine.steps += self.coder.steps
        heading = f"def {routine.name}({', '.join(['self'] * routine.is_method + names)}):"
        return suite(heading, declaration, inherited, body)

    def function_scope(self) -> tuple[str, Scope]:
        """Returns a `global` statement for some of the globals, and a scope that writes only those."""
        variables = [replace(v, is_writable=self.random.random() < 0.3) for v in self.globals]
        written = ", ".join(v.name for v in variables if v.is_writable)
        return written and f"global {written}", self.bare.having(*variables)

    def body(self, result: str, scope: Scope) -> str:
        if result == "stream":
            # CPython runs an abandoned generator's `finally` when it frees it, and nothing is freed here.
            statements, scope = self.coder.block(scope.where("generator").without("cleanup"), 4)
            return f"{statements}\nyield {self.coder.kept('int', scope)}"
        statements, scope = self.coder.block(replace(scope.where("returns"), result=result), 4)
        return f"{statements}\nreturn {self.coder.kept(result, scope)}"

    def main(self) -> str:
        is_function = self.random.random() < 0.5
        declaration, scope = self.function_scope() if is_function else ("", self.bare.having(*self.globals))
        routines: list[Routine | None] = [*self.coder.routines, *[None] * self.random.randint(2, 6)]
        self.random.shuffle(routines)
        parts = [self.exercise(routine, scope) for routine in routines]
        return suite("def main():", declaration, *parts) + "\nmain()" if is_function else "\n".join(parts)

    def exercise(self, routine: Routine | None, scope: Scope) -> str:
        """Prints what a routine gives, or else runs some statements."""
        self.coder.steps = 0
        if routine is None:
            code = self.coder.block(scope, 4)[0]
        else:
            shown = {"stream": "list({})", "set": "sorted({})", "function": "{}(3)"}.get(routine.result, "{}")
            code = f"print({shown.format(self.coder.call_of(routine, scope, 1))})"
        if not self.has("errors") or self.random.random() < 0.03:
            return code
        return suite("try:", code) + "\nexcept Exception as error:\n    print(type(error).__name__, error)"
