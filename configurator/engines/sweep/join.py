"""The drives that one choice of stages for each position makes, and the exact test of any of them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial, reduce
from typing import Any, TypeVar

import numpy as np

from configurator.engines.signatures import MOST_PIECES, Signatures, Want
from configurator.engines.sweep.pool import NEAR, NodeOf
from configurator.engines.sweep.slots import Placer, Slot, cost_of, input_of
from configurator.problem.measures import MEASURES, RATIO_ERROR, ratio_error_cost
from configurator.rules.intervals import Span
from configurator.rules.nodes import Floats, Indexes, Mask, Node
from configurator.rules.vector import Frame

_Column = TypeVar("_Column", Indexes, Floats)

Picks = list[Indexes]
"""Drives, or their first stages: for each position, places in that position's slot."""
Test = Callable[[Picks], Indexes]
"""Gives the places of the drives that pass."""


class Join:
    def __init__(self, placer: Placer, slots: list[Slot], wants: Sequence[Want], drive_want: Want) -> None:
        self.placer = placer
        self.problem = placer.problem
        self.pool = placer.pool
        self.slots = [slot.take(want.possible(slot.verdict)) for slot, want in zip(slots, wants, strict=True)]
        self.certain: list[Mask] = [
            want.certain(slot.verdict) for slot, want in zip(self.slots, wants, strict=True)
        ]
        self.ratios = [self.pool.ratio[slot.rows] for slot in self.slots]
        reaches = self.pool.reaches
        self.reaches = reaches and [
            own.take(s.rows, axis=1) for own, s in zip(reaches, self.slots, strict=True)
        ]
        self._wants = wants
        self.drive_want = drive_want

    def signatures(self) -> tuple[Signatures, Mask, Mask]:
        """With, for each combination, whether its drives may have the wanted outcome and whether all do."""
        signatures = Signatures([slot.inputs for slot in self.slots], self.certain)
        verdict = self.placer.drive_verdict(signatures.bounds)
        possible = np.broadcast_to(self.drive_want.possible(verdict), signatures.decided.shape)
        return signatures, possible, signatures.decided & possible & self.drive_want.certain(verdict)

    def pieces(self) -> list[Join]:
        """Without the combinations that a drive rule excludes, such as two corners in a right-angle drive."""
        if not self.placer.inputs or len(self.slots) == 1:
            return [self]
        signatures, possible, _ = self.signatures()
        boxes = signatures.boxes(possible)
        if len(boxes) > MOST_PIECES:
            return [self]
        return [
            Join(self.placer, list(map(Slot.take, self.slots, box)), self._wants, self.drive_want)
            for box in boxes
        ]

    def rows(self, picks: Picks) -> list[Indexes]:
        return [slot.rows[places] for slot, places in zip(self.slots, picks, strict=False)]

    def product(self, picks: Picks) -> Floats:
        """The unsigned ratio. With no stages picked yet there is one empty chain."""
        factors = (ratios[places] for ratios, places in zip(self.ratios, picks, strict=False))
        return reduce(np.multiply, factors) if picks else np.ones(1)

    def reach(self, position: int, product: Floats, low: float, high: float) -> tuple[Floats, Floats]:
        """The ratios at a position from which the later ones can take `product` to between low and high."""
        later = self.ratios[position + 1 :]
        least, most = (math.prod(ratios[end] for ratios in later) for end in (0, -1))
        return low * (1 - NEAR) / most / product, high * (1 + NEAR) / least / product

    def within_reach(self, picks: Picks) -> Picks:
        """Those with a ratio before the last pick that it may have, and if whole, after each stage too."""
        if not self.reaches or len(picks) == 1:
            return picks
        last, before = len(picks) - 1, self.product(picks[:-1])
        keep = _is_within(before, self.reaches[last][:2], picks[last])
        after: Any = 1.0
        for position in reversed(range(last if len(picks) == len(self.slots) else 0)):
            after = after * self.ratios[position + 1].take(picks[position + 1])
            keep &= _is_within(after, self.reaches[position][2:], picks[position])
        return keep_picks(picks, np.flatnonzero(keep))

    def _placement(self, picks: Picks, position: int) -> dict[str, Any]:
        rows = self.rows(picks)
        ratios, efficiencies = (
            [column[each] for each in rows] for column in (self.pool.ratio, self.pool.efficiency)
        )
        return self.problem.load.placement(position, ratios, efficiencies)

    def _exact(self, picks: Picks, position: int, wanted: Sequence[NodeOf]) -> Floats:
        rows = self.slots[position].rows[picks[position]]
        return self.pool.values(rows, wanted, self._placement(picks, position))

    @property
    def tests(self) -> Sequence[Test]:
        """For drives whose ratios are already known to be right."""
        tests = [self._by_drive_rules, self._by_stage_rules][not self.placer.drive_conditions :]
        # Rules on a chain mostly drop more than they cost. Those on one stage seldom do.
        return tests if len(self.slots) > 1 else tests[::-1]

    @cached_property
    def has_dear_rules(self) -> bool:
        sources = self.problem.drive.inputs
        return any(
            self.placer.is_guarded(sources[n])
            for node in self.placer.drive_conditions
            for n in node.variables
        )

    def passing(self, picks: Picks) -> Picks:
        """The drives with the wanted outcome."""
        for test in self.tests:
            picks = keep_picks(picks, test(picks))
        return picks

    def passing_so_far(self, picks: Picks) -> Picks:
        """Those that break no rule on the last stage picked and those before it, such as on their joint."""
        for node in self.placer.early_conditions.get(len(picks) - 1, ()):
            values = {}
            for name in node.variables:
                source = self.problem.drive.inputs[name]
                rows = self.slots[source.position].rows.take(picks[source.position])
                values[name] = self.placer.column(source).take(rows)
            verdicts = Frame(len(picks[0]), values).numbers(node)
            picks = keep_picks(picks, verdicts == 1 if self.drive_want is Want.TRUE else verdicts != 0)
        return picks

    def _by_stage_rules(self, picks: Picks) -> Indexes:
        places = np.arange(len(picks[0]))
        for position in reversed(range(len(picks))):
            keep, want = self.certain[position][picks[position]], self._wants[position]
            if len(undecided := np.flatnonzero(~keep)):
                own = keep_picks(picks, undecided)
                verdicts = self.pool.verdicts(
                    self.slots[position].rows[own[position]],
                    self._placement(own, position),
                    must_be_true=want is Want.TRUE,
                )
                keep[undecided] = want.possible(Span.exactly(verdicts))
                picks, places = keep_picks(picks, keep), places[keep]
        return places

    def _by_drive_rules(self, picks: Picks) -> Indexes:
        places, verdicts = np.arange(len(picks[0])), np.ones(len(picks[0]))
        for condition in self.placer.drive_conditions:
            if not len(places):
                break
            own = self._of_drives(picks, condition)
            keep = own == 1 if self.drive_want is Want.TRUE else own != 0
            if not keep.all():
                picks, places, verdicts, own = (
                    keep_picks(picks, keep),
                    places[keep],
                    verdicts[keep],
                    own[keep],
                )
            verdicts = verdicts * own
        return places[np.isnan(verdicts)] if self.drive_want is Want.UNKNOWN else places

    def _of_drives(self, picks: Picks, node: Node) -> Floats:
        sources = self.problem.drive.inputs

        def exact(position: int, names: list[str]) -> Floats:
            return self._exact(picks, position, [input_of(sources[name]) for name in names])

        # A guarded value is a dear one, so it waits until the rule asks for it.
        dear = [name for name in node.variables if self.placer.is_guarded(sources[name])]
        values = _Lazy({name: partial(exact, sources[name].position, [name]) for name in dear})
        for position, slot in enumerate(self.slots):
            names = [name for name in node.variables if sources[name].position == position]
            ready = [n for n in names if n in slot.inputs and not self.placer.varies(input_of(sources[n]))]
            values |= {name: slot.inputs[name].low[picks[position]] for name in ready}
            if rest := [name for name in names if name not in ready and name not in dear]:
                values |= zip(rest, exact(position, rest), strict=True)
        return Frame(len(picks[0]), values).numbers(node)

    def least_costs(self, picks: Picks, measure: str) -> Iterator[Floats]:
        return (slot.costs[measure][places] for slot, places in zip(self.slots, picks, strict=False))

    def least_of(self, picks: Picks, measures: Sequence[str]) -> Floats:
        """A row for each measure: a quick lower bound on the drives' costs."""
        result = np.empty((len(measures), len(picks[0])))
        for index, name in enumerate(measures):
            if name == RATIO_ERROR:
                result[index] = ratio_error_cost(self.product(picks), self.problem.target_float)
            else:
                result[index] = reduce(MEASURES[name].combine, self.least_costs(picks, name))
        return result

    def costed(
        self, picks: Picks, measures: Sequence[str], admits: Callable[[Floats], Mask]
    ) -> tuple[Picks, Floats]:
        """The drives that are still admitted at their exact costs, and those. Each bound that is replaced may
        drop a drive, which spares it the rest: sizing a face is dear.
        """
        costs, last = self.least_of(picks, measures), len(picks) - 1
        for index, name in enumerate(measures):
            if name != RATIO_ERROR and self.placer.varies(cost_of(name)):
                own = list(self.least_costs(picks, name))
                for position in sorted(
                    range(last, -1, -1), key=lambda each: each in (0, last)
                ):  # loosest first
                    own[position] = self._exact(picks, position, [cost_of(name)])[0]
                    costs[index] = reduce(MEASURES[name].combine, own)
                    if not (keep := admits(costs)).all():
                        picks, own, costs = keep_picks(picks, keep), keep_picks(own, keep), costs[:, keep]
            if whole := self.problem.drive.costs.get(name):
                costs[index] = np.maximum(costs[index], self._of_drives(picks, whole))
        return picks, costs


class _Lazy(dict[str, Any]):
    def __init__(self, waiting: dict[str, Callable[[], Floats]]) -> None:
        super().__init__()
        self._waiting = waiting

    def __missing__(self, name: str) -> Any:
        return self._waiting[name]()[0]


def _is_within(ratios: Any, limits: Floats, places: Indexes) -> Any:
    return (limits[0].take(places) <= ratios * (1 + NEAR)) & (ratios * (1 - NEAR) <= limits[1].take(places))


def keep_picks(picks: list[_Column], which: Any) -> list[_Column]:
    return [places[which] for places in picks]


def joins(placer: Placer, slots: list[Slot], *, valid: bool) -> Iterator[Join]:
    """The valid drives, or the unverified ones, split by where the first unknown outcome is."""
    count = len(slots)
    patterns = [([Want.TRUE] * count, Want.TRUE)]
    if not valid:
        patterns = [
            ([*[Want.TRUE] * position, Want.UNKNOWN, *[Want.EITHER] * (count - position - 1)], Want.EITHER)
            for position in range(count)
            if slots[position].verdict.gap.any()
        ]
        patterns.append(([Want.TRUE] * count, Want.UNKNOWN))
    for wants, drive_want in patterns:
        if placer.inputs or drive_want.possible(placer.drive_verdict({})):
            join = Join(placer, slots, wants, drive_want)
            if all(map(len, join.slots)):
                yield from join.pieces()


def allowed_pieces(placer: Placer, slots: list[Slot]) -> list[list[Slot]]:
    """The search without the combinations that the drive rules reject."""
    return [piece.slots for piece in Join(placer, slots, [Want.EITHER] * len(slots), Want.EITHER).pieces()]


def blocks(placer: Placer, pieces: list[list[Slot]]) -> Iterator[tuple[list[Slot], float]]:
    """The blocks of every piece, each with the share of the search that is done."""
    for done, piece in enumerate(pieces):
        yield from ((block, (done + share) / len(pieces)) for block, share in placer.blocks(piece))
