"""The changes to a requirement that give a valid design."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.designs.ids import join_unit_ids
from configurator.designs.result import ConflictItem, Suggestion
from configurator.errors import InputError
from configurator.explain.infeasibility.conflict import Conflict
from configurator.explain.infeasibility.remedies import remedies_for
from configurator.explain.probing.demands import Demand, lifted, load_key
from configurator.explain.probing.extremes import any_beyond, greatest_that_works
from configurator.explain.probing.inquiry import Edits, Inquiry, as_changes, edited, id_of
from configurator.explain.probing.oracle import Finds
from configurator.explain.probing.permissions import (
    count_keys,
    every_count,
    granting,
    is_open,
    may_lift,
    value_of,
)
from configurator.explain.wording import as_yaml, listing, rounded_down
from configurator.inputs.requirement import Requirement
from configurator.problem.planning import LONGEST_DRIVE, MOST_STAGES

__all__ = ["Adviser"]

_SLOWEST_SHARE = 1e-3


class Adviser:
    """A change to one key can work only if that key is in the conflict, so no other is tried."""

    def __init__(self, inquiry: Inquiry, asked: Requirement, own: Requirement, conflict: Conflict) -> None:
        self._inquiry = inquiry
        self._asked = asked
        self._own = own  # differs for a line shaft, where it is that of the failing position
        self._conflict = conflict
        self.defaults_in_the_way: list[ConflictItem] = []

    def single_changes(self) -> Iterator[Suggestion]:
        first = ("output_torque", "input_power", "load_scale", "ratio")
        for demand in sorted(self._conflict.demands, key=lambda each: each.key not in first):
            if self._asked.take_offs and demand.key == "output_torque":
                yield from self._lighter_line()
                continue
            for remedy in remedies_for(self._inquiry, self._own, demand):
                yield from self._suggestion(remedy.text, remedy.edits, id_of(remedy.design))
        yield from self._slower()
        yield from self._other_counts()
        yield from self._permissions()
        yield from self._other_stages()

    def _suggestion(self, text: str, edits: Edits, example: str | None = None) -> Iterator[Suggestion]:
        """Without an example, or for a line shaft, the change is first tried by a search."""
        if example is None or self._asked.take_offs:
            example = _example(self._try(edits))
        if example:
            yield Suggestion(text, as_changes(self._asked, edits), example)

    def _try(self, edits: Edits) -> Finds:
        try:
            return self._inquiry.ask(edited(self._asked, edits))
        except InputError:  # a value beyond what a requirement may hold
            return Finds(is_proven=False)

    def _lighter_line(self) -> Iterator[Suggestion]:
        take_offs = self._asked.to_dict()["take_offs"]

        def edits(share: float) -> Edits:
            return {
                "take_offs": [each | {"torque": rounded_down(each["torque"] * share)} for each in take_offs]
            }

        if found := greatest_that_works(lambda share: self._try(edits(share)), 1e-4, 1):
            text = f"Lower the torque of every take-off to {as_yaml(found[0] * 100)}% of what it is."
            yield from self._suggestion(text, edits(found[0]))

    def _slower(self) -> Iterator[Suggestion]:
        asked = self._asked
        key = "input_speed" if asked.input_speed else "output_speed"
        if not self._conflict.is_about_speed:
            return

        def edits(speed_rpm: float) -> Edits:
            if asked.input_speed and asked.output_speed:
                return {
                    key: speed_rpm,
                    "output_speed": None,
                    "ratio": asked.to_dict().get("ratio") or str(asked.target_ratio),
                }
            return {key: speed_rpm}

        speed = getattr(asked, key)
        if found := greatest_that_works(lambda rpm: self._try(edits(rpm)), speed * _SLOWEST_SHARE, speed):
            text = f"Lower the {key.replace('_', ' ')} to {as_yaml(found[0])} rpm."
            yield from self._suggestion(text, edits(found[0]))

    def _other_counts(self) -> Iterator[Suggestion]:
        """Counts of a part beyond the usual ones, where a rule that turns on the count is in the way."""
        asked, library = self._asked, self._inquiry.library
        rules = [rule for rule in self._conflict.rules if not rule.rule.spec.margin]
        for key in count_keys(library) if self._conflict.is_narrowed else ():
            names = {name for family in library.book.families.values() for name in family.set_by(key.name)}
            if all(names.isdisjoint(rule.verdict.variables | rule.rule.require.names) for rule in rules):
                continue
            if value_of(asked, key) and self._inquiry.ask(lifted(library, asked, [key.name])).found:
                continue
            for design in self._try({key.name: every_count(key)}).found[:1]:
                if counts := sorted({int(count) for count in design.values_of(key.name)}):
                    if all(each.key != key.name for each in self._conflict.demands):
                        self._name_default(key.name, f"the usual numbers of {key.noun}")
                    yield from self._suggestion(
                        f"Use {listing(counts, 'and')} {key.noun}.", {key.name: counts}
                    )

    def _permissions(self) -> Iterator[Suggestion]:
        asked = self._asked
        for key in self._inquiry.library.keys.permissions:
            edits, is_named = granting(key), may_lift(key, asked, self._conflict.rules)
            lacks_gears = key.needs_made_to_order and asked.sourcing == "stock"
            if is_named and lacks_gears:
                edits = {**edits, "sourcing": "any"}
            # It may also add sets that no rule in the conflict speaks of.
            adds_sets = key.adds_sets and is_open(key, asked) and not lacks_gears
            for suggestion in self._suggestion(key.remedy, edits) if is_named or adds_sets else ():
                if not is_named:
                    self._name_default(key.name, key.demand)
                yield suggestion

    def _name_default(self, key: str, text: str) -> None:
        self.defaults_in_the_way.append(ConflictItem("requirement", key, text))

    def _other_stages(self) -> Iterator[Suggestion]:
        """What a ratio that cannot be had says of the rules for chains."""
        asked, inquiry = self._asked, self._inquiry
        if asked.take_offs or all(each.key != "ratio" for each in self._conflict.demands):
            return
        mixed = inquiry.library.keys["mixed_stages"]
        for suggestion in self._suggestion(mixed.remedy, granting(mixed)) if is_open(mixed, asked) else ():
            sense = "increases" if inquiry.plan(asked).problems(1)[0].increaser else "reduces"
            default = " (the default)" * (mixed.name not in asked.model_fields_set)
            self._name_default(mixed.name, f"every stage {sense} the speed{default}")
            yield suggestion
        low, high = asked.ratio_window
        end = low if low and low > 1 else high if high and high < 1 else None
        most = asked.stages.max if asked.stages else MOST_STAGES
        if end and most >= MOST_STAGES:
            free = lifted(inquiry.library, asked, ["ratio"])
            # The ratio is beyond so many stages, but there are stages that one more could follow.
            if any_beyond(inquiry, free, end, upwards=end > 1).is_none and (
                inquiry.ask(free.changed({"stages": most})).found
            ):
                is_stated = "stages" in asked.model_fields_set
                if most == LONGEST_DRIVE or not is_stated:
                    why = "the most that one drive has" if most == LONGEST_DRIVE else "the default"
                    self._name_default("stages", f"at most {most} stages ({why})")
                if most < LONGEST_DRIVE:
                    yield from self._suggestion(f"Use {LONGEST_DRIVE} stages.", {"stages": LONGEST_DRIVE})

    def joint_change(self, demands: list[Demand]) -> Iterator[Suggestion]:
        """With several conflicts no one change will do. Lifts as few demands as it can, each by the least."""
        inquiry, library, current = self._inquiry, self._inquiry.library, self._own
        if self._asked.take_offs:
            return
        to_lift = [each for each in demands if each.key != "sourcing"]
        if not inquiry.ask(lifted(library, current, [each.key for each in to_lift])).found:
            to_lift = list(demands)
        # The ratio and the load are the last that anyone would give up.
        for demand in sorted(to_lift, key=lambda each: each.key not in ("ratio", load_key(current))):
            rest = [each for each in to_lift if each is not demand]
            if inquiry.ask(lifted(library, current, [each.key for each in rest])).found:
                to_lift = rest
        texts: list[str] = []
        edits: dict[str, object] = {}
        example = None
        while to_lift:
            demand = to_lift.pop(0)
            others_lifted = lifted(library, current, [each.key for each in to_lift])
            remedy = next(remedies_for(inquiry, others_lifted, demand), None)
            if remedy is None:
                return
            current, example = edited(current, remedy.edits), remedy.design
            texts.append(remedy.text)
            edits |= remedy.edits
        if example and inquiry.confirmed(current, example):
            yield from self._suggestion(
                "Together: " * (len(texts) > 1) + " ".join(texts), edits, id_of(example)
            )


def _example(answer: Finds) -> str | None:
    """The id of a design, or of a whole line."""
    if not answer.found:
        return None
    return join_unit_ids([id_of(each) for each in answer.found])
