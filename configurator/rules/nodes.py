"""Expressions after binding: a graph of operations on variables and constants.

Every value is a float. Unknown is NaN, true and false are 1 and 0, and a text is its code.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from enum import Enum
from functools import lru_cache
from hashlib import blake2b
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

Kind = Literal["number", "truth", "text", "any"]
Floats: TypeAlias = NDArray[np.float64]
Indexes: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]

UNKNOWN = float("nan")
# Stands for "no limit". Unlike infinity it survives subtraction and multiplication by zero.
HUGE = 1e100
# Values this close are one value: sin(π/6) is exactly a half, whatever the last bit says.
TIE = 1e-12


class _Mark(Enum):
    GUARDED = "guarded"


# The payload of an `and` whose second part is worked out only in the rows where the first holds.
GUARDED = _Mark.GUARDED


@lru_cache(maxsize=4096)
def text_code(text: str) -> float:
    """A text as a whole number that is the same in every process."""
    return float(int.from_bytes(blake2b(text.encode(errors="replace"), digest_size=6).digest()))


_NO_VARIABLES: frozenset[str] = frozenset()
# Nodes share their sets of variables, each of which is larger than a node.
_union = lru_cache(maxsize=4096)(frozenset.union)


class Node:
    """One operation. Nodes of a graph are unique, so they compare and hash by identity."""

    __slots__ = (
        "args",
        "depth",
        "is_constant",
        "is_costly",
        "is_integer",
        "is_positive",
        "is_unknown",
        "kind",
        "may_be_unknown",
        "op",
        "payload",
        "terms",
        "variables",
    )

    def __init__(
        self,
        op: str,
        args: tuple[Node, ...] = (),
        payload: Any = None,
        *,
        kind: Kind = "number",
        is_integer: bool = False,
        is_positive: bool = False,
        may_be_unknown: bool = True,
    ) -> None:
        self.op = op
        self.args = args
        self.payload = payload
        self.kind = kind
        self.is_integer = is_integer
        self.is_positive = is_positive
        self.may_be_unknown = may_be_unknown
        self.is_constant = op == "constant"
        self.is_unknown: bool = self.is_constant and payload != payload
        variables = frozenset((payload,)) if op == "variable" else _NO_VARIABLES
        depth, terms, is_costly = 0, 1, op == "power" or (op == "call" and payload.is_costly)
        for arg in args:
            terms += arg.terms
            is_costly |= arg.is_costly
            if arg.depth >= depth:
                depth = arg.depth + 1
            if arg.variables is not variables and arg.variables:
                variables = _union(variables, arg.variables) if variables else arg.variables
        self.variables: frozenset[str] = variables
        self.depth: int = depth
        self.is_costly: bool = is_costly
        # Its size written out, as far as the algebra that solves for a variable would follow it.
        is_opaque = op in ("column", "lookup", "power") or (op == "call" and payload.name != "abs")
        self.terms: int = 1 if is_opaque else terms

    def equals(self, value: float) -> bool:
        """Whether this is the given constant."""
        return self.is_constant and bool(self.payload == value)

    @property
    def is_first_known(self) -> bool:
        """Whether this takes its first branch just where that is known."""
        return self.op == "if" and self.args[0].op == "known" and self.args[0].args[0] is self.args[1]


def conjuncts(node: Node) -> Iterator[Node]:
    """The conditions that must all hold for this one to hold."""
    if node.op == "and":
        for arg in node.args:
            yield from conjuncts(arg)
    elif not node.equals(1):
        yield node


def nodes_of(roots: Iterable[Node]) -> list[Node]:
    """The roots, and all that they are made of, in the same order in every process."""
    seen: dict[Node, None] = {}
    pending = list(roots)
    while pending:
        node = pending.pop()
        if node not in seen:
            seen[node] = None
            pending.extend(node.args)
    return list(seen)


def parts_without(roots: Iterable[Node], variables: frozenset[str]) -> list[Node]:
    """The largest sub-expressions that use none of `variables`: what can be computed ahead of them."""
    found: list[Node] = []
    seen: set[Node] = set()
    pending = list(roots)
    while pending:
        node = pending.pop()
        if node in seen or node.is_constant:
            continue
        seen.add(node)
        if node.variables.isdisjoint(variables):
            found.append(node)
        else:
            pending.extend(node.args[:1] if node.payload is GUARDED else node.args)
    return found
