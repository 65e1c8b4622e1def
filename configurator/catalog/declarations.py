"""The YAML that declares kinds of part, as it is written."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

__all__ = ["REMARK", "Check", "Column", "Declaration", "KindsFile", "Role"]

REMARK = "remark"
"""The role of any number of columns that are not read."""


class _Spec(BaseModel):
    # Deferred, as a plain start finds them in the cache and needs no validator.
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, defer_build=True)


class Column(_Spec):
    """What a column holds, and how people write it."""

    type: Literal["number", "whole", "ratio", "efficiency", "flag", "word", "name", "text"] = "number"
    unit: str | None = None
    description: str = ""
    spellings: tuple[str, ...] = ()
    """Other headers, without a unit."""
    symbols: tuple[str, ...] = ()
    """Headers of makers' tables, such as n1. A kind with `by_full_name` leaves them to the user."""
    words: dict[str, tuple[str, ...]] | None = None
    """Each allowed word, with its other spellings."""
    prefixes: str = ""
    takes_pitch: bool = False  # a diametral pitch such as "20 DP" stands for its module
    """Characters that may stand before a number, as in m2 or N8."""
    min: float | None = None
    """Without it a number must be above zero, unless it is a temperature."""
    max: float | None = None
    identity: bool = False
    """With another value it is another part."""
    by_speed: Literal["falls", "any"] | None = None
    """A rating by input speed, and how it may change as the speed rises."""
    lowest_holds: bool = False
    """A table by speed may give several values."""
    top_speed_of: str = ""
    """If it is not given, it is the last speed of this rating."""


class Check(_Spec):
    """What must hold between the figures of one part. It is passed over if one of them is unknown."""

    require: str
    message: str = ""
    doubt: bool = False
    """A failure is noted, and does not stop a load."""
    number: str = ""
    """A pattern for the start of part numbers. Its named groups become figures."""


class Declaration(_Spec):
    """A kind, or a group of columns that kinds share. docs/catalogs.md explains each key."""

    description: str = ""
    uses: tuple[str, ...] = ()
    columns: dict[str, Column] = Field(default_factory=dict)
    required: tuple[str, ...] = ()
    by_full_name: tuple[str, ...] = ()
    own_columns: tuple[str, ...] = ()
    lower_bound_prefix: str = ""
    told_by: tuple[str, ...] = ()
    not_told_with: tuple[str, ...] = ()
    called: dict[str, dict[str, str]] = Field(default_factory=dict)
    filler_words: tuple[str, ...] = ()
    hinted_by: tuple[str, ...] = ()
    rated_by: tuple[str, ...] = ()
    listed_by: tuple[str, ...] = ()
    gives_way: bool = False
    numbered_by: str = ""
    defaults: dict[str, str] = Field(default_factory=dict)
    speed_from: str = ""
    assumes: dict[str, float] = Field(default_factory=dict)
    define: dict[str, str] = Field(default_factory=dict)
    checks: tuple[str | Check, ...] = ()
    describe: tuple[str, ...] = ()
    headline: tuple[str, ...] = ()
    ask_for: tuple[str, ...] = ()


class Role(_Spec):
    """The headers of a column that is no figure, such as the part number or the price."""

    spellings: tuple[str, ...] = ()
    fallbacks: tuple[str, ...] = ()


class KindsFile(_Spec):
    format: Literal[1] = 1
    roles: dict[str, Role] = Field(default_factory=dict)
    columns: dict[str, Column] = Field(default_factory=dict)
    column_groups: dict[str, Declaration] = Field(default_factory=dict)
    part_kinds: dict[str, Declaration] = Field(default_factory=dict)
