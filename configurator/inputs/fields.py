"""The kinds of value in a requirement: how each is read, written back, and described in JSON Schema."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Any, get_args

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from configurator.errors import InputError, LimitError, suggest
from configurator.frozen import frozen
from configurator.inputs.documents import Refusal
from configurator.inputs.quantities import (
    module_of_pitch,
    parse_decimal,
    parse_fraction,
    parse_number,
    parse_percent,
    parse_quantity,
    parse_ratio,
    refuse_two_numbers,
    split_quantity,
    without_count_word,
)
from configurator.inputs.text import fold_name, shown
from configurator.inputs.units import is_known, is_same_spelling
from configurator.limits import MAX_LIST_ITEMS, MAX_NAME_CHARS

__all__ = [
    "READERS",
    "AnyCase",
    "Label",
    "Many",
    "Named",
    "Reader",
    "fold_keys",
    "is_absent",
    "measured",
    "one_of",
    "or_pitch",
    "price",
    "share",
    "tolerance",
    "whole",
]

_NUMBER_OR_TEXT = {"anyOf": [{"type": "number"}, {"type": "string"}]}

# Keeps an exact fraction short enough to be written out and read again.
_MAX_DENOMINATOR = 10**30
_MOST_BARE_SHARE = 4  # a larger one was likely meant as a percentage
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


@frozen(eq=False)
class Reader:
    """Annotates a type with the function that reads it, its JSON Schema, and the function that writes it."""

    read: Callable[[Any], Any]
    schema: Mapping[str, Any]
    write: Callable[[Any], Any] = lambda value: value

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        writer = core_schema.plain_serializer_function_ser_schema(self.write, when_used="json")
        return core_schema.no_info_plain_validator_function(self.validate, serialization=writer)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Any:
        from copy import deepcopy

        return deepcopy(dict(self.schema))

    def validate(self, value: Any) -> Any:
        try:
            return self.read(value)
        except InputError as error:
            raise Refusal(error.message, error.remedy, limit=isinstance(error, LimitError)) from None


@frozen
class Many:
    """Annotates a tuple that may be written as a list, as one value, or as text such as "3, 4"."""

    most: int = MAX_LIST_ITEMS
    distinct: bool = True
    separator: str | None = r";|,\s|(?<!\d),"

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        listed = core_schema.no_info_before_validator_function(self._listed, handler(source))
        return core_schema.no_info_after_validator_function(self._without_repeats, listed)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Any:
        array = handler(schema)
        return {"anyOf": [array["items"], {**array, "minItems": 1, "maxItems": self.most}]}

    def _listed(self, value: Any) -> Any:
        if isinstance(value, str) and self.separator:
            value = re.split(self.separator, value, maxsplit=self.most)
        elif not isinstance(value, list | tuple | range | set | frozenset):
            value = [value]
        if not value:
            raise Refusal("the list is empty", "Give at least one value, or leave the key out.")
        if len(value) > self.most:
            raise Refusal(f"has more than the limit of {self.most:,} items", "Shorten the list.", limit=True)
        return sorted(value, key=str) if isinstance(value, set | frozenset) else list(value)

    def _without_repeats(self, items: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(dict.fromkeys(items)) if self.distinct else items


class AnyCase:
    """Annotates a Literal whose words may be in any letter case, and with any separators."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        words = get_args(source)
        return core_schema.no_info_before_validator_function(
            one_of(words).validate, core_schema.literal_schema(list(words))
        )


class Named:
    """Annotates a mapping whose keys are free names, in any letter case."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self._folded, handler(source))

    @staticmethod
    def _folded(value: Any) -> Any:
        if not isinstance(value, Mapping):
            return value
        return {key: item for key, item in fold_keys(value).items() if not is_absent(item)}


def fold_keys(mapping: Mapping[Any, Any]) -> dict[str, Any]:
    """The mapping with snake_case keys. Two spellings of one key are an error."""
    if len(mapping) > MAX_LIST_ITEMS:
        raise Refusal(f"has more than the limit of {MAX_LIST_ITEMS:,} keys", "Remove some.", limit=True)
    folded: dict[str, Any] = {}
    for key, value in mapping.items():
        name = fold_name(key) if isinstance(key, str) and len(key) <= MAX_NAME_CHARS else ""
        if not name:
            raise Refusal(f"{shown(key)} cannot be a key", "Use a name made of letters and digits.")
        if name in folded:
            raise Refusal(
                f"this key is repeated: it is another spelling of '{name}'", "Keep one of the two.", [key]
            )
        folded[name] = value
    return folded


def is_absent(value: object) -> bool:
    """Null, or the blank text that an empty form field sends."""
    return value is None or (isinstance(value, str) and not value.strip())


def one_of(words: tuple[str, ...]) -> Reader:
    """One of these words, in any letter case and with any separators."""

    def letters(text: str) -> str:
        return fold_name(text).replace("_", "")

    def read(value: Any) -> str:
        text = value[:MAX_NAME_CHARS] if isinstance(value, str) else ""
        if text in words:
            return text
        given = letters(text)
        if word := next((word for word in words if given and letters(word) == given), None):
            return word
        listed, nearest = f"Use one of: {', '.join(words)}.", suggest(text, words)
        remedy = f"{nearest} {listed}" if nearest.endswith("?") else listed
        raise InputError(f"{shown(value)} is not allowed", remedy=remedy)

    return Reader(read, {"enum": list(words), "type": "string"})


def measured(unit: str, least: float, most: float, fractions: bool = True) -> Reader:
    """A float in `unit` ("" for none), from `least` to `most`."""

    def read(value: Any) -> float:
        if type(value) in (int, float) and 1e-9 < abs(value) < 1e15:  # which needs no reading
            number = float(value)
        else:
            refuse_two_numbers(value, fractions=fractions)
            number = _in_unit(value, unit) if unit else float(parse_fraction(value))
        _check_range(value, number, least, most, unit)
        return number

    return Reader(
        read, {"anyOf": [{"type": "number", "minimum": least, "maximum": most}, {"type": "string"}]}
    )


def or_pitch(length: Reader) -> Reader:
    """Also takes a diametral pitch, for a module."""
    return Reader(lambda value: length.read(module_of_pitch(value) or value), length.schema)


def _in_unit(value: Any, unit: str) -> float:
    if is_known(unit):
        return parse_quantity(value, unit)
    # Pint would convert to any unit that it knows, but dB, dBm and dB(A) are not multiples of one another.
    number, given = split_quantity(value)
    if given and not is_same_spelling(given, unit):
        raise InputError(f"{shown(given)} cannot be converted to {unit}", remedy=f"Give it in {unit}.")
    return float(number)


def whole(least: int, most: int) -> Reader:
    """An integer from `least` to `most`."""

    def read(value: Any) -> int:
        refuse_two_numbers(value)
        number = parse_fraction(without_count_word(value) if isinstance(value, str) else value)
        if number.denominator != 1:
            raise InputError(
                f"{shown(value)} is not a whole number", remedy=f"Give one from {least} to {most}."
            )
        _check_range(value, number, least, most)
        return int(number)

    return Reader(
        read, {"anyOf": [{"type": "integer", "minimum": least, "maximum": most}, {"type": "string"}]}
    )


def _check_range(value: Any, number: float | Fraction, least: float, most: float, unit: str = "") -> None:
    if not least <= number <= most:
        fault = "too large" if number > most else "not above zero" if number <= 0 < least else "too small"
        span = " to ".join(f"{Decimal(str(bound)).normalize():f}" for bound in (least, most))
        raise InputError(
            f"{shown(value)} is {fault}", remedy=f"Give a value from {span} {unit}".strip() + "."
        )


def _short(value: Any, number: Fraction) -> Fraction:
    if number.denominator > _MAX_DENOMINATOR:
        raise InputError(f"{shown(value)} has too many digits", remedy="Round it.")
    return number


def _read_ratio(value: Any) -> Fraction:
    ratio = parse_ratio(value)
    _check_range(value, ratio, 1e-9, 1e9)
    return _short(value, ratio)


def _write_fraction(number: Fraction) -> int | float | str:
    """As a number where its decimal digits are exact, or else as text such as 13/3."""
    if number.denominator == 1:
        return int(number)
    return float(number) if Fraction(repr(float(number))) == number else str(number)


def tolerance(least: float, most: float) -> Reader:
    """An exact fraction of one. A bare number, `least` and `most` are in percent."""

    def read(value: Any) -> Fraction:
        fraction = parse_percent(value)
        _check_range(value, fraction * 100, least, most, "%")
        return _short(value, fraction)

    return Reader(read, _NUMBER_OR_TEXT, lambda fraction: f"{_write_fraction(fraction * 100)}%")


def share(least: float, most: float) -> Reader:
    """A fraction of one, or a percentage with its sign."""

    def read(value: Any) -> float:
        refuse_two_numbers(value)
        number, unit = split_quantity(value)
        if not unit and number > min(most, _MOST_BARE_SHARE):
            message = f"{shown(value)} is too large: a bare number is a fraction of one"
            raise InputError(message, remedy=f"For a percentage, write {float(number):g}%.")
        fraction = parse_percent(value) if unit else number
        _check_range(value, fraction * 100, least * 100, most * 100, "%")
        return round(float(fraction), 12)

    return Reader(read, _NUMBER_OR_TEXT, lambda fraction: f"{Decimal(repr(fraction)).scaleb(2):f}%")


def price(least: float, most: float) -> Reader:
    """An amount with no currency, which keeps its written digits."""

    def read(value: Any) -> Decimal:
        if isinstance(value, str) and re.search(r"[$€£¥]|[A-Z]{3}", value):
            remedy = "Give the amount alone, and the currency under the key 'currency'."
            raise InputError(f"{shown(value)} is not a plain amount", remedy=remedy)
        amount = parse_decimal(value)
        _check_range(value, float(amount), least, most)
        _short(value, Fraction(amount))
        return amount

    return Reader(read, _NUMBER_OR_TEXT, lambda amount: f"{amount:f}")


def _read_format(value: Any) -> int:
    if parse_number(value) != 1:
        raise InputError("this version reads format 1 only", remedy="Upgrade gear-configurator.")
    return 1


def _read_flag(value: Any) -> bool:
    flag = _FLAGS.get(value.strip().casefold()) if isinstance(value, str) else value
    if not isinstance(flag, bool):
        raise InputError(f"{shown(value)} is not true or false", remedy="Write true or false.")
    return flag


def _read_label(value: Any) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        parse_fraction(value)
        return str(value)
    if not isinstance(value, str):
        raise InputError(f"{shown(value)} is not text", remedy="Put it in quotes.")
    if len(value) > MAX_NAME_CHARS:
        raise LimitError(f"is longer than the limit of {MAX_NAME_CHARS} characters", remedy="Shorten it.")
    if re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff]", value):
        raise InputError(f"{shown(value)} holds a control character", remedy="Remove it.")
    if not value.strip():
        raise InputError("is blank", remedy="Give a value, or leave the key out.")
    return value.strip()


def _read_name(value: Any) -> str:
    if name := fold_name(_read_label(value)):
        return _read_label(name)
    raise InputError(f"{shown(value)} is not a name", remedy="Use letters, digits and underscores.")


def _read_setting(value: Any) -> bool | int | float | str:
    if isinstance(value, bool):
        return value
    if isinstance(value, str):
        return _read_label(value)
    number = parse_fraction(value)
    _check_range(value, number, -1e15, 1e15)
    return int(number) if isinstance(value, int) else float(number)


_TEXT = {"type": "string", "minLength": 1, "maxLength": MAX_NAME_CHARS}

READERS = {
    "flag": Reader(_read_flag, {"anyOf": [{"type": "boolean"}, {"enum": list(_FLAGS)}]}),
    "text": Reader(_read_label, {**_TEXT, "type": ["string", "number"]}),
    "name": Reader(_read_name, _TEXT),
    "code": Reader(lambda value: _read_label(_read_label(value).upper()), _TEXT),
    "ratio": Reader(_read_ratio, _NUMBER_OR_TEXT, _write_fraction),
    "setting": Reader(_read_setting, {"type": ["number", "boolean", "string"]}),
    "format": Reader(_read_format, {"const": 1}),
}
"""For the types of key that have no range or words."""

Label = Annotated[str, READERS["text"]]
