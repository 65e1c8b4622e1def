"""Rules and messages bound to a scope, ready to be evaluated."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from configurator.rules.binding import INEQUALITIES, Binder, TooEarlyError, binds_in_full
from configurator.rules.book import Rule
from configurator.rules.nodes import HUGE, Node
from configurator.rules.scalar import Point
from configurator.rules.scope import Scope
from configurator.rules.syntax import Wording

_BLANK, _KNOWN = "\0", "\1"


def rounded(value: float) -> float:
    """Without the last digits, which are floating-point noise."""
    return float(f"{value:.10g}")


def plain_value(node: Node, value: float, texts: Mapping[float, str]) -> bool | int | float | str | None:
    """A computed value as a result shows it."""
    if value != value or abs(value) >= HUGE:
        return None
    if node.kind == "text":
        return texts[value]
    if node.kind == "truth":
        return bool(value)
    return int(value) if value.is_integer() and abs(value) < 1e15 else rounded(value)


def show(value: bool | int | float | str | None, spec: str | None = None) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool | str):
        return value if isinstance(value, str) else str(value).lower()
    if spec:
        return format(value, spec)
    return f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"


class BoundWording:
    def __init__(self, wording: Wording, scope: Scope) -> None:
        self._wording = wording
        self._texts = scope.graph.texts
        self._fields = [scope.node(field) for field in wording.fields]
        self.is_constant = all(field.is_constant for field in self._fields)

    def render(self, point: Point) -> str:
        """What follows a semicolon is left out if it would only say that a figure is unknown."""
        return _without_blanks(self._filled(point, ""))

    def label(self, point: Point) -> str:
        """As `render`, and without what follows a comma if none of its figures is known."""
        text = self._filled(point, _KNOWN)
        if _BLANK in text:
            first, *clauses = text.split(", ")
            text = ", ".join((first, *(each for each in clauses if _KNOWN in each or _BLANK not in each)))
        return _without_blanks(text.replace(_KNOWN, ""))

    def _filled(self, point: Point, mark: str) -> str:
        pieces = [self._wording.literals[0]]
        for node, spec, literal in zip(
            self._fields, self._wording.formats, self._wording.literals[1:], strict=True
        ):
            value = plain_value(node, point.value(node), self._texts)
            pieces += [_BLANK if value is None else mark + show(value, spec), literal]
        return "".join(pieces)


def _without_blanks(text: str) -> str:
    if _BLANK not in text:
        return text
    first, *clauses = text.split("; ")
    kept = (clause for clause in clauses if _BLANK not in clause)
    return "; ".join((first, *kept)).replace(_BLANK, show(None))


@dataclass(eq=False, repr=False, slots=True)
class BoundRule:
    """A rule in one scope. A template's rule is bound once for each instance."""

    rule: Rule
    scope: Scope
    applies: Node
    holds: Node  # true, false or unknown, where it applies
    verdict: Node  # `holds`, or true where the rule does not apply
    needed: Node | None  # the two sides, if the rule is one inequality
    allowed: Node | None
    message: BoundWording | None
    confirm: BoundWording | None
    overload: Node | None = None
    shortcut: Node | None = None  # what engines take for the verdict, where the rule has `searched_as`

    @property
    def id(self) -> str:
        return self.rule.id

    @property
    def rejects(self) -> bool:
        return self.rule.spec.severity == "reject"

    @property
    def subject(self) -> str:
        """The gear or mesh that this instance is about; empty for a rule on the stage itself."""
        return self.scope.name.split(".")[0].removesuffix("_rules").replace("_", " ")

    def failure(self, point: Point) -> str:
        text = self.message.render(point) if self.message else f"`{self.rule.require.text}` does not hold"
        return f"{self.subject}: {text}" if self.subject else text

    def doubt(self, point: Point) -> str:
        text = self.confirm.render(point) if self.confirm else f"confirm: {self.rule.description}"
        return f"{self.subject}: {text}" if self.subject else text

    def margin(self, point: Point) -> float | None:
        """Allowed over needed, less one."""
        if self.needed is None or self.allowed is None:
            return None
        needed, allowed = point.value(self.needed), point.value(self.allowed)
        return allowed / needed - 1 if needed > 0 and allowed < HUGE else None


def bind_rule(rule: Rule, scope: Scope) -> BoundRule:
    graph, applies = scope.graph, scope.truth(rule.when)
    if applies.equals(0) and not binds_in_full(graph, rule.require):
        return BoundRule(rule, scope, applies, graph.true, graph.true, None, None, None, None)
    tree = rule.require.tree
    doubt = graph.apply("and", scope.truth(rule.inconclusive_if), graph.as_truth(graph.unknown))
    holds = graph.apply("or", scope.truth(rule.require), doubt)
    needed = allowed = None
    if isinstance(tree, ast.Compare) and len(tree.ops) == 1 and type(tree.ops[0]) in INEQUALITIES:
        sides = list(map(Binder(rule.require, scope).number, (tree.left, tree.comparators[0])))
        needed, allowed = sides if INEQUALITIES[type(tree.ops[0])][1] else reversed(sides)
    if rule.spec.margin and needed is None:
        raise rule.require.place.error("a margin needs one inequality", "Write it as `needed <= allowed`.")
    verdict = graph.apply("or", graph.apply("not", applies), holds)
    message, confirm = (BoundWording(text, scope) if text else None for text in (rule.message, rule.confirm))
    overload = scope.number(rule.overload) if rule.overload else None
    shortcut = None
    if rule.searched_as:
        quick = graph.apply("or", scope.truth(rule.searched_as), doubt)
        shortcut = graph.apply("or", graph.apply("not", applies), quick)
    return BoundRule(
        rule, scope, applies, holds, verdict, needed, allowed, message, confirm, overload, shortcut
    )


def bind_rules(
    binders: Iterable[Callable[[], BoundRule | None]], settle: Callable[[list[BoundRule]], None]
) -> tuple[BoundRule, ...]:
    """A rule that reads what follows from the others is bound last, once `settle` has seen those."""
    bound: list[BoundRule] = []
    late = []
    for bind in binders:
        try:
            bound += filter(None, [bind()])
        except TooEarlyError:
            late.append(bind)
    settle(bound)
    return (*bound, *filter(None, (bind() for bind in late)))
