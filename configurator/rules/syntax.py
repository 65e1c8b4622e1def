"""Parses expressions and message templates. Nothing here, or anywhere else, calls `eval`."""

from __future__ import annotations

import ast
import re
import warnings
from functools import cached_property
from keyword import iskeyword
from pathlib import PurePath

from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.inputs.documents import Document
from configurator.limits import MAX_EXPRESSION_CHARACTERS, MAX_EXPRESSION_DEPTH

_ALLOWED = frozenset(
    (
        *(ast.Constant, ast.Name, ast.Attribute, ast.Call, ast.IfExp, ast.List, ast.Tuple, ast.Load),
        *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.FloorDiv, ast.Mod, ast.Pow),
        *(ast.UnaryOp, ast.USub, ast.UAdd, ast.Not, ast.BoolOp, ast.And, ast.Or),
        *(ast.Compare, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn),
    )
)
# Those that need no closer look.
_PLAIN = frozenset(kind for kind in _ALLOWED if kind is ast.Name or not getattr(kind, "_fields", ()))
_WHAT_IS_ALLOWED = "Use numbers, names, + - * / // % **, comparisons, and, or, not, if-else and functions."
_PLAIN_NAME = re.compile(r"[a-z][a-z0-9_]*")
_FACT = re.compile(r"\brequirement\.([\w.]+)")
_FIELD = re.compile(r"\{([^{}]+?)(?::(\+?\.\d[fg%]))?\}")
_UNITS_BY_ENDING = {
    "_n_mm": "N/mm",
    "_nm_mm": "N·m/mm",
    "_kgf_mm2": "kgf/mm²",
    "_per_m": "1/m",
    "_m_s": "m/s",
    "_nm": "N·m",
    "_n": "N",
    "_kw": "kW",
    "_mpa": "MPa",
    "_mm3": "mm³",
    "_c": "°C",
    "_deg": "°",
    **{f"_{unit}": unit for unit in ("mm", "m", "kg", "kgf", "rpm", "h", "arcmin")},
}
# What makes Python's parser print a warning of its own: an escape, or a number run into a word.
_MAY_WARN = re.compile(r"\\|(?<![\w.])[\d.]+[a-df-zA-Z]")


@frozen
class Place:
    """Where in a rule file something is written."""

    document: Document
    keys: tuple[str | int, ...] = ()
    layer: int = 0  # 0 for the built-in rules, and one more for each file or folder that is added

    def at(self, *keys: str | int) -> Place:
        return Place(self.document, self.keys + keys, self.layer)

    def error(self, message: str, remedy: str | None = None) -> InputError:
        return self.document.error(self.keys, message, remedy)

    @property
    def name(self) -> str:
        """Of the file, without its folder: messages reach the clients of a service."""
        return PurePath(self.document.file or "").name

    @property
    def line(self) -> int | None:
        return self.document.line_of(self.keys)


def unit_in_name(name: str) -> str:
    return next((unit for end, unit in _UNITS_BY_ENDING.items() if f"_{name}".endswith(end)), "")


@frozen
class About:
    """What a named value means."""

    place: Place
    description: str = ""
    unit: str = ""
    symbol: str = ""


class Formula:
    """An expression as it is written in a rule file."""

    def __init__(self, text: str, place: Place, source: str | None = None) -> None:
        self.text = " ".join(text.split())
        self.place = place
        self.source = source
        self.about: About | None = None
        self.is_assumed = False
        self.replaces: Formula | None = None  # an earlier definition of its name in the same section

    @cached_property
    def names(self) -> frozenset[str]:
        """The names that it reads, without what follows a dot."""
        return frozenset(node.id for node in ast.walk(self.tree) if isinstance(node, ast.Name))

    @cached_property
    def facts(self) -> list[tuple[str, ...]]:
        """The keys of the requirement that it names."""
        return [tuple(dotted.split(".")) for dotted in _FACT.findall(self.text)]

    @cached_property
    def tree(self) -> ast.expr:
        if len(self.text) > MAX_EXPRESSION_CHARACTERS:
            raise self.place.error(
                f"the expression is longer than {MAX_EXPRESSION_CHARACTERS} characters",
                "Name its parts under `define`.",
            )
        if _PLAIN_NAME.fullmatch(self.text) and not iskeyword(self.text):  # as a third of them are
            return ast.Name(self.text, ast.Load())
        try:
            tree = _parse(self.text)
        except (SyntaxError, SyntaxWarning, ValueError, RecursionError, MemoryError) as error:
            reason = error.msg if isinstance(error, SyntaxError) else "it is malformed or nested too deeply"
            raise self.place.error(f"cannot read `{self.text[:80]}`: {reason}", _WHAT_IS_ALLOWED) from None
        self._check(tree, 0)
        return tree

    def _check(self, node: ast.AST, depth: int) -> None:
        if depth > MAX_EXPRESSION_DEPTH:
            raise self.place.error(
                f"the expression is nested more than {MAX_EXPRESSION_DEPTH} deep",
                "Name its parts under `define`.",
            )
        allowed = type(node) in _ALLOWED
        if isinstance(node, ast.Constant):
            allowed = isinstance(node.value, str) or (
                isinstance(node.value, int | float) and abs(node.value) < 1e100
            )
        elif isinstance(node, ast.Attribute):
            allowed = not node.attr.startswith("_")
        if not allowed:
            shown = ast.get_source_segment(self.text, node) or type(node).__name__
            remedy = "Write a power as **." if isinstance(node, ast.BitXor) else _WHAT_IS_ALLOWED
            raise self.place.error(f"`{shown[:80]}` is not allowed in an expression", remedy)
        if not isinstance(node, (ast.Name, ast.Constant)):
            for name in node._fields:
                held = getattr(node, name)
                for child in held if type(held) is list else (held,):
                    is_plain = type(child) in _PLAIN and depth < MAX_EXPRESSION_DEPTH
                    if not is_plain and type(child) is not str:
                        self._check(child, depth + 1)


def history(formula: Formula) -> list[Formula]:
    """The definitions of one name in one section, oldest first."""
    return [*history(formula.replaces), formula] if formula.replaces else [formula]


def _parse(text: str) -> ast.expr:
    if not _MAY_WARN.search(text):
        return ast.parse(text, mode="eval").body
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        return ast.parse(text, mode="eval").body


class Wording:
    """A text with `{expression}` or `{expression:.1f}` fields."""

    def __init__(self, text: str, place: Place) -> None:
        pieces = _FIELD.split(" ".join(text.split()))
        self.literals: list[str] = pieces[0::3]
        self.fields = [Formula(field, place) for field in pieces[1::3]]
        self.formats: list[str | None] = list(pieces[2::3])
        if any("{" in literal or "}" in literal for literal in self.literals):
            raise place.error("a brace has no partner", "Write each value as {name}.")
