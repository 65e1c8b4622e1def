"""YAML and JSON files as data that remembers its lines, and pydantic's errors in plain words."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from types import UnionType
from typing import TYPE_CHECKING, Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ValidationError

from configurator.errors import InputError, LimitError, raise_all, suggest
from configurator.frozen import frozen
from configurator.inputs.text import fold_name, read_text, shown
from configurator.inputs.trees import Keys, Tree, parse_json, parse_yaml
from configurator.limits import MAX_DOCUMENT_CHARS, MAX_NAME_CHARS

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

__all__ = ["Document", "Refusal", "parse_document", "read_document", "validate"]

Model = TypeVar("Model", bound=BaseModel)

_MOST_DESCRIBED = 100
_EXPECTED = {
    "bool": "true or false",
    "dict": "a mapping of keys to values",
    "float": "a number",
    "int": "a whole number",
    "list": "a list",
    "model": "a mapping of keys to values",
    "string": "text",
    "tuple": "a list",
}


@frozen
class Document:
    """Plain data from YAML or JSON. `Document(data)` wraps data that came from no file."""

    data: Any
    file: str | None = None
    notes: tuple[str, ...] = ()
    lines: Mapping[Keys, int] = field(default_factory=dict, repr=False)
    spellings: Mapping[Keys, str] = field(default_factory=dict, repr=False)
    """Numbers as they were written: 1.450 and 007 lose their zeros in `data`."""
    folder: str | None = None
    """Where the files that it names are. Only `read_document` sets it, so other data can open no file."""

    def line_of(self, keys: Sequence[str | int]) -> int | None:
        """The line of the deepest of these keys that the file has, in any letter case."""
        path = tuple(keys)
        if path in self.lines:
            return self.lines[path]
        found: Keys = ()
        for key in path:
            step = (*found, key)
            if step not in self.lines:
                siblings = (known for known in self.lines if len(known) == len(step) and known[:-1] == found)
                step = next((known for known in siblings if _folded(known[-1]) == _folded(key)), ())
            if not step:
                break
            found = step
        return self.lines.get(found)

    def error(self, keys: Sequence[str | int], message: str, remedy: str | None = None) -> InputError:
        """An error that names the file, the line and the dotted field."""
        dotted = ".".join(str(key)[:60] for key in keys) or None
        return InputError(message, file=self.file, line=self.line_of(keys), field=dotted, remedy=remedy)

    def refused(self, keys: Sequence[str | int], refusal: Refusal) -> InputError:
        """The error for a refusal of the part at `keys`."""
        error = self.error((*keys, *refusal.keys), str(refusal), refusal.remedy)
        kind = LimitError if refusal.limit else InputError
        return kind(error.message, file=error.file, line=error.line, field=error.field, remedy=error.remedy)


class Refusal(ValueError):
    """Raise this in a pydantic validator to give `validate` a remedy, and keys below the one validated."""

    def __init__(
        self, message: str, remedy: str | None = None, keys: Sequence[str | int] = (), *, limit: bool = False
    ) -> None:
        super().__init__(message)
        self.remedy = remedy
        self.keys = tuple(keys)
        self.limit = limit
        self.others: Sequence[Refusal] = ()


def read_document(path: str | os.PathLike[str]) -> Document:
    """Read a YAML or JSON file."""
    text, notes = read_text(path)
    document = parse_document(text, os.fspath(path))
    return replace(document, notes=notes + document.notes, folder=os.path.dirname(path))


def parse_document(text: str, file: str | None = None) -> Document:
    """Parse YAML or JSON. Scalars follow YAML 1.2: 6:1, no and dates stay text, and 010 is ten."""
    if len(text) > MAX_DOCUMENT_CHARS:
        message = f"is longer than the limit of {MAX_DOCUMENT_CHARS:,} characters"
        raise LimitError(message, file=file, remedy="Split it.")
    tree = _parse(text.lstrip("\ufeff"), file)
    return Document(tree.data, file, tuple(tree.notes), tree.lines, tree.spellings)


def validate(
    model_class: type[Model], document: Document, keys: Sequence[str | int] = (), *, every: bool = False
) -> Model:
    """Validate the part of the document at `keys`. The first mistake becomes an InputError.

    With `every`, the rest are its `others`. That suits a model whose unions choose their branch first.
    """
    data = document.data
    for key in keys:
        data = data[key]
    try:
        return model_class.model_validate(data)
    except ValidationError as failure:
        mistakes = failure.errors(include_url=False)
    if not every:
        mistakes = [_most_telling(model_class, mistakes)]
    errors = []
    for mistake in mistakes[:_MOST_DESCRIBED]:
        path, owners = _follow(model_class, mistake["loc"])
        at = (*keys, *(path if mistake["type"] == "missing" else _as_far_as_written(path, data)))
        if isinstance(cause := mistake.get("ctx", {}).get("error"), Refusal):
            errors += [document.refused(at, refusal) for refusal in (cause, *cause.others)]
        else:
            errors.append(document.error(at, *_describe(mistake, owners)))
    raise_all(errors)
    raise AssertionError("pydantic failed without a mistake")


def _most_telling(model_class: type[BaseModel], mistakes: list[ErrorDetails]) -> ErrorDetails:
    # A misspelt key is the cause of the missing one. Of a union's branches, the deepest came closest.
    first = next((mistake for mistake in mistakes if mistake["type"] == "extra_forbidden"), mistakes[0])
    path = _follow(model_class, first["loc"])[0]
    for other in mistakes[:20]:
        other_path = _follow(model_class, other["loc"])[0]
        if len(other_path) > len(path) and other_path[: len(path)] == path:
            first, path = other, other_path
    return first


def _folded(key: object) -> str:
    return fold_name(str(key)[:MAX_NAME_CHARS])


def _parse(text: str, file: str | None) -> Tree:
    named_json = file is not None and file.lower().endswith(".json")
    if named_json or text.lstrip().startswith(("{", "[")):
        try:
            return parse_json(text, file)
        except json.JSONDecodeError as error:
            if named_json:
                remedy = "Check the commas, brackets and double quotes."
                message = f"is not valid JSON: {error.msg} (column {error.colno})"
                raise InputError(message, file=file, line=error.lineno, remedy=remedy) from None
    return parse_yaml(text, file)


def _describe(mistake: ErrorDetails, owners: list[Any]) -> tuple[str, str | None]:
    kind, value = mistake["type"], mistake["input"]
    if kind in ("extra_forbidden", "invalid_key"):
        known = {name for owner in owners for name in _fields(owner)}
        return "unknown key", suggest(str(mistake["loc"][-1]), known)
    if kind == "missing":
        return "this key is missing", "Add it."
    if kind == "literal_error":
        types = _inner_types(owners, mistake["loc"][-1]) if mistake["loc"] else []
        allowed = [str(word) for each in types if get_origin(each) is Literal for word in get_args(each)]
        remedy = f"Use {mistake['ctx']['expected']}."
        if allowed and isinstance(value, str):
            remedy = suggest(value, allowed)
        return f"{shown(value)} is not allowed", remedy
    expected = _EXPECTED.get(kind.partition("_")[0])
    if expected and kind.endswith(("_type", "_parsing", "_from_float")):
        return (
            f"{shown(value)} is not {expected}",
            "Put it in quotes." if expected == "text" else f"Give {expected}.",
        )
    message = mistake["msg"].removeprefix("Value error, ").removeprefix("Assertion failed, ")
    return message.replace("Input should", f"{shown(value)} should", 1), None


def _follow(model_class: type[BaseModel], location: Keys) -> tuple[Keys, list[Any]]:
    """The user's keys in pydantic's location, which also names union branches, and the last key's owners."""
    path: list[Any] = []
    types: list[Any] = [model_class]
    owners = types
    branch_follows = False
    for position, key in enumerate(location):
        if branch_follows or key == "[key]":
            branch_follows = False
            named = [each for each in types if getattr(each, "__name__", None) == key]
            types = named or types
            continue
        path.append(key)
        owners, types = types, _inner_types(types, key)
        following = location[position + 1 : position + 2]
        branch_follows = len(types) > 1 and all(isinstance(name, str) for name in following)
    return tuple(path), owners


def _as_far_as_written(path: Keys, data: Any) -> Keys:
    """The path without the keys that a shorthand added: `stages: 4` has no `min`."""
    for depth, key in enumerate(path):
        if isinstance(data, Mapping):
            spelt = (name for name in data if isinstance(name, str) and fold_name(name) == key)
            written = key if key in data else next(spelt, None)
            if written is None:
                break
            data = data[written]
        elif isinstance(data, list | tuple) and isinstance(key, int) and key < len(data):
            data = data[key]
        elif isinstance(data, str | int | float):
            return path[:depth]
        else:
            break
    return path


def _fields(owner: Any) -> dict[str, Any]:
    if get_origin(owner) is None and isinstance(owner, type) and issubclass(owner, BaseModel):
        return {info.alias or name: info.annotation for name, info in owner.model_fields.items()}
    return {}


def _inner_types(owners: list[Any], key: Any) -> list[Any]:
    found: list[Any] = []
    for owner in owners:
        arguments = get_args(owner)
        if key in _fields(owner):
            found += _branches(_fields(owner)[key])
        elif arguments and get_origin(owner) is not Literal:
            is_mapping = get_origin(owner) in (dict, Mapping)
            if is_mapping or isinstance(key, int):
                found += _branches(arguments[-1] if is_mapping else arguments[0])
    return found


def _branches(annotation: Any) -> list[Any]:
    origin = get_origin(annotation)
    if origin is Annotated:
        return _branches(get_args(annotation)[0])
    if origin in (Union, UnionType):
        return [branch for member in get_args(annotation) for branch in _branches(member)]
    return [] if annotation is type(None) else [annotation]
