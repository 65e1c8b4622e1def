"""Finds the few demands and rules that cannot hold together.

CP-SAT picks the fewest rules that stop every design known so far, and a search under only those either
finds one more design or proves that there is none. Demands are lifted one by one while nothing is valid.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection

from configurator.designs.result import ConflictItem
from configurator.errors import InputError
from configurator.explain.infeasibility.hitting import smallest_hitting_set
from configurator.explain.probing.demands import Demand, lifted
from configurator.explain.probing.inquiry import Inquiry
from configurator.explain.probing.oracle import Finds
from configurator.frozen import frozen
from configurator.inputs.requirement import Requirement
from configurator.problem.judge import Assessment
from configurator.problem.planning import Plan
from configurator.problem.stage import SPEED, TORQUE
from configurator.rules.bound import BoundRule

__all__ = ["EVERY_RULE", "Conflict", "find_conflict"]

EVERY_RULE = "*"
"""Stands for all the rules, when the effort ran out before the few that matter were found."""
_MOST_ROUNDS = 30


@frozen
class Conflict:
    demands: list[Demand]
    rules: list[BoundRule]  # every instance
    is_narrowed: bool  # otherwise `rules` are all that there are
    is_minimal: bool

    @property
    def is_about_speed(self) -> bool:
        by_speed = (rule.verdict.variables for rule in self.rules if not rule.rule.spec.margin)
        return self.is_narrowed and any(SPEED in names and TORQUE not in names for names in by_speed)

    @property
    def items(self) -> list[ConflictItem]:
        items = [ConflictItem("requirement", each.key, each.text) for each in self.demands]
        if not self.is_narrowed:
            return [*items, ConflictItem("rule", EVERY_RULE, "the rules of geometry, strength and speed")]
        for rule in {bound.id: bound.rule for bound in self.rules}.values():
            key = rule.spec.enforces
            items.append(ConflictItem("requirement" if key else "rule", key or rule.id, rule.description))
        return items


def find_conflict(inquiry: Inquiry, asked: Requirement, demands: list[Demand]) -> Conflict:
    """`asked` is known to have no valid design."""
    inquiry.know_none(asked)
    return _Finder(inquiry, asked, demands).run()


class _Finder:
    def __init__(self, inquiry: Inquiry, asked: Requirement, demands: list[Demand]) -> None:
        self._inquiry = inquiry
        self._asked = asked
        self._demands = demands
        self._lifted: list[str] = []

    def run(self) -> Conflict:
        # Lifting the others widens the search, which is cheap only once few rules are left to satisfy.
        self._lift_what_is_needless([each for each in self._demands if not each.bounds_search], None)
        kept, is_fewest = self._needed_rules()
        rules = [rule for key, own in self._waivable().items() if kept is None or key in kept for rule in own]
        is_minimal = self._lift_what_is_needless(self._demands, kept) and is_fewest
        demands = [each for each in self._demands if each.key not in self._lifted]
        return Conflict(demands, rules, kept is not None, is_minimal)

    def _requirement(self, keys: Collection[str]) -> Requirement:
        return lifted(self._inquiry.library, self._asked, keys)

    def _ask(self, keys: Collection[str], waived: frozenset[str]) -> Finds:
        return self._inquiry.ask(self._requirement(keys), waived)

    def _lift_what_is_needless(self, demands: list[Demand], kept: frozenset[str] | None) -> bool:
        """Whether every demand that is left has been shown to be needed."""
        is_shown = True
        for demand in demands:
            keys = [*self._lifted, demand.key]
            if demand.key in self._lifted:
                continue
            # A wide search is asked as the suggestion for that key will ask it, so it is made only once.
            if self._ask([demand.key] if demand.bounds_search else keys, frozenset()).found:
                continue
            answer = self._ask(keys, self._waived(keys, kept))
            if answer.is_none:
                self._lifted = keys
            is_shown &= answer.is_none or bool(answer.found)
        return is_shown

    def _waived(self, keys: Collection[str], kept: frozenset[str] | None) -> frozenset[str]:
        """Lifting a demand may let in families, whose rules are no part of the conflict either."""
        return frozenset() if kept is None else frozenset(self._waivable(keys)) - kept

    def _plans(self, keys: Collection[str]) -> list[Plan]:
        try:
            return [self._inquiry.plan(self._requirement(keys))]
        except InputError:  # the search of such a requirement stays undecided
            return []

    def _waivable(self, keys: Collection[str] | None = None) -> dict[str, list[BoundRule]]:
        """The rules that may be named in the conflict. The others define a family, or carry out a demand."""
        keys = self._lifted if keys is None else keys
        carried = {part for each in self._demands for part in (each.key, each.key.partition(".")[0])}
        found: dict[str, list[BoundRule]] = {}
        for plan in self._plans(keys):
            drives = (problem.drive for stages in plan.stage_counts for problem in plan.problems(stages))
            rules = [rule for drive in drives for rule in drive.rules if not rule.verdict.equals(1)]
            rules = [rule for rule in rules if not rule.rule.spec.structural]
            for model in plan.models:
                teeth = [name for name, spec in model.family.variables.items() if spec.type == "teeth"]
                # With every tooth count given, that they do not make a set may be the very reason.
                is_pinned = bool(teeth) and all(f"teeth.{name}" in carried - set(keys) for name in teeth)
                own = model.family.body.rules if is_pinned else {}
                rules += [r for r in model.live_rules if not r.rule.spec.structural or r.id in own]
            for rule in rules:
                if rule.rejects and rule.rule.spec.enforces not in carried:
                    found.setdefault(rule.id, []).append(rule)
        return found

    def _needed_rules(self) -> tuple[frozenset[str] | None, bool]:
        """Rules that stop every design, or None for all of them; and whether they are the fewest that do."""
        waivable = self._waivable()
        groups: list[set[str]] = []
        for _ in range(_MOST_ROUNDS):
            # A rule that stops many designs, or that varies with the load, is the likeliest to stop them all.
            counts = Counter(rule for group in groups for rule in group)
            order = sorted(counts, key=lambda key: (not waivable[key][0].rule.spec.margin, key))
            kept = smallest_hitting_set(groups, sorted(order, key=counts.__getitem__, reverse=True))
            answer = self._ask(self._lifted, frozenset(waivable) - kept)
            if answer.is_none:
                return kept, True
            if not answer.found:
                break
            groups += [self._broken(design, waivable) for design in answer.found]
        # More rules leave less to search.
        likely = frozenset(key for key, own in waivable.items() if own[0].rule.spec.margin).union(*groups)
        return likely if self._ask(self._lifted, frozenset(waivable) - likely).is_none else None, False

    def _broken(self, design: Assessment, waivable: dict[str, list[BoundRule]]) -> set[str]:
        broken = set()
        for stage, point in zip(design.stages, design.points, strict=True):
            own = (r for rules in waivable.values() for r in rules if r.scope.graph is stage.model.graph)
            broken |= {rule.id for rule in own if point.value(rule.verdict) != 1}
        return broken | _broken_in_drive(self._plans(self._lifted), design, waivable)


def _broken_in_drive(plans: list[Plan], design: Assessment, waivable: Collection[str]) -> set[str]:
    graph = design.stages[0].model.graph
    whole = next(
        problem
        for plan in plans
        for problem in plan.problems(len(design.stages))
        if problem.increaser == design.problem.increaser and any(m.graph is graph for m in problem.models)
    )
    point = Assessment(whole, design.stages).drive_point
    return {rule.id for rule in whole.drive.rules if rule.id in waivable and point.value(rule.verdict) != 1}
