"""An application's defaults, and how they go under what a requirement states."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from pydantic import BaseModel

from configurator.frozen import frozen

__all__ = ["Default", "applicable", "as_if_unstated", "merged"]

_Model = TypeVar("_Model", bound=BaseModel)


@frozen
class Default:
    key: str  # dotted
    value: Any
    reason: str = ""
    source: str = ""  # empty for a judgement
    unless: str = ""
    only_with: tuple[tuple[str, Sequence[Any]], ...] = ()  # keys, and the values that each must have
    up_to_ratio: float | None = None
    otherwise: Default | None = None  # the one that it replaces, for where its conditions fail

    @property
    def is_conditional(self) -> bool:
        return bool(self.only_with or self.up_to_ratio)

    def holds(self, data: Mapping[str, Any], ratio: float) -> bool:
        has_values = all(_value(data, key) in values for key, values in self.only_with)
        return has_values and ratio <= (self.up_to_ratio or math.inf)

    def over(self, earlier: Default | None) -> Default:
        if not self.is_conditional:
            return self
        return replace(self, otherwise=self.otherwise.over(earlier) if self.otherwise else earlier)


def _value(data: Any, key: str) -> Any:
    for step in key.split("."):
        data = data.get(step) if isinstance(data, Mapping) else None
    return data


def applicable(
    defaults: Sequence[Default], stated: Mapping[str, Any], ratio: float = math.inf
) -> Iterator[Default]:
    """A default may depend on those that have no condition, and on those before it."""
    data = merged(stated, [each for each in defaults if not each.is_conditional and _is_open(each, stated)])
    for first in defaults:
        default: Default | None = first
        while default and not default.holds(data, ratio):
            default = default.otherwise
        if default and _is_open(default, stated):
            data = merged(data, [default])
            yield default


def _is_open(default: Default, stated: Mapping[str, Any]) -> bool:
    # A line shaft has one unit at each take-off, of the families that it can pass through.
    is_moot = default.key in ("stages", "families") and stated.get("take_offs")
    return not is_moot and _value(stated, default.key) is None and _value(stated, default.unless) is None


def merged(stated: Mapping[str, Any], defaults: Sequence[Default]) -> dict[str, Any]:
    data = dict(stated)
    for default in defaults:
        key, _, inner = default.key.partition(".")
        data[key] = {**(data.get(key) or {}), inner: default.value} if inner else default.value
    return data


def as_if_unstated(stated: _Model, full: _Model, keys: Sequence[str]) -> _Model:
    """`stated`, with the values that `full` has for these dotted keys. They do not count as given."""
    values = {}
    for name in dict.fromkeys(key.partition(".")[0] for key in keys):
        inner = [key.partition(".")[2] for key in keys if key.startswith(f"{name}.")]
        own, whole = getattr(stated, name), getattr(full, name)
        values[name] = as_if_unstated(own, whole, inner) if inner and isinstance(own, BaseModel) else whole
    copy = stated.model_copy(update=values)
    copy.__pydantic_fields_set__ = set(stated.model_fields_set)
    return copy
