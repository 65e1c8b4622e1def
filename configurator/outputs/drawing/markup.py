"""SVG elements as text. Everything is an attribute: no styles, scripts or ids, so it can be inlined."""

from __future__ import annotations

import re
import textwrap
import unicodedata
from html import escape

from configurator.frozen import frozen

__all__ = [
    "CENTRE_LINE",
    "INK",
    "MUTED",
    "PAPER",
    "RULE",
    "Column",
    "Panel",
    "arrow_head",
    "element",
    "escaped",
    "line",
    "number",
    "plain",
    "shifted",
    "text",
    "wrap",
]

INK, MUTED, RULE, PAPER = "#1c2733", "#52606d", "#c9d1d9", "#fff"
CENTRE_LINE = "9 2.5 1.5 2.5"
FONT_SIZE = 15  # 11 px when the sheet is shown 360 px wide
_NOT_IN_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@frozen
class Panel:
    """A piece of a drawing, with its top left corner at the origin."""

    markup: str
    height: float


class Column:
    """Stacks panels and paragraphs from the top down."""

    def __init__(self, width: float) -> None:
        self.width = width
        self.height = 0.0
        self._parts: list[str] = []

    def add(self, panel: Panel, *, gap: float = 0) -> None:
        self._parts.append(shifted(panel.markup, 0, self.height + gap))
        self.height += gap + panel.height

    def write(
        self, words: str, *, size: float = FONT_SIZE, indent: float = 0, gap: float = 0, **style: str
    ) -> None:
        self.height += gap
        for row in wrap(words, self.width - indent, size * (1.08 if "font_weight" in style else 1)):
            own_size = None if size == FONT_SIZE else size
            self._parts.append(text(indent, self.height + size, row, font_size=own_size, **style))
            self.height += size * 1.3

    def rule(self, gap: float) -> None:
        self.add(Panel(line(0, 0, self.width, 0, stroke=RULE), gap), gap=gap)

    def panel(self) -> Panel:
        return Panel("".join(self._parts), self.height)


def number(value: float, places: int = 1) -> str:
    digits = f"{value:.{places}f}"
    digits = digits.rstrip("0").rstrip(".") if places else digits
    return "0" if digits == "-0" else digits


def plain(words: str) -> str:
    """Without the characters that XML and DXF cannot hold."""
    return _NOT_IN_XML.sub(" ", words)


def escaped(words: str) -> str:
    return escape(plain(words))


def element(tag: str, children: str = "", /, **attributes: str | float | None) -> str:
    """`children` is markup, so text in it must be `escaped`. stroke_width becomes stroke-width."""
    written = "".join(
        f' {name.replace("_", "-")}="{escaped(value) if isinstance(value, str) else number(value, 2)}"'
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{tag}{written}>{children}</{tag}>" if children else f"<{tag}{written}/>"


def text(x: float, y: float, words: str, /, **attributes: str | float | None) -> str:
    return element("text", escaped(words), x=x, y=y, **attributes)


def line(x1: float, y1: float, x2: float, y2: float, /, **attributes: str | float | None) -> str:
    return element("path", d=f"M{number(x1)} {number(y1)}L{number(x2)} {number(y2)}", **attributes)


def arrow_head(tip: complex, heading: complex, colour: str = INK, length: float = 8) -> str:
    back = heading / abs(heading) * length
    corners = (tip, tip - back * (1 + 0.3j), tip - back * (1 - 0.3j))
    path = "L".join(f"{number(corner.real)} {number(corner.imag)}" for corner in corners)
    return element("path", d=f"M{path}Z", fill=colour)


def shifted(markup: str, x: float, y: float) -> str:
    return element("g", markup, transform=f"translate({number(x, 2)} {number(y, 2)})") if x or y else markup


def _letter_width(letter: str) -> float:
    """In font sizes, a little generous for Helvetica and its look-alikes."""
    if unicodedata.east_asian_width(letter) in "WF" or letter in "MWmw@":
        return 1.0
    return 0.74 if letter.isupper() else 0.32 if letter in " \xa0.,:/·fijlrt" else 0.58


def wrap(words: str, width: float, size: float = FONT_SIZE, most_rows: int = 6) -> list[str]:
    mean_width = sum(map(_letter_width, words)) / len(words) if words else 1
    letters = max(int(width / (size * mean_width)), 4)
    return textwrap.wrap(plain(words), letters, max_lines=most_rows, placeholder=" …", break_on_hyphens=False)
