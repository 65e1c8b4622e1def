"""What the engineer asks for."""

import math
import os
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Any, Self

from pydantic import ModelWrapValidatorHandler, PrivateAttr, model_validator

from configurator.errors import InputError, raise_all
from configurator.inputs.cycle_key import with_trace_read
from configurator.inputs.documents import Document, Refusal, read_document, validate
from configurator.inputs.fields import fold_keys, is_absent
from configurator.inputs.keys import Key, Keys, builtin_keys
from configurator.inputs.machines import APPLICATIONS, Driven, driven_by
from configurator.inputs.presets import Default, applicable, as_if_unstated, merged
from configurator.inputs.quantities import parse_percent, ratio_note
from configurator.inputs.restating import LIKE_THOUSANDS, Restated
from configurator.inputs.sections import RatioRange, RequirementKeys, Span
from configurator.inputs.text import code_page, fold_name, shown

__all__ = ["RatioRange", "Requirement", "Span", "load_requirement"]


class Requirement(RequirementKeys):
    """A gear drive to find. Every key is optional, and a bare number is in the unit that its key names."""

    ignored = ("expect", "schema")

    # The file and its lines, without the data.
    _origin: Document = PrivateAttr(default_factory=lambda: Document(None))
    _notes_by_key: tuple[tuple[str, str], ...] = PrivateAttr(())
    _readings: tuple[tuple[str, str], ...] = PrivateAttr(())
    _records: Keys | None = PrivateAttr(None)
    _preset: tuple[Default, ...] = PrivateAttr(())
    _applied: tuple[Default, ...] = PrivateAttr(())
    _driven: Driven | None = PrivateAttr(None)

    @property
    def driven(self) -> Driven | None:
        """Its cycle or machine. `output_torque` and `output_speed` are then its highest, unstated."""
        return self._driven

    @property
    def implied_application(self) -> str | None:
        """The one that it names, or else the one that goes with its machine or its motor."""
        machine = APPLICATIONS.get(self._driven.key) if self._driven else None
        return self.application or machine or ("general" if self.motor and not self.families else None)

    @property
    def records(self) -> Keys:
        """The records of its keys. Those of users' options are among them after `under`."""
        return self._records or builtin_keys()

    @property
    def notes(self) -> tuple[str, ...]:
        """How anything with two readings was read."""
        read = (f"Read {', '.join(text for _, text in self._readings)}.",) if self._readings else ()
        return self._origin.notes + read + tuple(note for _, note in self._notes_by_key)

    @property
    def target_ratio(self) -> Fraction | None:
        """The ratio asked for, or that of the two speeds. None for a range, or if there is none."""
        if self.ratio is None:
            return self._ratio_of_speeds()
        return None if isinstance(self.ratio, RatioRange) else self.ratio

    @property
    def ratio_window(self) -> tuple[Fraction | None, Fraction | None]:
        """The lowest and the highest ratio allowed, both included. None is an open end."""
        if isinstance(self.ratio, RatioRange):
            return self.ratio.min, self.ratio.max
        target = self.target_ratio
        if target is None:
            return None, None
        return target * (1 - self.ratio_tolerance), target * (1 + self.ratio_tolerance)

    def error(self, field: str, message: str, remedy: str | None = None) -> InputError:
        """An error about a dotted field, with the file and the line if there are any."""
        return self._origin.error(field.split("."), message, remedy)

    def option(self, name: str, key: Key) -> Any:
        """The value of a user's option as its record reads it, or else the record's default."""
        if name not in self.options:
            return key.default
        value, field = self.options[name], f"options.{name}"
        if key.type == "text" and not isinstance(value, str):  # 007 would come back as 7
            raise self.error(field, f"{shown(value)} is not text", "Put it in quotes.")
        try:
            return key.reader.read(value)
        except InputError as error:
            raise self.error(field, error.message, error.remedy) from None

    def under(self, records: Keys) -> "Requirement":
        """A copy that knows these records, with each option read and in its own unit."""
        options = {}
        for name, given in self.options.items():
            value = self.option(name, records[f"options.{name}"])
            options[name] = given if value == given else value
        copy = self.model_copy(update={"options": options} if options else {})
        copy._records = records
        return copy

    @property
    def applied_defaults(self) -> tuple[Default, ...]:
        """Those that its application has set. Empty until a `Configurator` has read it."""
        return self._applied

    def with_preset(self, preset: tuple[Default, ...]) -> "Requirement":
        """A copy with its application's defaults. `changed` keeps them up, and `to_dict` leaves them out."""
        if preset is self._preset:
            return self
        stated = self._given()
        plain = self.changed({}, keep_preset=False) if self._preset else self
        # The type of motor comes first, as other defaults may depend on it.
        ordered = sorted((*plain._implied(preset), *preset), key=lambda default: default.key != "motor.type")
        applied = tuple(applicable(ordered, stated, self._speed_change()))
        if self.motor:  # an open ratio leaves far too many chains, and one stage nearly always does
            applied = tuple(default for default in applied if default.key != "stages")
        full = load_requirement(replace(self._origin, data=merged(stated, applied)))
        copy = as_if_unstated(plain, full, [default.key for default in applied])
        copy._preset, copy._applied = preset, applied
        return copy

    def _implied(self, preset: tuple[Default, ...]) -> Iterator[Default]:
        if application := self.implied_application:
            yield Default("application", application)
        if self.motor and self.motor.part == "any" and all(each.key != "motor.type" for each in preset):
            varies = self._driven and self._driven.cycle.shape.speed_varies
            reason = "the speed varies" if varies else "the speed is constant"
            yield Default("motor.type", "servo" if varies else "induction", reason)

    def with_unstated(self, values: Mapping[str, Any]) -> "Requirement":
        """A copy with values that follow from the rest. They do not count as given."""
        copy = self.model_copy(update=values)
        copy.__pydantic_fields_set__ = set(self.model_fields_set)
        return copy

    def among(self, key: Key, known: Collection[str]) -> "Requirement":
        """With each alias under a key such as `families` as the name that it stands for.

        A name among the `known` ones is no alias, so a user's own family may be called "worm".
        """
        given = getattr(self, key.name) if key.aliases else ()
        own = {name.casefold() for name in known}
        meant = {name: key.meaning(name) for name in given or () if name.casefold() not in own}
        if not (meant := {name: meaning for name, meaning in meant.items() if meaning in known}):
            return self
        copy = self.changed({key.name: [meant.get(name, name) for name in given]})
        read = ((key.name, f"{shown(name)} as the {key.noun} {meant[name]}") for name in meant)
        copy._origin, copy._readings = self._origin, (*self._readings, *read)
        return copy

    def to_dict(self) -> dict[str, Any]:
        """The keys that were given, as JSON data that loads to an equal requirement."""
        return self.model_dump(mode="json", exclude_unset=True)

    def _given(self) -> dict[str, Any]:
        """As `to_dict`, but a cycle need not be read again."""
        if self.cycle is None:
            return self.to_dict()
        return self.model_dump(mode="json", exclude_unset=True, exclude={"cycle"}) | {"cycle": self.cycle}

    def changed(self, changes: Mapping[str, Any], *, keep_preset: bool = True) -> "Requirement":
        """A checked copy with these top-level keys replaced. None removes a key."""
        try:
            replaced = fold_keys(changes)
        except Refusal as refusal:
            raise Document(None).error(refusal.keys, str(refusal), refusal.remedy) from None
        lines = {
            keys: line for keys, line in self._origin.lines.items() if fold_name(keys[0]) not in replaced
        }
        copy = load_requirement(replace(self._origin, data=self._given() | replaced, lines=lines))
        kept = (entry for entry in self._notes_by_key if entry[0] not in replaced)
        copy._notes_by_key = tuple(dict.fromkeys((*kept, *copy._notes_by_key)))
        copy._readings = (*(entry for entry in self._readings if entry[0] not in replaced), *copy._readings)
        is_kept = keep_preset and self._preset and copy.implied_application == self.application
        return copy.with_preset(self._preset) if is_kept else copy

    def __eq__(self, other: object) -> bool:
        """Requirements are equal if they ask for the same, wherever they came from."""
        return self.__dict__ == other.__dict__ if isinstance(other, Requirement) else NotImplemented

    def __hash__(self) -> int:
        values = (getattr(self, key) for key in type(self).model_fields)
        return hash(tuple(frozenset(value.items()) if isinstance(value, dict) else value for value in values))

    def _speed_change(self) -> float:
        """The most that the drive may reduce or increase the speed by, apart from any tolerance."""
        ends = [self.target_ratio] if self.target_ratio else self.ratio_window
        return max(float(max(end, 1 / end)) if end else math.inf for end in ends)

    def _ratio_of_speeds(self) -> Fraction | None:
        if self.input_speed is None or self.output_speed is None:
            return None
        return _as_written(self.input_speed, self.output_speed)

    def _take_load(self) -> None:
        self._driven = driven = driven_by(self)
        if driven:
            self.__dict__["output_torque"] = driven.cycle.peak_nm * self.load_scale
            self.__dict__["output_speed"] = driven.cycle.top_rpm
            if driven.hangs and "holds_load" not in self.model_fields_set:
                self.__dict__["holds_load"] = True
            if driven.starting_nm and self.peak_torque is None:
                self.__dict__["peak_torque"] = driven.starting_nm * self.load_scale

    @model_validator(mode="wrap")
    @classmethod
    def _check_and_note(cls, value: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(value, Mapping):
            return handler(value)
        if not isinstance(value, Restated):
            value = Restated(value, Requirement.ignored)
            for mistake in value.mistakes:
                raise mistake
        requirement = handler(value)
        if not value.mistakes:
            requirement._take_load()
        # What a mistake has left out must not be reported as missing.
        if contradictions := [] if value.mistakes else list(_contradictions(requirement)):
            contradictions[0].others = contradictions[1:]
            raise contradictions[0]
        requirement._notes_by_key = (*_reading_notes(value), *value.notes)
        requirement._readings = tuple(value.readings)
        return requirement


def load_requirement(
    source: str | os.PathLike[str] | Mapping[str, Any] | Document | Requirement,
    *,
    encoding: str | None = None,
) -> Requirement:
    """A checked requirement from a YAML or JSON file, a mapping or a parsed document.

    `encoding` is the code page of a file that is not Unicode. A file or a mapping may name the file of a
    trace. Wrap data from anyone else in a `Document`, which cannot.
    """
    if isinstance(source, Requirement):
        return source
    if isinstance(source, str | os.PathLike):
        with code_page(encoding):
            source = read_document(source)
    document = source if isinstance(source, Document) else Document(source, folder="")
    if document.data is None:
        raise document.error((), "the requirement is empty", "Give at least one key, such as 'ratio: 25'.")
    mistakes: list[InputError] = []
    if isinstance(document.data, Mapping):
        data = Restated(document.data, Requirement.ignored, document.spellings)
        moved = {path: document.lines[at] for path, at in data.written_at.items() if at in document.lines}
        document = replace(document, data=data, lines={**document.lines, **moved})
        mistakes += [document.refused((), mistake) for mistake in data.mistakes]
        if "cycle" in data:
            try:
                with code_page(encoding) if encoding else nullcontext():
                    data["cycle"], notes = with_trace_read(data["cycle"], document.folder)
            except Refusal as refusal:
                raise document.refused(("cycle",), refusal) from None
            document = replace(document, notes=(*document.notes, *notes))
    try:
        requirement = validate(Requirement, document, every=True)
    except InputError as error:
        mistakes += [error, *error.others]
        error.others = ()
    raise_all(sorted(mistakes, key=lambda mistake: mistake.line or 0))
    requirement._origin = Document(None, document.file, document.notes, document.lines)
    return requirement


@lru_cache(maxsize=16)
def _as_written(top: float, bottom: float) -> Fraction:
    """The ratio of two numbers by their decimal digits."""
    return Fraction(repr(top)) / Fraction(repr(bottom))


def _contradictions(asked: Requirement) -> Iterator[Refusal]:
    if asked.input_power is not None and asked.output_torque is not None:
        yield Refusal("output_torque also sets the load", "Keep one of the two.", ["input_power"])
    if asked.input_power is not None and not (asked.input_speed or asked.output_speed or asked.motor):
        yield Refusal("a power needs a speed", "Add input_speed or output_speed.", ["input_power"])
    of_speeds, (least, most) = asked._ratio_of_speeds(), asked.ratio_window
    if of_speeds is not None and not (least or of_speeds) <= of_speeds <= (most or of_speeds):
        message = f"contradicts input_speed and output_speed, whose ratio is {float(of_speeds):.6g}"
        yield Refusal(message, "Leave out one of the three, or allow a wider ratio.", ["ratio"])
    if asked.input_connection and asked.input_connection.method == "spline":
        yield Refusal("a spline is for outputs only", "Use a coupling.", ["input_connection", "method"])
    if asked.limits.resonance and not (asked.load_inertia or (asked.driven and asked.driven.inertia_kgm2)):
        yield Refusal("a resonance needs the load's inertia", "Add load_inertia.", ["limits", "resonance"])
    if asked.shifts and not asked.profile_shift:
        yield Refusal("shifts need profile shift", "Add 'profile_shift: true', or remove them.", ["shifts"])
    fewest, most_teeth = asked.made_to_order.least_teeth, asked.made_to_order.most_teeth
    if fewest and most_teeth and fewest > most_teeth:
        yield Refusal("is above most_teeth", "Swap them.", ["made_to_order", "least_teeth"])
    least_mm, most_mm = asked.centre_distance and asked.centre_distance.min, asked.limits.centre_distance
    if least_mm and most_mm and least_mm > most_mm:
        message = f"is above limits.centre_distance ({most_mm:g} mm)"
        yield Refusal(message, "Change one of the two.", ["centre_distance"])
    if asked.take_offs:
        if asked.motor:
            yield Refusal("the motor of a line shaft is not checked", "Give its input_speed.", ["motor"])
        for key in ("output_torque", "input_power"):
            if getattr(asked, key) is not None:
                yield Refusal("take_offs also set the load", "Keep one of the two.", [key])
        if asked.stages and asked.stages.max != 1:
            yield Refusal("each take-off has one stage", "Leave 'stages' out.", ["stages"])
        names = [take_off.name for take_off in asked.take_offs]
        for index, name in enumerate(names):
            if name and name in names[:index]:
                yield Refusal(
                    f"{shown(name)} is repeated", "Name each differently.", ["take_offs", index, "name"]
                )


def _reading_notes(given: dict[str, Any]) -> Iterator[tuple[str, str]]:
    ratio, tolerance = given.get("ratio"), given.get("ratio_tolerance")
    for value in ratio.values() if isinstance(ratio, Mapping) else [ratio]:
        if isinstance(value, str) and not is_absent(value) and (note := ratio_note(value)):
            yield "ratio", note
    if not is_absent(tolerance) and re.fullmatch(r"[\d.,/\s±+-]+", str(tolerance)):
        percent = float(parse_percent(tolerance) * 100)
        if 0 < percent < 0.25:
            note = f"ratio_tolerance {percent:g} was read as {percent:g}%, not {percent * 100:g}%."
            yield "ratio_tolerance", note
    for key, pattern in LIKE_THOUSANDS.items():
        value = given.get(key)
        if isinstance(value, str) and (
            found := re.match(rf"\s*([1-9]\d{{0,2}}\.{pattern})(?![\d.,eE])", value)
        ):
            yield (
                key,
                (
                    f"{key} {found[1]} was read with a decimal point. "
                    f"If the point separates thousands, write {found[1].replace('.', '')}."
                ),
            )
