"""How a seller's paper looks."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import field

from configurator.errors import InputError, suggest
from configurator.frozen import frozen
from configurator.inputs.text import shown

__all__ = ["Letterhead"]

_PAPERS = ("a4", "letter")


@frozen
class Letterhead:
    logo: bytes | None = field(default=None, repr=False)  # a PNG, JPEG, GIF, WebP or SVG file's content
    colour: str | None = None  # such as "#0a5c8a"
    paper: str = "a4"
    fonts: Sequence[str | os.PathLike[str]] = ()  # files or folders, for scripts that our own fonts lack

    def __post_init__(self) -> None:
        if self.colour is not None and not re.fullmatch("#([0-9a-fA-F]{3}){1,2}", self.colour):
            remedy = "Give it in hexadecimal, such as '#0a5c8a'."
            raise InputError(f"{shown(self.colour)} is not a colour", field="colour", remedy=remedy)
        if self.paper not in _PAPERS:
            remedy = suggest(self.paper, _PAPERS)
            raise InputError(f"{shown(self.paper)} is not a paper size", field="paper", remedy=remedy)
