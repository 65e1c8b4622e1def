"""The requirement as rules see it. Reads are recorded, so a bound family can be reused while they hold."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any

from configurator.inputs.cycles import STEADY
from configurator.inputs.keys import builtin_keys
from configurator.inputs.requirement import Requirement
from configurator.problem.cutting import cut_range, face_modules
from configurator.problem.cycles import CycleNames
from configurator.problem.motors import Motors
from configurator.rules.binding import UnknownNameError, Value
from configurator.rules.book import RuleBook
from configurator.rules.graph import Graph
from configurator.rules.scope import Scope
from configurator.rules.syntax import Formula

Path = tuple[str, ...]

_RATIO_ENDS = ("least_ratio", "most_ratio")
# No shaft or motor asks for these, and they differ from one request to the next.
_READ_BY_RULES_ALONE = frozenset(
    ("ratio", "ratio_tolerance", "input_speed", "output_speed", "output_torque", "input_power", "rank_by")
)
_DERIVED = {
    "made_to_order": ("least_face_modules", "most_face_modules"),
    "motor": (*_RATIO_ENDS, "start_s", "start_share"),
}


class Facts:
    """A requirement, and the circumstances of one search on it."""

    def __init__(
        self,
        requirement: Requirement,
        book: RuleBook,
        *,
        increaser: bool = False,
        line_torque_nm: float | None = None,
        line_continues: bool = False,
        motors: Motors | None = None,
    ) -> None:
        """With `motors`, a stage is bound as the first of its drive, with one of them as a further part."""
        self.requirement = requirement
        self.book = book
        self.circumstances: dict[str, bool | float | None] = {
            "increaser": increaser,
            "has_speed": requirement.input_speed is not None or requirement.output_speed is not None,
            "has_torque": requirement.output_torque is not None or requirement.input_power is not None,
            "has_power": requirement.input_power is not None,
            "line_torque_nm": line_torque_nm,
            "line_continues": line_continues,
            "has_motor": requirement.motor is not None,
        }
        self._values: dict[Path, Any] = {("", key): value for key, value in self.circumstances.items()}
        self._values["ratio",] = requirement.target_ratio and float(requirement.target_ratio)
        self._values["", "cut"] = cut_range(book, requirement)
        self._values |= {("made_to_order", name): own for name, own in face_modules(requirement).items()}
        self._values["", "motors"] = motors
        self._add_load()
        for name, key in book.options.items():
            self._values["options", name] = requirement.option(name, key)

    def _add_load(self) -> None:
        asked, driven = self.requirement, self.requirement.driven
        self._shape = driven.cycle.shape if driven else STEADY
        if driven and driven.inertia_kgm2:
            self._values["load_inertia",] = driven.inertia_kgm2 * asked.load_scale
        if driven and driven.starting_nm:
            # A lower stated peak does not make the start any lighter.
            self._values["peak_torque",] = max(asked.peak_torque or 0, driven.starting_nm * asked.load_scale)
            self._values["motor", "start_s"] = driven.start_s
            self._values["motor", "start_share"] = driven.starting_nm / driven.cycle.peak_nm
        if self._shape.reverses and "reversing_load" not in asked.model_fields_set:
            self._values["reversing_load",] = True
        if asked.motor and asked.ratio and asked.output_speed:
            for name, end in zip(_RATIO_ENDS, asked.ratio_window, strict=True):
                self._values["motor", name] = end and float(end)

    def get(self, path: Path) -> Any:
        if path not in self._values:
            value: Any = {"cycle": self._shape} if path[0] == "cycle" else self.requirement
            for key in path:
                value = value.get(key) if isinstance(value, dict) else getattr(value, key, None)
            self._values[path] = float(value) if type(value) in (Fraction, Decimal) else value
        return self._values[path]

    def agree_with(self, reads: Mapping[Path, Hashable]) -> bool:
        if not reads.keys() <= self._values.keys():
            for path in reads.keys() - self._values.keys():
                self.get(path)
        return reads.items() <= self._values.items()


class FactReader:
    """Reads facts for one binding, and remembers which."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self.reads: dict[Path, Hashable] = {}

    def read(self, *path: str) -> Any:
        value = self.reads[path] = self._facts.get(path)
        return value

    def still_hold(self, facts: Facts) -> bool:
        # A copy, as explaining a rule in another thread may read again.
        return facts.agree_with(self.reads.copy())

    def read_ahead(self, scope: Scope) -> None:
        """Records what the names that are not yet bound could read.

        A design's shafts and motor bind them later, perhaps for another requirement that shares the binding.
        """
        for instance in scope.instances():
            for formula in instance.unbound():
                for path in formula.facts:
                    if path[0] not in _READ_BY_RULES_ALONE:
                        self.read(*path[:1] if path[0] == "cycle" else path)

    def names(self, graph: Graph) -> dict[str, Value]:
        """What every scope starts from."""
        given: dict[str, Value] = {
            key: graph.literal(self.read("", key)) for key in self._facts.circumstances
        }
        given["requirement"] = _Group(self, graph, (), tuple(self._facts.book.options))
        return given


class _Group:
    """The requirement, or a mapping within it, as a namespace."""

    def __init__(self, reader: FactReader, graph: Graph, path: Path, options: tuple[str, ...]) -> None:
        self._reader, self._graph, self._path, self._options = reader, graph, path, options
        self._members: dict[str, Value] = {}

    def member(self, name: str, asker: Formula) -> Value:
        if name not in self._members:
            self._members[name] = self._member(name, asker)
        return self._members[name]

    def _member(self, name: str, asker: Formula) -> Value:
        known = self._options if self._path == ("options",) else _members(self._path)
        if known is not None and name not in known:
            raise UnknownNameError(name, asker, known).explained()
        path = (*self._path, name)
        if path == ("cycle",):
            return CycleNames(self._reader.read, self._graph)
        if path == ("options",) or _members(path) != ():
            return _Group(self._reader, self._graph, path, self._options)
        value = self._reader.read(*path)
        if isinstance(value, tuple):
            return tuple(map(self._graph.literal, value))
        return self._graph.literal(value)


@cache
def _members(path: Path) -> tuple[str, ...] | None:
    """The keys below a path: None if any name will do, and none if it is a single value."""
    keys, name = builtin_keys(), ".".join(path)
    key = keys.get(name)
    if key and key.by_name and len(path) == 1:
        return None
    # Rules see the ratio as one number, and a line shaft one take-off at a time.
    if key and key.span and key.type != "ratio" and len(path) == 1 + key.by_name:
        return ("min", "max")
    own = (each.path[-1] for each in keys.members(name) if not (each.many and each.type == "section"))
    return (*own, *_DERIVED.get(name, ()))
