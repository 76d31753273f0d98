"""Random expressions and statements, made by filling the holes of forms."""
import re
import textwrap
from dataclasses import dataclass, field, replace
from random import Random

from tooling.random_forms import FORMS, HOLE, KINDS

# A routine calls only earlier ones, and only while its estimated steps stay under this. So all programs end.
STEP_BUDGET = 400
LOOP_TURNS = 4
UNPRINTABLE = ("function", "stream", "set")


@dataclass(frozen=True)
class Variable:
    name: str
    kind: str
    is_writable: bool = True


@dataclass
class Routine:
    """A function, or a method with all its overrides."""
    name: str
    parameters: list[Variable]
    result: str
    is_method: bool
    last_has_default: bool
    steps: int = 1


@dataclass(frozen=True)
class Scope:
    variables: tuple[Variable, ...]
    conditions: frozenset[str]  # the kinds and features that forms may use here
    result: str = ""
    may_call: bool = True
    repeats: int = 1
    nesting: int = 0

    def having(self, *variables: Variable) -> "Scope":
        return replace(self, variables=self.variables + variables)

    def where(self, *conditions: str) -> "Scope":
        return replace(self, conditions=self.conditions | set(conditions))

    def without(self, *conditions: str) -> "Scope":
        return replace(self, conditions=self.conditions - set(conditions))


@dataclass
class Coder:
    random: Random
    classes: list[str] = field(default_factory=list)
    routines: list[Routine] = field(default_factory=list)
    steps: int = 0  # spent by the routine being written
    names_made: int = 0

    def fresh(self, stem: str) -> str:
        self.names_made += 1
        return f"{stem}{self.names_made}"

    def kind(self, scope: Scope, excluded: tuple[str, ...] = ("stream",)) -> str:
        return self.random.choice([k for k in KINDS if k in scope.conditions and k not in excluded])

    def form(self, heading: str, scope: Scope) -> str | None:
        usable = [form.text for form in FORMS[heading] if form.needs <= scope.conditions]
        return self.random.choice(usable) if usable else None

    def literal(self, kind: str, scope: Scope) -> str:
        form = self.form(f"literal {kind}", scope)
        assert form is not None
        return f"({self.fill(form, scope, 0)})"

    def variable(self, kind: str, scope: Scope, to_write: bool = False) -> str | None:
        names = [v.name for v in scope.variables if v.kind == kind and (v.is_writable or not to_write)]
        return self.random.choice(names + names[-2:]) if names else None

    def expression(self, kind: str, scope: Scope, depth: int = 3) -> str:
        text = None
        if depth > 0 and self.random.random() < 0.25:
            text = self.call(kind, scope, depth)
        if text is None and depth > 0 and self.random.random() < 0.75 and (form := self.form(kind, scope)):
            text = f"({self.fill(form, scope, depth - 1)})"
        if text is None and self.random.random() < 0.7:
            text = self.variable(kind, scope)
        return text or self.literal(kind, scope)

    def kept(self, kind: str, scope: Scope, depth: int = 2) -> str:
        text = self.expression(kind, scope, depth)
        is_plain = re.fullmatch(r"[\w.]+|\(-?[\d.]+\)", text)
        return text if is_plain else f"({KINDS[kind].format(text)})"

    def call(self, kind: str, scope: Scope, depth: int) -> str | None:
        affordable = [r for r in self.routines
                      if r.result == kind and self.steps + r.steps * scope.repeats <= STEP_BUDGET]
        if not scope.may_call or not affordable:
            return None
        return self.call_of(self.random.choice(affordable), scope, depth - 1)

    def call_of(self, routine: Routine, scope: Scope, depth: int) -> str:
        self.steps += routine.steps * scope.repeats
        is_short = routine.last_has_default and self.random.random() < 0.5
        parameters = routine.parameters[:-1] if is_short else routine.parameters
        by_place = self.random.randint(0, 3 * len(parameters))
        arguments = [self.kept(p.kind, scope, depth) for p in parameters[:by_place]]
        arguments += [f"{p.name}={self.kept(p.kind, scope, depth)}" for p in parameters[by_place:][::-1]]
        receiver = self.expression("object", scope, depth) + "." if routine.is_method else ""
        return f"{receiver}{routine.name}({', '.join(arguments)})"

    def block(self, scope: Scope, most: int) -> tuple[str, Scope]:
        """Returns the statements, and the scope after them."""
        statements = []
        for _ in range(self.random.randint(1, most)):
            self.steps += scope.repeats
            if self.random.random() < 0.2:
                variable = Variable(self.fresh("local"), self.kind(scope))
                statements.append(f"{variable.name} = {self.kept(variable.kind, scope)}")
                scope = scope.having(variable)
            else:
                statements.append(self.statement(scope))
        return "\n".join(statements), scope

    def statement(self, scope: Scope) -> str:
        if self.random.random() < 0.2:
            return self.fill("print(`any`)", scope, 3)
        conditions = ["$" + variable.kind for variable in scope.variables if variable.is_writable]
        if scope.nesting < 2:
            conditions.append("nested")
        form = self.form("statement", scope.where(*conditions))
        assert form is not None
        return self.fill(form, scope, 2)

    def fill(self, form: str, scope: Scope, depth: int) -> str:
        bound = {hole["word"]: Variable(self.fresh(hole["word"]), hole["binds"], is_writable=False)
                 for hole in HOLE.finditer(form) if hole["binds"]}

        def fill_hole(hole: re.Match[str]) -> str:
            if hole["word"] in bound:
                return bound[hole["word"]].name
            inner = scope.having(*bound.values()) if hole["suffix"] else scope
            if hole["suffix"] == "|":
                inner = replace(inner, repeats=scope.repeats * LOOP_TURNS)
            if hole["suffix"] == "^":
                inner = replace(inner.without("function"), may_call=False)
            if hole["word"] not in ("block", "loop"):
                return self.filling(hole["prefix"], hole["word"], inner, depth)
            inner = replace(inner, nesting=scope.nesting + 1)
            if hole["word"] == "loop":
                inner = inner.where("loop")
            margin = form[:hole.start()].rpartition("\n")[2]
            return textwrap.indent(self.block(inner, 3)[0], margin).lstrip()

        return HOLE.sub(fill_hole, form)

    def filling(self, prefix: str, word: str, scope: Scope, depth: int) -> str:
        if word == "class":
            return self.random.choice(self.classes)
        if word == "result":
            return self.kept(scope.result, scope)
        if word == "any":
            return self.expression(self.kind(scope, UNPRINTABLE), scope, depth)
        if prefix == "=":
            return self.kept(word, scope, depth)
        if prefix:
            name = self.variable(word, scope, to_write=prefix == "$")
            assert name is not None
            return name
        return self.expression(word, scope, depth)
