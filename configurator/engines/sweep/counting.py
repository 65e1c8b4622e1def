"""Counts drives without building them.

Stages that agree in ratio and in all that the rules can tell apart form a group. Groups are chained,
and the last position is counted by a search on its sorted ratios.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from configurator.engines.enumeration import batches, spread
from configurator.engines.sweep.budget import Budget
from configurator.engines.sweep.join import Join, Picks
from configurator.engines.sweep.pool import RatioIndex
from configurator.frozen import frozen
from configurator.rules.nodes import Floats, Indexes

_BATCH = 65_536
# Trying one drive under load costs about this many steps of counting.
_TRIAL_COST = 3


@dataclass
class Counter:
    total: int = 0


@frozen
class _Groups:
    members: Indexes  # places in the slot, group after group, by rising ratio
    starts: Indexes
    sizes: Indexes
    signatures: Indexes

    @property
    def examples(self) -> Indexes:
        return self.members[self.starts]


def count_drives(join: Join, counter: Counter, budget: Budget) -> None:
    """Adds to the counter as it goes, so that a count which is cut short is still a lower bound."""
    outcomes, possible, certain = join.signatures()
    signatures = outcomes.of_rows
    groups = [_grouped(ratios, own) for ratios, own in zip(join.ratios[:-1], signatures, strict=False)]
    lasts = [np.flatnonzero(signatures[-1] == signature) for signature in range(possible.shape[-1])]
    indexes = [RatioIndex(join.pool, join.slots[-1].rows[places], join.problem.window) for places in lasts]
    for chain in _chains(join, groups, []):
        picks = [group.examples[chosen] for group, chosen in zip(groups, chain, strict=True)]
        rows, product = join.rows(picks), join.product(picks)
        weights = np.ones(len(product), dtype=np.int64)
        kinds = np.zeros(len(product), dtype=np.intp)
        for group, chosen, size in zip(groups, chain, possible.shape, strict=False):
            weights *= group.sizes[chosen]
            kinds = kinds * size + group.signatures[chosen]
        for signature, (places, index) in enumerate(zip(lasts, indexes, strict=True)):
            may, must = (outcome[..., signature].ravel()[kinds] for outcome in (possible, certain))
            budget.spend(len(product) / 4)
            if not may.any():
                continue
            starts, counts = index.runs(rows, product)
            counter.total += int(np.dot(weights[must], counts[must]))
            undecided = np.flatnonzero(may & ~must & (counts > 0))
            runs = [
                (g.members, g.starts[c[undecided]], g.sizes[c[undecided]])
                for g, c in zip(groups, chain, strict=True)
            ]
            runs.append((places, starts[undecided], counts[undecided]))
            for drives in _members(runs, np.arange(len(undecided)), []):
                budget.spend(_TRIAL_COST * len(drives[0]))
                counter.total += len(join.passing(drives)[0])


def _grouped(ratios: Floats, signatures: Indexes) -> _Groups:
    members = np.lexsort((signatures, ratios))
    is_new = (np.diff(ratios[members], prepend=-1.0) != 0) | (np.diff(signatures[members], prepend=-1) != 0)
    starts = np.flatnonzero(is_new)
    return _Groups(members, starts, np.diff(starts, append=len(members)), signatures[members[starts]])


def _chains(join: Join, groups: list[_Groups], chain: Picks) -> Iterator[Picks]:
    """Batches of groups for all positions but the last, whose ratios the last position can make up."""
    position = len(chain)
    if position == len(groups):
        yield chain
        return
    product = join.product([group.examples[chosen] for group, chosen in zip(groups, chain, strict=False)])
    low, high = join.reach(position, product, float(join.problem.window.low), float(join.problem.window.high))
    ratios = join.ratios[position][groups[position].examples]
    starts = np.searchsorted(ratios, low)
    counts = np.maximum(np.searchsorted(ratios, high) - starts, 0)
    for batch in batches(counts, _BATCH):
        owners, chosen = spread(starts[batch], counts[batch])
        if len(owners):
            yield from _chains(join, groups, [*(earlier[batch][owners] for earlier in chain), chosen])


def _members(runs: list[tuple[Indexes, Indexes, Indexes]], chains: Indexes, picks: Picks) -> Iterator[Picks]:
    """Batches of the drives in chains of groups."""
    if len(picks) == len(runs):
        yield picks
        return
    members, starts, sizes = runs[len(picks)]
    for batch in batches(sizes[chains], _BATCH):
        owners, places = spread(starts[chains[batch]], sizes[chains[batch]])
        extended = [*(earlier[batch][owners] for earlier in picks), members[places]]
        yield from _members(runs, chains[batch][owners], extended)
