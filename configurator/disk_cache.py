"""Keeps what is read from the built-in files, so that the next start need not parse and check them again.

Users' files are never kept. Whatever goes wrong with the cache, the files are simply read.
"""

from __future__ import annotations

import hashlib
import os
import pickle
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path
from typing import BinaryIO, TypeVar

import numpy
import pydantic

_Value = TypeVar("_Value")
_VARIABLE = "CONFIGURATOR_CACHE"
_UNUSED_FOR_S = 30 * 24 * 3600
_STAMPS: list[object] = []  # of all the code and data that this process has read


def kept(name: str, source: Path, read: Callable[[], _Value]) -> _Value:
    """What `read` makes of the folder `source`, as long as neither that nor the code has changed."""
    if (folder := _folder()) is None:
        return read()
    path = folder / f"{name}-{zlib.crc32(os.fsencode(f'{source}{sys.prefix}')):08x}.pickle"
    stamp = (sys.version, numpy.__version__, pydantic.VERSION, _code_stamp(), _stamp(str(source)))
    if stamp not in _STAMPS:
        _STAMPS.append(stamp)
    with suppress(Exception), path.open("rb") as file:  # a damaged pickle can raise anything
        if _is_only_ours(os.fstat(file.fileno())) and pickle.load(file) == stamp:
            value: _Value = pickle.load(file)
            return value
    value = read()
    with suppress(OSError):
        _write(path, pickle.dumps(stamp) + pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
    return value


class Store:
    """A folder of entries that follow from all that `kept` has read so far. The least recently used go."""

    def __init__(self, name: str, most_bytes: int) -> None:
        folder = _folder()
        self._folder = folder and folder / name
        self._most_bytes = most_bytes
        self._stamp = _digest(repr(_STAMPS))

    def entries(self, group: str) -> Iterator[tuple[str, BinaryIO]]:
        """Each with its name, and open."""
        prefix = _digest(self._stamp + group)
        for name in (name for name in self._names if name.startswith(prefix)):
            with suppress(OSError), open(os.path.join(self._folder or "", name), "rb") as file:
                if _is_only_ours(os.fstat(file.fileno())):
                    yield name, file

    def note_use(self, name: str) -> None:
        with suppress(OSError):
            os.utime(os.path.join(self._folder or "", name))

    def add(self, group: str, key: str, content: bytes) -> None:
        """It replaces an entry of the same group and key."""
        if self._folder:
            name = _digest(self._stamp + group) + _digest(key)
            with suppress(OSError):
                self._folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                _replace(self._folder / name, content)
                self._names.add(name)

    def trim(self) -> None:
        with suppress(OSError):
            found = [(entry.stat(), entry.path) for entry in os.scandir(self._folder)] if self._folder else []
            total_bytes = 0
            for status, path in sorted(found, key=lambda each: -each[0].st_mtime_ns):
                total_bytes += status.st_size
                if total_bytes > self._most_bytes:
                    os.unlink(path)

    @cached_property
    def _names(self) -> set[str]:
        with suppress(OSError):
            return set(os.listdir(self._folder) if self._folder else ())
        return set()


def _digest(text: str) -> str:
    return hashlib.blake2b(text.encode(errors="backslashreplace"), digest_size=12).hexdigest()


def _folder() -> Path | None:
    if _VARIABLE in os.environ:
        return Path(os.environ[_VARIABLE]) if os.environ[_VARIABLE] else None
    base = (
        os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    )
    return Path(base, "gear-configurator") if os.path.isabs(base) else None


def _is_only_ours(status: os.stat_result) -> bool:
    """A pickle can run code, so nobody else may have written it."""
    return not hasattr(os, "geteuid") or (status.st_uid == os.geteuid() and not status.st_mode & 0o022)


@cache
def _code_stamp() -> list[tuple[str, int, int]]:
    return _stamp(os.path.dirname(__file__))


def _stamp(folder: str) -> list[tuple[str, int, int]]:
    found = []
    for entry in os.scandir(folder):
        if not entry.is_dir():
            status = entry.stat()
            found.append((entry.path, status.st_mtime_ns, status.st_size))
        elif entry.name not in ("__pycache__", "data"):
            found += _stamp(entry.path)
    return sorted(found)


def _write(path: Path, content: bytes) -> None:
    for old in path.parent.glob("*-????????.pickle"):  # of installations that are gone
        if old.stat().st_mtime < time.time() - _UNUSED_FOR_S:
            old.unlink()
    _replace(path, content)


def _replace(path: Path, content: bytes) -> None:
    """At once, so that another process never reads half a file."""
    import tempfile

    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    handle, temporary = tempfile.mkstemp(dir=path.parent, prefix=".", suffix=path.name)
    with os.fdopen(handle, "wb") as file:
        file.write(content)
    os.replace(temporary, path)
