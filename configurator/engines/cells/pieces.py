"""The kinds of chain that the rules on a drive allow, such as with a corner first. They hold for any load."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from configurator.engines.cells.groups import Space
from configurator.engines.cells.space import every_combination
from configurator.engines.drive_bounds import DriveRules, hull
from configurator.engines.placements import ANY_LOAD
from configurator.engines.signatures import MOST_PIECES, Signatures, Want, boxes_of
from configurator.frozen import frozen
from configurator.problem.stage import IS_FIRST, IS_LAST
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import Mask, Node
from configurator.rules.vector import Frame, in_every_row


@frozen
class Piece:
    roots: list[list[Mask]]  # for each position and space, which of its widest cells belong
    open_conditions: list[Node]  # the others hold for every such chain
    inputs: dict[str, Span]  # bounds on what they take from the stages


def pieces_of(rules: DriveRules, spaces: Sequence[Sequence[Space]], *, valid: bool) -> list[Piece]:
    key = ("pieces", valid, *(tuple(space.identity for space in own) for own in spaces))
    return rules.kept(key, lambda: _pieces(rules, spaces, valid))


def _pieces(rules: DriveRules, spaces: Sequence[Sequence[Space]], valid: bool) -> list[Piece]:
    sizes = [[int(np.prod(space.root_counts)) for space in own] for own in spaces]
    inputs = [_inputs(rules, own, position, len(spaces)) for position, own in enumerate(spaces)]
    signatures = Signatures(inputs, [np.ones(sum(own), dtype=bool) for own in sizes])
    box, shape = Box(Frame(1, {}), signatures.bounds), signatures.decided.shape
    certain = {node: np.broadcast_to(Want.TRUE.certain(box.span(node)), shape) for node in rules.conditions}
    possible = np.broadcast_to(rules.may_pass(signatures.bounds, rules.conditions, valid=valid), shape)
    boxes = list(boxes_of(possible))
    pieces = []
    for chosen in boxes if len(boxes) <= MOST_PIECES else [[np.ones(size, dtype=bool) for size in shape]]:
        left = [node for node, is_certain in certain.items() if not is_certain[np.ix_(*chosen)].all()]
        masks = [own[of_rows] for own, of_rows in zip(chosen, signatures.of_rows, strict=True)]
        if rules.prune(inputs, masks, left, valid=valid):
            roots = [np.split(mask, np.cumsum(own)[:-1]) for mask, own in zip(masks, sizes, strict=True)]
            spans = zip(inputs, masks, strict=True)
            hulls = {name: hull(span.take(mask)) for own, mask in spans for name, span in own.items()}
            pieces.append(Piece(roots, left, hulls))
    return pieces


def _inputs(rules: DriveRules, spaces: Sequence[Space], position: int, stages: int) -> dict[str, Span]:
    ends = {IS_FIRST: float(position == 0), IS_LAST: float(position == stages - 1)}
    sources = rules.inputs_at(position, rules.conditions)
    parts: dict[str, list[list[Mask]]] = {name: [] for name in sources}
    for space in spaces:
        cells = every_combination(space.root_counts)
        view = space.view(cells, 0).placed(ends, ANY_LOAD)
        for name, source in sources.items():
            parts[name].append([in_every_row(part, cells.shape[1]) for part in view.span(source)])
    return {name: Span(*map(np.concatenate, zip(*own, strict=True))) for name, own in parts.items()}
