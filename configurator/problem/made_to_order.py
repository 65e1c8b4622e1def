"""The figures of a made-to-order part. Rules, quotes and drawings all read these same ones."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from configurator.frozen import frozen
from configurator.problem.parts import PartNames
from configurator.rules.binding import Value
from configurator.rules.book import Role
from configurator.rules.bound import BoundWording
from configurator.rules.nodes import Node
from configurator.rules.scope import Scope
from configurator.rules.syntax import Formula, Wording

__all__ = ["Cut", "CutBinder", "Phrases", "bind_phrases"]

TEMPLATE = "made_to_order"

Phrases = tuple[tuple[Node, BoundWording], ...]
"""Each is said where its condition holds."""


def bind_phrases(phrases: Iterable[tuple[Formula, Wording]], scope: Scope) -> Phrases:
    return tuple((scope.truth(when), BoundWording(text, scope)) for when, text in phrases)


@frozen(eq=False)
class Cut:
    """How the part of one role is made, where it is made to order."""

    figures: Mapping[str, Node]
    description: BoundWording | None
    order: Phrases


@frozen
class _AsCut:
    figures: Mapping[str, Node]
    part: PartNames

    def member(self, name: str, asker: Formula) -> Value:
        return self.figures[name] if name in self.figures else self.part.member(name, asker)


class CutBinder:
    """A role's own `figures` and the usual ones go into the templates, and theirs come out."""

    def __init__(self, scope: Scope, role: Role, part: PartNames) -> None:
        self._scope, self._role, self._part = scope, role, part
        self._usual = scope.book.templates[TEMPLATE]

    def given(self, name: str) -> Node | None:
        if name in self._role.figures:
            return self._scope.node(self._role.figures[name])
        if name in self._usual.figures:
            return self._scope.extended({"part": self._part}).node(self._usual.figures[name])
        return None

    def bind(self, report: Mapping[str, object]) -> Cut:
        graph, role = self._scope.graph, self._role
        given = {name: self.given(name) for name in (*self._usual.figures, *role.figures)}
        figures = {name: node for name, node in given.items() if node is not None}
        for name, entry in report.items():
            if name in figures and name not in role.figures and isinstance(entry, dict):
                figures[name] = graph.first_known(entry.get(role.name, graph.unknown), figures[name])
        for scope in self._scope.instances():
            own = {name: each for section in scope.sections for name, each in section.figures.items()}
            if own and scope.owns("part") and scope.member("part", role.only) is self._part:
                figures.update({name: scope.node(formula) for name, formula in own.items()})
        as_cut = {"part": _AsCut(figures, self._part)}
        words = Scope(graph, self._scope.book, [self._usual], as_cut, outer=self._scope)
        label = BoundWording(self._usual.label, words) if self._usual.label else None
        return Cut(figures, label, bind_phrases(self._usual.order, words))
