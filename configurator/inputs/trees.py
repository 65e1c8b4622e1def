"""YAML and JSON text into plain data, with the line of every key.

The tree is built from the parser's events, not by a loader: PyYAML's loaders recurse (the C one until
the process dies), keep the last of two equal keys, and read 6:1 as 361.
"""

from __future__ import annotations

import json
import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from configurator.errors import InputError, LimitError
from configurator.inputs.text import shown
from configurator.limits import MAX_QUANTITY_CHARS, MAX_YAML_ALIASES, MAX_YAML_DEPTH, MAX_YAML_NODES

__all__ = ["Keys", "Tree", "parse_json", "parse_yaml"]

Keys = tuple[Any, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS: dict[str, Any] = {
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **dict.fromkeys((".inf", ".Inf", ".INF", "+.inf"), float("inf")),
    **dict.fromkeys(("-.inf", "-.Inf", "-.INF"), float("-inf")),
    **dict.fromkeys((".nan", ".NaN", ".NAN"), float("nan")),
}
_NUMBER = re.compile(r"[-+]?(?:(?P<whole>[0-9]+)|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)")
_JSON_TOKEN = r'"(?:[^"\\]++|\\.)*+"|[\[\]{}\n]|[^\s,:\[\]{}"]+'
_STANDARD_TAG = "tag:yaml.org,2002:"
_TOO_DEEP = f"is nested deeper than the limit of {MAX_YAML_DEPTH} levels"
_NO_KEY = object()


@dataclass(slots=True)
class _Branch:
    """A list or mapping that is still open."""

    value: Any
    keys: Keys
    line: int
    anchor: str | None
    nodes_before: int
    height: int = 1
    key: Any = _NO_KEY


@dataclass(eq=False, repr=False)
class Tree:
    """Parsed data, built one node at a time within the limits."""

    file: str | None
    data: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)
    spellings: dict[Keys, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    branches: list[_Branch] = field(default_factory=list)
    _anchors: dict[str, tuple[Any, int, int]] = field(default_factory=dict)
    _nodes: int = 0
    _aliases: int = 0

    def error(self, message: str, line: int | None, remedy: str) -> InputError:
        return InputError(message, file=self.file, line=line, remedy=remedy)

    def scalar(self, text: str, plain: bool, line: int, anchor: str | None = None) -> None:
        value: Any = text
        if plain and text in _WORDS:
            value = _WORDS[text]
        elif plain and len(text) <= MAX_QUANTITY_CHARS and (number := _NUMBER.fullmatch(text)):
            value = int(text) if number["whole"] else float(text)
            self.spellings[self._next_keys()] = text
        if anchor:
            self._anchors[anchor] = (value, 1, 0)
        self._count(1, 0, line)
        self._add(value, line)

    def open(self, empty: Any, line: int, anchor: str | None = None) -> None:
        self._count(1, 1, line)
        self.branches.append(_Branch(empty, self._next_keys(), line, anchor, self._nodes - 1))

    def close(self) -> None:
        branch = self.branches.pop()
        if isinstance(branch.value, dict) and "<<" in branch.value:
            self._merge(branch)
        if branch.anchor:
            self._anchors[branch.anchor] = (branch.value, self._nodes - branch.nodes_before, branch.height)
        self._add(branch.value, branch.line, branch.height)

    def alias(self, anchor: str, line: int) -> None:
        if anchor not in self._anchors:
            message = f"the alias {shown('*' + anchor)} names no finished anchor"
            raise self.error(
                message, line, "Define the anchor above it, or put text that starts with * in quotes."
            )
        self._aliases += 1
        if self._aliases > MAX_YAML_ALIASES:
            raise self.limit(f"has more than the limit of {MAX_YAML_ALIASES:,} aliases", line)
        value, nodes, height = self._anchors[anchor]
        self._count(nodes, height, line)
        self._add(value, line, height)

    def limit(self, message: str, line: int | None) -> LimitError:
        return LimitError(message, file=self.file, line=line, remedy="Simplify the file, or split it.")

    def _count(self, nodes: int, height: int, line: int) -> None:
        self._nodes += nodes
        if self._nodes > MAX_YAML_NODES:
            raise self.limit(f"has more than the limit of {MAX_YAML_NODES:,} values, aliases included", line)
        if len(self.branches) + height > MAX_YAML_DEPTH:
            raise self.limit(_TOO_DEEP, line)

    def _next_keys(self) -> Keys:
        if not self.branches:
            return ()
        parent = self.branches[-1]
        if isinstance(parent.value, list):
            return (*parent.keys, len(parent.value))
        return (*parent.keys, None if parent.key is _NO_KEY else parent.key)

    def _add(self, value: Any, line: int, height: int = 0) -> None:
        if not self.branches:
            self.data = value
            return
        parent = self.branches[-1]
        if height >= parent.height:
            parent.height = height + 1
        if isinstance(parent.value, list):
            self.lines[*parent.keys, len(parent.value)] = line
            parent.value.append(value)
        elif parent.key is not _NO_KEY:
            parent.value[parent.key] = value
            parent.key = _NO_KEY
        elif height:
            remedy = "Put text that starts with { or [ in quotes."
            raise self.error("a key cannot be a list or a mapping", line, remedy)
        elif value in parent.value:
            keys = (*parent.keys, value)
            raise InputError(
                f"this key is repeated (first on line {self.lines[keys]})",
                file=self.file,
                line=line,
                field=".".join(str(key)[:60] for key in keys),
                remedy="Keep one of the two.",
            )
        else:
            parent.key = value
            self.lines[*parent.keys, value] = line

    def _merge(self, branch: _Branch) -> None:
        merged = branch.value.pop("<<")
        for source in merged if isinstance(merged, list) else [merged]:
            if not isinstance(source, dict):
                raise self.error("only mappings can be merged with <<", branch.line, "Write <<: *anchor.")
            for key, value in source.items():
                branch.value.setdefault(key, value)


def parse_json(text: str, file: str | None) -> Tree:
    """Raises json.JSONDecodeError if the text is not JSON."""
    tree = Tree(file)
    try:
        # Only the syntax is checked here. The json module gives no lines, and drops repeated keys.
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)
    except RecursionError:
        raise tree.limit(_TOO_DEEP, None) from None
    line = 1
    for match in re.finditer(_JSON_TOKEN, text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in "[{":
            tree.open([] if token == "[" else {}, line)
        elif token in "]}":
            tree.close()
        elif token[0] == '"':
            tree.scalar(json.loads(token), False, line)
        else:
            tree.scalar(token, True, line)
    return tree


def parse_yaml(text: str, file: str | None) -> Tree:
    tree = Tree(file)
    try:
        _feed_yaml(tree, text)
    except yaml.MarkedYAMLError as error:
        # The scanner looks ahead, so a recent libyaml meets its own, higher limit first.
        if "nesting depth" in str(error.problem):
            raise tree.limit(_TOO_DEEP, error.problem_mark.line + 1 if error.problem_mark else None) from None
        raise _syntax_error(tree, text, error) from None
    except (yaml.YAMLError, ValueError, OverflowError):
        control = re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise tree.error("holds a character that YAML does not allow", line, "Remove it.") from None
    return tree


def _feed_yaml(tree: Tree, text: str) -> None:
    documents = 0
    previous: Any = None
    event: Any
    for event in yaml.parse(text, Loader=_LOADER):
        kind = type(event)
        if kind is yaml.DocumentStartEvent:
            documents += 1
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            tree.close()
        elif isinstance(event, yaml.NodeEvent):
            node: Any = event
            line = node.start_mark.line + 1
            if documents > 1:
                if kind is yaml.ScalarEvent and not node.value:
                    continue
                raise tree.error("a second document starts here", line, "Put each in a file of its own.")
            if kind is yaml.AliasEvent:
                tree.alias(node.anchor, line)
            elif node.tag and node.tag.removeprefix(_STANDARD_TAG) not in ("str", "map", "seq"):
                remedy = "Remove the tag, or put text that starts with ! in quotes."
                raise tree.error(f"the tag {shown(node.tag)} is not supported", line, remedy)
            elif kind is yaml.ScalarEvent:
                if type(previous) is kind and node.start_mark.index - previous.end_mark.index == 1:
                    _check_split_number(tree, text, previous, node)
                tree.scalar(node.value, not node.style and not node.tag, line, node.anchor)
            else:
                tree.open({} if kind is yaml.MappingStartEvent else [], line, node.anchor)
        previous = event


def _check_split_number(tree: Tree, text: str, left: Any, right: Any) -> None:
    """Inside brackets a comma separates values, so {mass: 1,5} and [1,450 rpm] fall in two."""
    if left.style or right.style or not (left.value.lstrip("+-").isdigit() and right.value[:1].isdigit()):
        return
    start, end = left.start_mark.index, right.end_mark.index
    if text[left.end_mark.index] != ",":
        return
    written, line = shown(text[start:end]), right.start_mark.line + 1
    remedy = "Write one number like 1.5 or 1450, or two with a space after the comma."
    if isinstance(tree.branches[-1].value, dict):
        if text[end : end + 1] != ":":
            raise tree.error(f"{written} is ambiguous: inside braces a comma separates values", line, remedy)
    elif not tree.notes and (
        len(right.value) >= 3 or text[max(0, start - 2) : start] == ", " or text[end : end + 2] == ", "
    ):
        tree.notes.append(
            f"{tree.file or 'The text'}, line {line}: {written} was read as two values. {remedy}"
        )


def _syntax_error(tree: Tree, text: str, error: yaml.MarkedYAMLError) -> InputError:
    mark = error.problem_mark or error.context_mark
    line = mark.line + 1 if mark else None
    message = f"is not valid YAML: {error.problem}"
    if error.context and error.context_mark:
        message += f" ({error.context} from line {error.context_mark.line + 1})"
    remedy = "Check the indentation, brackets and quotes; put text that holds ': ' in quotes."
    if mark and text[mark.index : mark.index + 1] == "\t":
        remedy = "Indent with spaces, not tabs."
    elif re.search("[:-][\xa0\u3000]|\n *[\xa0\u3000]", text):
        remedy = "The file has no-break or full-width spaces, as copied text often does: use plain ones."
    return tree.error(message, line, remedy)
