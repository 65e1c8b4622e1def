"""Files as text, in the encodings that editors and spreadsheets save."""

from __future__ import annotations

import codecs
import os
import re
import reprlib
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from configurator.errors import InputError, LimitError
from configurator.limits import MAX_FILE_BYTES

__all__ = [
    "Text",
    "code_page",
    "decode_text",
    "fold_name",
    "read_bytes",
    "read_text",
    "shown",
    "squashed",
    "stated_code_page",
]

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_SAVE_AS_UTF8 = "Save the file as UTF-8."
_NAME_THE_CODE_PAGE = "name its code page, such as --encoding cp1251, gbk or cp949, or save it as UTF-8."
_SAMPLE_CHARS = 200_000
_CODE_PAGE: ContextVar[str | None] = ContextVar("code_page", default=None)

# What the bytes of each code page look like when they are read as the other one. General detectors need
# more to go on than the one "·" of a typical requirement.
_ODD_IN_WESTERN = r"[ƒ†‡ˆ‰‹›˜‚¤¦¨¬¯¸¶]|[^\x00-\x7f]{3}|[A-Za-z]¥[A-Za-z]|[„•ŒŽ‘“][^\x00-\x7f]"
_ODD_IN_JAPANESE = (
    r"[\x80\ue000-\uf8ff]"
    r"|(?<![^\x00-\x7f])[\uff61-\uff64\uff66-\uff9f]{1,2}(?![^\x00-\x7f])"
    r"|(?<![^\x00-\x7f])[\u4e00-\u9fff](?![^\x00-\x7f])"
)


class Text(NamedTuple):
    """A file's text, with a note for each thing that had to be inferred."""

    text: str
    notes: tuple[str, ...] = ()


@contextmanager
def code_page(encoding: str | None) -> Iterator[None]:
    """Within this, text that is not Unicode is read in this encoding. None changes nothing."""
    try:
        "a".encode(encoding or "ascii")
    except (LookupError, ValueError):
        remedy = "Give a code page, such as cp1251 (Cyrillic), gbk or big5 (Chinese), or cp949 (Korean)."
        raise InputError(f"{shown(encoding)} is not an encoding", field="encoding", remedy=remedy) from None
    token = _CODE_PAGE.set(encoding or _CODE_PAGE.get())
    try:
        yield
    finally:
        _CODE_PAGE.reset(token)


def stated_code_page() -> str | None:
    """The one in force, to hand to another process."""
    return _CODE_PAGE.get()


def read_text(path: str | os.PathLike[str]) -> Text:
    """Read Unicode, the stated code page, Windows-1252 or Shift-JIS. Lines end in a plain line feed."""
    return decode_text(read_bytes(path), os.fspath(path))


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """A file's content, up to the size limit."""
    file = os.fspath(path)
    try:
        with open(file, "rb") as stream:
            content = stream.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError("there is no such file", file=file, remedy="Check the path.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"cannot be read ({reason})", file=file, remedy="Name a readable file.") from None
    if len(content) > MAX_FILE_BYTES:
        raise LimitError(
            f"is larger than the limit of {MAX_FILE_BYTES:,} bytes", file=file, remedy="Split it."
        )
    return content


def decode_text(content: bytes, file: str | None = None) -> Text:
    """Decode a file's content as `read_text` does."""
    text, notes = _decode(content, file)
    if "\x00" in text:
        raise InputError("is not a text file", file=file, remedy="Save it as UTF-8 text.")
    # Some tools write the mark twice; DOS tools end a file with Ctrl-Z.
    text = text.lstrip("\ufeff").removesuffix("\x1a")
    return Text(text.replace("\r\n", "\n").replace("\r", "\n"), notes)


_FOLDED = re.compile(r"[a-z0-9]+(?:_[a-z0-9]+)*")


def fold_name(name: str) -> str:
    """A key, column or option in snake_case, whatever its letter case and separators."""
    if _FOLDED.fullmatch(name):
        return name
    return "_".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).casefold()))


def squashed(name: str) -> str:
    """Its letters and digits alone: "S.F." is sf."""
    return fold_name(name).replace("_", "")


def shown(value: object) -> str:
    """A user's value for a message, short whatever its size."""
    if isinstance(value, str):
        return repr(value if len(value) <= 60 else value[:57] + "…")
    if isinstance(value, bool) or value is None:
        return {True: "true", False: "false", None: "an empty value"}[value]
    if isinstance(value, dict):
        return "a mapping"
    if isinstance(value, list | tuple):
        return "a list"
    if isinstance(value, int) and value.bit_length() > 200:
        return "a huge number"
    return reprlib.repr(value)


def _decode(content: bytes, file: str | None) -> Text:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return Text(_decode_as(content, encoding, file))
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError("is a workbook or an archive, not text", file=file, remedy="Save it as UTF-8 text.")
    head = content[:2000]
    even_zeros, odd_zeros = head[0::2].count(0), head[1::2].count(0)
    if abs(even_zeros - odd_zeros) > len(head) / 8:
        encoding = "UTF-16-BE" if even_zeros > odd_zeros else "UTF-16-LE"
        note = f"{file or 'The text'} has no byte-order mark and was read as {encoding}."
        return Text(_decode_as(content, encoding, file), (note,))
    try:
        return Text(content.decode("utf-8"))
    except UnicodeDecodeError as error:
        if stated := _CODE_PAGE.get():
            return Text(_decode_as(content, stated, file))
        return _decode_code_page(content, file, line=content.count(b"\n", 0, error.start) + 1)


def _decode_as(content: bytes, encoding: str, file: str | None) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(f"is damaged {encoding} text", file=file, line=line, remedy=_SAVE_AS_UTF8) from None


def _decode_code_page(content: bytes, file: str | None, line: int) -> Text:
    readings = []
    for name, codec, odd in (
        ("Windows-1252", "cp1252", _ODD_IN_WESTERN),
        ("Shift-JIS", "cp932", _ODD_IN_JAPANESE),
    ):
        try:
            text = content.decode(codec)
        except UnicodeDecodeError:
            continue
        start = max(0, _first_foreign(text) - 1)
        readings.append((len(re.findall(odd, text[start : start + _SAMPLE_CHARS])), name, text))
    if not readings:
        message = "is not UTF-8, UTF-16, Windows-1252 or Shift-JIS text"
        raise InputError(message, file=file, line=line, remedy=f"To read it, {_NAME_THE_CODE_PAGE}")
    _, name, text = min(readings, key=lambda reading: reading[0])
    if name == "Windows-1252" and re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]", content):
        remedy = f"If it is all in one encoding, {_NAME_THE_CODE_PAGE}"
        raise InputError("mixes UTF-8 with another encoding", file=file, line=line, remedy=remedy)
    first = _first_foreign(text)
    sample = text[max(text.rfind("\n", 0, first) + 1, first - 12) : first + 12].splitlines()[0].strip()
    note = (
        f"{file or 'The text'} is not UTF-8 and was read as {name}, so line {line} has '{sample}'. "
        f"If that is wrong, {_NAME_THE_CODE_PAGE}"
    )
    return Text(text, (note,))


def _first_foreign(text: str) -> int:
    found = re.search(r"[^\x00-\x7f]", text)
    return found.start() if found else 0
