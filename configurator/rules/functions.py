"""The functions that an expression may call, each on one value and on arrays."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from configurator import mechanics
from configurator.frozen import frozen
from configurator.rules.nodes import TIE, UNKNOWN

_EXACT_INTEGERS = 2.0**53


@frozen(eq=False)
class Function:
    name: str
    arity: int
    scalar: Callable[..., float]
    vector: Callable[..., Any]
    increasing: bool = False  # in every argument, so bounds on the arguments bound the result
    whole: bool = False
    optional: int = 0  # how many of its last arguments may be left out
    slopes: Mapping[int, int] | None = None  # by place: 1 if it rises with that argument, −1 if it falls
    bounds: Callable[..., tuple[Any, Any]] | None = None  # from those of all its arguments, none negative

    @property
    def is_costly(self) -> bool:
        return self.name not in ("abs", "min", "max", "floor", "ceil", "round", "radians", "degrees")


def floor(value: Any) -> Any:
    """Rounds down, but takes 2.9999999999999996 as the 3 that it stands for."""
    return np.floor(value + np.minimum(TIE * (np.abs(value) + 1), 0.25))


def _scalar_gcd(first: float, second: float) -> float:
    whole = all(abs(value) < _EXACT_INTEGERS and value == int(value) for value in (first, second))
    return float(math.gcd(int(first), int(second))) if whole else UNKNOWN


def _vector_gcd(first: Any, second: Any) -> Any:
    whole = (first == np.floor(first)) & (second == np.floor(second))
    whole &= np.maximum(np.abs(first), np.abs(second)) < _EXACT_INTEGERS
    integers = [np.where(whole, value, 0).astype(np.int64) for value in (first, second)]
    return np.where(whole, np.gcd(*integers), UNKNOWN)


def _on_one_value(formula: Callable[..., Any]) -> Callable[..., float]:
    @lru_cache(maxsize=8192)
    def scalar(*args: float) -> float:
        with np.errstate(all="ignore"):
            return float(formula(*map(np.float64, args)))

    return scalar


def _from_arrays(name: str, formula: Callable[[Any], Any]) -> Function:
    return Function(name, 1, _on_one_value(formula), formula, increasing=True, whole=True)


def _from_mechanics(name: str) -> Function:
    formula = getattr(mechanics, name)
    plain = getattr(formula, "__wrapped__", formula)
    optional = len(plain.__defaults__ or ())
    arity, slopes = getattr(formula, "arity", plain.__code__.co_argcount), getattr(formula, "slopes", None)
    return Function(
        name,
        arity,
        _on_one_value(formula),
        formula,
        optional=optional,
        slopes=slopes,
        bounds=getattr(formula, "bounds", None),
    )


FUNCTIONS = {
    function.name: function
    for function in (
        Function("abs", 1, abs, np.abs),
        Function("min", 2, min, np.minimum, increasing=True),
        Function("max", 2, max, np.maximum, increasing=True),
        Function("sqrt", 1, math.sqrt, np.sqrt, increasing=True),
        Function("exp", 1, math.exp, np.exp, increasing=True),
        Function("log", 1, math.log, np.log, increasing=True),
        Function("sin", 1, math.sin, np.sin),
        Function("cos", 1, math.cos, np.cos),
        Function("tan", 1, math.tan, np.tan),
        Function("asin", 1, math.asin, np.arcsin, increasing=True),
        Function("acos", 1, math.acos, np.arccos),
        Function("atan", 1, math.atan, np.arctan, increasing=True),
        Function("radians", 1, math.radians, np.radians, increasing=True),
        Function("degrees", 1, math.degrees, np.degrees, increasing=True),
        Function("gcd", 2, _scalar_gcd, _vector_gcd, whole=True),
        _from_arrays("floor", floor),
        _from_arrays("ceil", lambda value: -floor(-value)),
        _from_arrays("round", lambda value: floor(value + 0.5)),
        *map(_from_mechanics, mechanics.__all__),
    )
}
