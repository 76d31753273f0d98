"""The forms that random programs are made of, read from forms/*.txt.

A form is Python with holes in backticks. A kind is a type of value, such as int, words or maybe.

  `KIND`       an expression; `any` is one of any kind that can be printed
  `=KIND`      one that is cut down to size, so that keeping it cannot make values grow without bound
  `@KIND`      a variable
  `$KIND`      something to assign to
  `NAME:KIND`  a fresh variable, which `NAME` repeats; a hole that ends in | may use it, and so may one
               that ends in ^, which runs later and so may call nothing
  `class`      the name of a class
  `block`      statements; `loop` is the same where `break` is allowed
  `result`     what the function at hand returns

A heading such as [int errors] gives the kind of the forms below it, and the conditions that they need.
"""
import re
from dataclasses import dataclass
from pathlib import Path

HOLE = re.compile(r"`(?P<prefix>[=@$]?)(?P<word>\w+)(?::(?P<binds>\w+))?(?P<suffix>[|^]?)`")

# Each kind, with how an expression of it is cut down to size.
KINDS = {
    "int": "{} % 1009 - 300", "float": "{} % 1000.5", "number": "{} % 1009", "bool": "{}", "str": "{}[:12]",
    "list": "{}[:6]", "words": "{}[:6]", "dict": "{}", "set": "{}", "pair": "{}",
    "object": "{}", "maybe": "{}", "crowd": "{}[:4]", "mixed": "{}", "bag": "{}[:4]",
    "function": "{}", "stream": "{}",
}

# A program takes some of these and leaves the rest out, because a value that is never mixed with others,
# or a program that catches nothing, is compiled in another way.
FEATURES = [
    {"float"}, {"float", "number"}, {"str"}, {"list"}, {"str", "words"}, {"str", "dict"}, {"set"},
    {"str", "pair"}, {"object", "class"}, {"object", "class", "maybe"}, {"object", "class", "crowd"},
    {"mixed"}, {"mixed", "bag"}, {"function"}, {"stream"}, {"errors"}, {"cleanup"},
]


@dataclass(frozen=True)
class Form:
    text: str
    needs: frozenset[str]


def needs_of(text: str) -> set[str]:
    """The kinds that the form mentions, and $KIND for each that it assigns to."""
    holes = list(HOLE.finditer(text))
    kinds = {hole["binds"] or hole["word"] for hole in holes} & {*KINDS, "class"}
    return kinds | {"$" + hole["word"] for hole in holes if hole["prefix"] == "$"}


def read_forms(name: str, separator: str) -> dict[str, list[Form]]:
    """Literals are filed under "literal KIND", and other forms under their kind."""
    forms: dict[str, list[Form]] = {}
    text = (Path(__file__).parent / "forms" / name).read_text(encoding="utf-8")
    _, *sections = re.split(r"^\[([a-z ]+)\]\n", text, flags=re.MULTILINE)
    for heading, body in zip(sections[::2], sections[1::2]):
        kind, *conditions = [heading] if heading.startswith("literal") else heading.split()
        for form in body.strip().split(separator):
            forms.setdefault(kind, []).append(Form(form, frozenset(needs_of(form) | set(conditions))))
    return forms


FORMS = read_forms("expressions.txt", "\n") | read_forms("statements.txt", "\n\n")
