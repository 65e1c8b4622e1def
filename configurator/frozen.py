"""Frozen dataclasses that cost little to declare.

`dataclass(frozen=True)` writes and compiles six methods for each class, which took a fifth of the command's
start. These share theirs. They are dataclasses all the same, for `fields`, `replace`, pydantic and mypy.
"""

from __future__ import annotations

import inspect
from collections.abc import Callable
from copy import copy
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields, make_dataclass
from reprlib import recursive_repr
from typing import Any, TypeVar, dataclass_transform, overload

__all__ = ["frozen"]

_Class = TypeVar("_Class", bound=type)


@overload
def frozen(cls: _Class, /) -> _Class: ...
@overload
def frozen(*, eq: bool) -> Callable[[_Class], _Class]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, eq: bool = True) -> Any:
    """As `dataclass(frozen=True, eq=eq)`, for a class that inherits no fields and has no `InitVar`."""
    if cls is None:
        return lambda cls: frozen(cls, eq=eq)  # type: ignore[call-overload]
    # Without a docstring, `dataclass` would take the time to write one from the signature.
    written, cls.__doc__ = cls.__doc__, cls.__doc__ or cls.__name__
    dataclass(cls, init=False, repr=False, eq=False)
    cls.__doc__ = written
    for name, value in {"init": True, "repr": True, "eq": eq, "frozen": True}.items():
        setattr(cls.__dataclass_params__, name, value)
    methods = {
        "__init__": _initialiser(cls),
        "__repr__": _repr,
        "__setattr__": _refuse,
        "__delattr__": _refuse,
    }
    for name, method in (methods | (_comparisons(cls) if eq else {})).items():
        if name not in vars(cls):
            setattr(cls, name, method)
    cls.__signature__ = _Signature()
    return cls


def _initialiser(cls: type) -> Callable[..., None]:
    defaults = {each.name: each.default for each in fields(cls)}
    factories: list[Any] = [
        (each.name, each.default_factory) for each in fields(cls) if each.default is MISSING
    ]
    names, count, finish = tuple(defaults), len(defaults), getattr(cls, "__post_init__", None)

    def __init__(self: Any, /, *values: Any, **named: Any) -> None:
        if len(values) == count and not named:
            own = dict(zip(names, values))  # noqa: B905
        else:
            own = defaults.copy()  # which also keeps the fields in their order
            own.update(zip(names, values), **named)  # noqa: B905
            fits = len(values) <= count == len(own) and named.keys().isdisjoint(names[: len(values)])
            for name, factory in factories:
                if own[name] is MISSING:
                    if factory is MISSING:
                        fits = False
                    else:
                        own[name] = factory()
            if not fits:
                inspect.signature(cls).bind(*values, **named)  # raises the usual TypeError
        object.__setattr__(self, "__dict__", own)
        if finish:
            finish(self)

    return __init__


def _comparisons(cls: type) -> dict[str, Any]:
    compared = [each.name for each in fields(cls) if each.compare]
    hashed = [each.name for each in fields(cls) if (each.compare if each.hash is None else each.hash)]

    def __eq__(self: Any, other: Any) -> Any:
        if other.__class__ is not self.__class__:
            return NotImplemented
        return [*map(self.__dict__.get, compared)] == [*map(other.__dict__.get, compared)]

    def __hash__(self: Any) -> int:
        return hash((*map(self.__dict__.get, hashed),))

    return {"__eq__": __eq__, "__hash__": __hash__}


@recursive_repr()
def _repr(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _refuse(self: Any, name: str, *value: Any) -> None:
    raise FrozenInstanceError(f"cannot {'assign to' if value else 'delete'} field {name!r}")


class _Signature:
    """For `help` and editors. It is made when it is asked for."""

    def __get__(self, instance: object, cls: type) -> inspect.Signature:
        twin = make_dataclass(cls.__name__, [(each.name, each.type, copy(each)) for each in fields(cls)])
        return inspect.signature(twin)
