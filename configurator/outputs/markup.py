"""A document as a tree of HTML elements, in which a plain string is always text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from typing import TypeAlias

from configurator.frozen import frozen

__all__ = ["Content", "Element", "Html", "bullets", "html", "pairs", "sentence", "table", "tag"]


class Html(str):
    """Markup, which is not escaped again. In a document's body it is a drawing, as SVG."""


@frozen
class Element:
    name: str
    attributes: Mapping[str, str]
    children: Sequence[str | Element]


Content: TypeAlias = str | Element | Iterable["Content"] | None


def _flattened(content: Content) -> Iterator[str | Element]:
    if isinstance(content, str | Element):
        yield content
    else:
        for each in content or ():
            yield from _flattened(each)


def tag(name: str, *content: Content, kind: str = "", **attributes: str) -> Element:
    """`kind` is the element's class."""
    given = {key: value for key, value in {"class": kind, **attributes}.items() if value}
    return Element(name, given, list(filter(None, _flattened(content))))


def html(node: str | Element) -> str:
    if isinstance(node, str):
        return node if isinstance(node, Html) else escape(node)
    spelled = "".join(f' {key}="{escape(value)}"' for key, value in node.attributes.items())
    if node.name in ("br", "img"):
        return f"<{node.name}{spelled}>"
    return f"<{node.name}{spelled}>{''.join(map(html, node.children))}</{node.name}>"


def table(heads: Sequence[str], rows: Iterable[Content], kind: str) -> Element:
    head = tag("thead", tag("tr", (tag("th", name, scope="col") for name in heads)))
    return tag("table", head, tag("tbody", rows), kind=kind)


def pairs(entries: Iterable[tuple[str, Content]], kind: str = "") -> Element:
    """Names and their values. An entry with no value is left out."""
    return tag(
        "dl", (tag("div", tag("dt", name), tag("dd", value)) for name, value in entries if value), kind=kind
    )


def bullets(items: Iterable[Content], name: str = "ul") -> Element:
    return tag(name, (tag("li", item) for item in items))


def sentence(text: str) -> str:
    """With a capital, unless it starts with a symbol such as m2."""
    return text[:1].upper() + text[1:] if text[:2].replace(" ", "").isalpha() else text
