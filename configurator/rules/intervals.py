"""Evaluates an expression when some variables are known only to lie within bounds.

This decides a rule for a stage before its neighbours are chosen, or for many stages at once. The result may
be wider than the truth and is never narrower, so a candidate that it cannot decide is simply checked later.

Most questions need one side of a value only: the most that a gear can carry, the least that it weighs. Most
figures are also positive, and then one side follows from one side of each argument. So sides, gaps and
truths are each worked out when they are asked for, and `spans` has the general case.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol

import numpy as np

from configurator.rules import spans, vector
from configurator.rules.nodes import GUARDED, UNKNOWN, Indexes, Node
from configurator.rules.spans import COMPARISONS, NEVER, Extent, Span, either
from configurator.rules.vector import Frame

__all__ = ["Box", "Listed", "Ready", "Span"]

_LOW, _HIGH, _GAP, _FALSE, _TRUE = range(5)
_LOGIC = frozenset(("and", "or", "not", "known", "if", *COMPARISONS))
_ON_POINTS = frozenset(("multiply", "divide", "power", "call", "lookup"))


class Listed(NamedTuple):
    """Bounds that are looked up: those of each entry of a table, and the entry of each row."""

    span: Span
    entries: Indexes | None = None
    extent: Extent | None = None


class Ready(Protocol):
    """Knows the bounds of some nodes better than their arguments tell."""

    def __call__(self, node: Node) -> Listed | None: ...
    def some(self, rows: Indexes) -> Ready: ...


class Box:
    """Rows of a frame, and bounds on the variables that the frame lacks."""

    def __init__(self, frame: Frame, bounds: Mapping[str, Span], ready: Ready | None = None) -> None:
        self._frame, self._bounds, self._ready = frame, bounds, ready
        self._open = frozenset(bounds)
        self._known: list[dict[Node, Any]] = [{}, {}, {}, {}, {}]
        # What was worked out for more rows, and which of those these are.
        self._earlier: list[tuple[list[dict[Node, Any]], Indexes]] = []
        self._rows: Indexes | None = None  # of `bounds`
        self._listed: dict[Node, Listed | None] = {}
        self._extents: dict[Node, Extent] = {}

    def span(self, node: Node) -> Span:
        with np.errstate(all="ignore"):
            return self._span(node)

    def least(self, node: Node) -> Any:
        """NaN where no value is known."""
        with np.errstate(all="ignore"):
            return self._get(node, _LOW)

    def most(self, node: Node) -> Any:
        with np.errstate(all="ignore"):
            return self._get(node, _HIGH)

    def may_be_unknown(self, node: Node) -> Any:
        with np.errstate(all="ignore"):
            return self._get(node, _GAP)

    def may_be_true(self, condition: Node) -> Any:
        with np.errstate(all="ignore"):
            return self._get(condition, _TRUE)

    def may_hold(self, condition: Node) -> Any:
        """Whether it may be anything but false."""
        with np.errstate(all="ignore"):
            return self._may_hold(condition)

    def assuming(self, values: Mapping[str, Any], bounds: Mapping[str, Span]) -> Box:
        """The same rows with more variables, and with what has been worked out for them."""
        own = {name: self._bound(name) for name in self._bounds}
        box = Box(self._frame.assuming(values), own | dict(bounds), self._ready)
        box._known, box._earlier = list(map(dict, self._known)), self._earlier
        box._listed, box._extents = dict(self._listed), dict(self._extents)
        return box

    def some(self, rows: Indexes) -> Box:
        """Those rows, with what has been worked out for them."""
        box = Box(self._frame.child(rows), self._bounds, self._ready and self._ready.some(rows))
        box._rows = rows if self._rows is None else self._rows.take(rows)
        box._earlier = [(self._known, rows), *((known, own.take(rows)) for known, own in self._earlier)]
        box._extents = dict(self._extents)
        return box

    def _bound(self, name: str) -> Span:
        return self._bounds[name] if self._rows is None else self._bounds[name].take(self._rows)

    def _span(self, node: Node) -> Span:
        return Span(self._get(node, _LOW), self._get(node, _HIGH), self._get(node, _GAP))

    def _given(self, node: Node) -> Listed | None:
        """The bounds that do not follow from those of the node's arguments."""
        if node in self._listed:
            return self._listed[node]
        if node.variables.isdisjoint(self._open):
            value = self._frame.plain_value(node)
            value = value if value.dtype == float else value.astype(float)
            listed: Listed | None = Listed(Span(value, value, None))
        elif (listed := self._ready(node) if self._ready else None) is None and node.op == "variable":
            listed = Listed(self._bound(node.payload))
        self._listed[node] = listed
        return listed

    def _get(self, node: Node, what: int) -> Any:
        known = self._known[what]
        result = known.get(node)
        if result is not None:
            return result
        if what == _GAP and not node.may_be_unknown:
            return NEVER
        for earlier, rows in self._earlier:
            if (result := earlier[what].get(node)) is not None:
                is_point = what <= _HIGH and earlier[1 - what].get(node) is result
                result = known[node] = result.take(rows) if result.ndim else result
                if is_point:
                    self._known[1 - what][node] = result
                return result
        if listed := self._given(node):
            result = self._looked_up(node, listed, what)
        elif node.payload is GUARDED and node.args[0].variables.isdisjoint(self._open):
            result = self._from_span(node, self._guarded(*node.args), what)
        elif what <= _HIGH:
            result = self._side(node, what)
        elif what == _GAP:
            result = self._gap(node)
        else:
            result = self._can_be(node, what)
        if what == _GAP and result is not NEVER and not np.count_nonzero(result):
            result = NEVER
        known[node] = result
        return result

    def _looked_up(self, node: Node, listed: Listed, what: int) -> Any:
        span, entries, _ = listed
        if what > _GAP:
            return self._get(node, what - _FALSE) == what - _FALSE
        result = np.isnan(span.low) if span[what] is None else span[what]
        result = result.take(entries) if entries is not None and result.ndim else result
        if what != _GAP and span.low is span.high:
            self._known[1 - what][node] = result
        return result

    def _from_span(self, node: Node, span: Span, what: int) -> Any:
        for known, part in zip(self._known, span, strict=False):
            known[node] = part
        return span[what] if what <= _GAP else span[what - _FALSE] == what - _FALSE

    def _in_general(self, node: Node, what: int) -> Any:
        args = [self._span(arg) for arg in node.args]
        if node.op in _ON_POINTS and all(arg.low is arg.high for arg in args):
            span = Span.exactly(vector.apply(node, [arg.low for arg in args]))
            for arg in args:
                span = Span(span.low, span.low, either(span.gap, arg.gap))
            return self._from_span(node, span, what)
        return self._from_span(node, spans.apply(node, args), what)

    def _extent(self, node: Node) -> Extent:
        """Bounds over all rows."""
        if node.op == "constant":
            return node.payload, node.payload
        extent = self._extents.get(node)
        if extent is None:
            if listed := self._given(node):
                extent = listed.extent if listed.extent and listed.extent[0] > 0 else None
            elif node.op == "if":
                taken = self._taken(node)
                ends = [self._extent(arg) for arg in ([taken] if taken else node.args[1:])]
                extent = min(low for low, _ in ends), max(high for _, high in ends)
                extent = extent if all(low <= high for low, high in ends) else None
            else:
                extent = self._plain_extent(node)
            extent = extent or spans.extent_of(self._get(node, _LOW), self._get(node, _HIGH))
            self._extents[node] = extent
        return extent

    def _plain_extent(self, node: Node) -> Extent | None:
        """None unless the signs of the arguments say which of their sides gives each side of the result."""
        rule = spans.PLAIN_EXTENTS.get(node.payload.name if node.op == "call" else node.op)
        return rule and rule(self._extent(node.args[0]), self._extent(node.args[-1]))

    def _side(self, node: Node, side: int) -> Any:
        op, args, get = node.op, node.args, self._get
        if node.kind == "truth" and op in _LOGIC:
            is_known = get(node, _TRUE) | get(node, _FALSE) if node.may_be_unknown else np.True_
            return np.where(is_known, get(node, _TRUE) if side else ~get(node, _FALSE), UNKNOWN)
        if op == "if":
            return self._chosen(node, side)
        if op == "number":
            return get(args[0], side)
        name = node.payload.name if op == "call" else op
        operation, turns = spans.PLAIN_SIDES.get(name, (None, 0))
        if operation is None or (name in spans.NEEDS_SIGNS and not self._plain_extent(node)):
            return self._in_general(node, side)
        twin = self._known[1 - side].get(node)
        if twin is not None and all(get(arg, _LOW) is get(arg, _HIGH) for arg in args):
            return twin
        if len(args) == 1:
            return operation(get(args[0], side ^ turns))
        return operation(get(args[0], side), get(args[1], side ^ turns))

    def _taken(self, node: Node) -> Node | None:
        """The one branch of a choice that matters, where that is the same in every row."""
        if node.is_first_known:
            return node.args[1] if self._get(node.args[1], _GAP) is NEVER else None
        if self._get(node.args[0], _GAP) is not NEVER:
            return None
        if not np.count_nonzero(self._get(node.args[0], _FALSE)):
            return node.args[1]
        return None if np.count_nonzero(self._get(node.args[0], _TRUE)) else node.args[2]

    def _chosen(self, node: Node, side: int) -> Any:
        get, (test, then, otherwise) = self._get, node.args
        if taken := self._taken(node):
            return get(taken, side)
        first = get(then, side)
        first = first if node.is_first_known else np.where(get(test, _TRUE), first, UNKNOWN)
        return (np.fmax if side else np.fmin)(
            first, np.where(get(test, _FALSE), get(otherwise, side), UNKNOWN)
        )

    def _gap(self, node: Node) -> Any:
        op, args, get = node.op, node.args, self._get
        if op == "if":
            if taken := self._taken(node):
                return get(taken, _GAP)
            gap = get(args[0], _GAP)
            for outcome, branch in ((_FALSE, args[2]), (_TRUE, args[1]))[: 2 - node.is_first_known]:
                if (own := get(branch, _GAP)) is not NEVER:
                    gap = either(gap, own & get(args[0], outcome))
            return gap
        if op in ("and", "or"):
            gap, neutral = NEVER, _TRUE if op == "and" else _FALSE
            for one, other in (args, args[::-1]):
                if (own := get(one, _GAP)) is not NEVER:
                    gap = either(gap, own & either(get(other, neutral), get(other, _GAP)))
            return gap
        name = node.payload.name if op == "call" else op
        is_plain = self._plain_extent(node) if name in spans.NEEDS_SIGNS else name in spans.PLAIN_SIDES
        if is_plain or op in _LOGIC or op == "number":
            return either(get(args[0], _GAP), get(args[-1], _GAP))
        return self._in_general(node, _GAP)

    def _can_be(self, node: Node, outcome: int) -> Any:
        op, args, get = node.op, node.args, self._get
        if op in ("and", "or"):
            needs_both = (op == "and") == (outcome == _TRUE)
            one, other = args[::-1] if args[1].is_constant else args
            first = get(one, outcome)
            if np.count_nonzero(first) == (0 if needs_both else first.size):
                return first
            return first & get(other, outcome) if needs_both else first | get(other, outcome)
        if op == "not":
            return get(args[0], _TRUE + _FALSE - outcome)
        if op == "known":
            gap = get(args[0], _GAP)
            return gap if outcome == _FALSE else ~gap if gap is NEVER else ~np.isnan(get(args[0], _HIGH))
        if op == "if" and node.kind == "truth":
            if taken := self._taken(node):
                return get(taken, outcome)
            return (get(args[0], _TRUE) & get(args[1], outcome)) | (
                get(args[0], _FALSE) & get(args[2], outcome)
            )
        if op not in COMPARISONS:
            return get(node, outcome - _FALSE) == outcome - _FALSE
        left, right = args
        if outcome == _TRUE:
            if op == "equal":
                return spans.may_be_equal(node, *(get(arg, side) for arg in args for side in (_LOW, _HIGH)))
            return vector.compare(node, get(left, _LOW), get(right, _HIGH))
        holds = vector.compare(node, get(left, _HIGH), get(right, _LOW))
        if op == "equal":
            holds = holds & vector.compare(node, get(left, _LOW), get(right, _HIGH))
        return ~(holds | np.isnan(get(left, _HIGH) + get(right, _LOW)) if node.may_be_unknown else holds)

    def _may_hold(self, node: Node) -> Any:
        if node.op in ("and", "or") and node.payload is not GUARDED and not self._given(node):
            one, other = node.args[::-1] if node.args[1].is_constant else node.args
            first = self._may_hold(one)
            if np.count_nonzero(first) == (0 if node.op == "and" else first.size):
                return first
            return first & self._may_hold(other) if node.op == "and" else first | self._may_hold(other)
        return either(self._get(node, _TRUE), self._get(node, _GAP))

    def _guarded(self, guard: Node, condition: Node) -> Span:
        size, rows = self._frame.size, np.flatnonzero(self._frame.numbers(guard))
        result = Span(np.zeros(size), np.zeros(size), np.zeros(size, dtype=bool))
        if len(rows):
            for whole, part in zip(result, self.some(rows).span(condition), strict=True):
                whole[rows] = part
        return result
