"""The record of one requirement key, built in or a user's option. docs/keys.md describes its fields."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Annotated, Any, Literal, Self, TypeAlias, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator
from pydantic.json_schema import SkipJsonSchema

from configurator.errors import InputError
from configurator.inputs import fields
from configurator.inputs.cycle_key import CYCLE_READER
from configurator.inputs.documents import Refusal
from configurator.inputs.text import squashed
from configurator.limits import MAX_QUANTITY_CHARS

__all__ = ["OPTION_FIELDS", "OPTION_TYPES", "Form", "Key", "title_of"]

OPTION_TYPES = ("flag", "number", "whole", "word", "text")
"""The types that a rule file can give."""

_T = TypeVar("_T")
# Rule files cannot give these fields, so their schema leaves them out.
_BuiltIn: TypeAlias = Annotated[_T, SkipJsonSchema()]
_Number: TypeAlias = int | Annotated[float, Field(allow_inf_nan=False)]
_Type: TypeAlias = Literal[
    "flag", "number", "whole", "word", "text",
    "name", "code", "ratio", "tolerance", "share", "price", "setting", "format", "section", "cycle",
]  # fmt: skip
_Among: TypeAlias = Literal[
    "families", "materials", "teeth", "variables", "values", "options", "applications", "makers", "series"
]


def title_of(name: str) -> str:
    """A name as a label: right_angle is "Right angle", and ring2 is "Ring 2"."""
    words = name.replace("_", " ")
    words = f"{words[:-1]} 2" if words[-2:-1].islower() and words.endswith("2") else words
    return words[:1].upper() + words[1:]


@cache
def _letters(aliases: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(squashed, aliases))


def _labelled(words: Any) -> Any:
    if not isinstance(words, list):
        return words
    for index, word in enumerate(words):
        if not isinstance(word, str):
            raise Refusal("is not text", "Put it in quotes.", [index])
    return {word: title_of(word) for word in words}


def _about(description: str, default: Any = None) -> Any:
    return Field(default, description=description)


class _Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Form(_Record):
    """How the web form shows a key, where its type does not say."""

    control: Literal["chips", "take_offs"] | None = None
    offer: tuple[_Number | str, ...] | None = None
    open_ended: bool = False
    shown_for: tuple[str, ...] | None = None
    placeholder: str | None = None
    suffix: str | None = None
    hint: str | None = None
    wide: bool = False


class Key(_Record):
    """A key of the requirement: what it takes, how it is shown, and how it bears on the designs."""

    name: _BuiltIn[str] = ""  # dotted; see `named`
    is_shorthand: _BuiltIn[bool] = False  # an option that was declared by its default alone

    type: _Type = Field(description="What it takes.", json_schema_extra={"enum": [*OPTION_TYPES]})
    unit: str = _about("Of a number. Other units of the same kind are converted to it.", "")
    range: tuple[_Number, _Number] = _about("The least and the most allowed.", (-(10**15), 10**15))
    words: Annotated[
        dict[str, str], BeforeValidator(_labelled, json_schema_input_type=list[str] | dict[str, str])
    ] = Field(default_factory=dict, description="The words allowed, as a list or each with its label.")
    default: Any = _about("Without one, rules see the key as unknown until it is given.")
    reason: _BuiltIn[str] = ""
    required: _BuiltIn[bool] = False
    many: _BuiltIn[bool] = False
    span: _BuiltIn[bool] = False
    by_name: _BuiltIn[bool] = False
    among: _BuiltIn[_Among | None] = None
    model: _BuiltIn[str] = ""
    shorthand: _BuiltIn[str] = ""
    place: _BuiltIn[int] = 1000

    label: str = _about("On the form. Default: from the name.", "")
    description: str = _about("What the key means.", "")
    noun: str = _about("What sentences call it. Default: from the name.", "")
    group: str = _about("The title of its group on the form.", "")
    spellings: tuple[str, ...] = _about("Other names of its column in a batch.", ())
    column: _BuiltIn[bool] = True
    short_spellings: _BuiltIn[tuple[str, ...]] = ()
    loose_spellings: _BuiltIn[tuple[str, ...]] = ()
    reduction_spellings: _BuiltIn[tuple[str, ...]] = ()
    aliases: _BuiltIn[dict[str, tuple[str, ...]]] = Field(default_factory=dict)
    written_as: _BuiltIn[tuple[str, ...]] = ()
    fractions: _BuiltIn[bool] = True
    telltales: _BuiltIn[tuple[str, ...]] = ()
    takes_pitch: _BuiltIn[bool] = False
    bare: _BuiltIn[bool] = False
    form: _BuiltIn[Form | None] = Field(default_factory=Form.model_construct)
    sheet: _BuiltIn[Literal["given", "always", "never", "rows", "unnamed"]] = "given"

    role: Literal["limit", "filter", "permission"] | None = _about("How it bears on the designs.")
    bound: Literal["most", "least"] | None = _about("Whether a limit is the most or the least allowed.")
    figure: str = _about("Where a design has the figure, such as stages.details.noise_db.", "")
    loosest: Any = _about("The value that lets every design pass. Default: the end of a limit's range.")
    permits: Any = _about("The value that gives a permission. Default: true.")
    demand: str = _about("Its words in a conflict. {} is the value.", "")
    remedy: str = _about("The sentence that suggests a permission.", "")
    order: _BuiltIn[int | None] = None
    bounds_search: _BuiltIn[bool] = False
    needs_made_to_order: _BuiltIn[bool] = False
    adds_sets: _BuiltIn[bool] = False
    listed: _BuiltIn[int | None] = None

    @property
    def path(self) -> tuple[str, ...]:
        return tuple(self.name.split("."))

    @property
    def is_choice(self) -> bool:
        """Whether one can ask which of its values still lead to a design."""
        is_role_count = self.among == "teeth"
        return self.listed is not None or is_role_count or bool(self.role and self.values)

    @property
    def values(self) -> list[Any]:
        """Every value of a flag or a word. Empty for other types."""
        return [False, True] if self.type == "flag" else list(self.words) if self.type == "word" else []

    @property
    def reader(self) -> fields.Reader:
        """Of one value: an item of a list, or an end of a range."""
        match self.type:
            case "number":
                reader = fields.measured(self.unit, *self.range, self.fractions)
                return fields.or_pitch(reader) if self.takes_pitch else reader
            case "whole":
                return fields.whole(int(self.range[0]), int(self.range[1]))
            case "word":
                return fields.one_of(tuple(self.words))
            case "share" | "price" | "tolerance":
                return getattr(fields, self.type)(*self.range)  # type: ignore[no-any-return]
            case "cycle":
                return CYCLE_READER
        return fields.READERS[self.type]

    def meaning(self, text: str) -> str | None:
        """The value that this text is another spelling of, by `aliases` or `written_as`."""
        if not (self.aliases or self.written_as) or len(text) > MAX_QUANTITY_CHARS:
            return None
        if text in self.words:
            return None
        letters = squashed(text)
        for value, aliases in self.aliases.items():
            if letters in _letters(aliases):
                return value
        if re.fullmatch(r"[\d.]+( [a-zA-Z·]+)?", text):  # no form is so plain
            return None
        text = unicodedata.normalize("NFKC", text).strip()
        found = (re.fullmatch(pattern, text, re.IGNORECASE) for pattern in self.written_as)
        return next((each[1] for each in found if each), None)

    def text(self, value: Any, digits: int = 10) -> str:
        """One value with its unit: "5 kg", "90%", "true"."""
        if isinstance(value, bool):
            return str(value).lower()
        if self.type in ("share", "tolerance"):
            return f"{float(value) * 100:.{min(digits, 4)}g}%"
        number = f"{value:.{digits}g}" if isinstance(value, float) else str(value)
        unit = "" if self.bare else self.unit
        return number + ("" if unit in ("", "°", "%") else " ") + unit

    def figures(self, design: object) -> list[Any]:
        """What a design has at `figure`: a value for each stage or part on the way. None is left out."""
        found = [design] if self.figure else []
        for step in self.figure.split("."):
            inner = (at.get(step) if isinstance(at, Mapping) else getattr(at, step, None) for at in found)
            found = [each for at in inner for each in (at if isinstance(at, list) else [at])]
        return [each for each in found if each is not None]

    def named(self, name: str, group: str) -> Self:
        """The record under its dotted name, with all that follows from the name filled in."""
        leaf = name.rpartition(".")[2]
        noun = self.noun or leaf.replace("_", " ")
        implied: dict[str, Any] = {"label": title_of(leaf), "noun": noun, "group": group}
        if self.type == "section":
            implied["model"] = leaf.title().replace("_", "")
        if self.role == "limit":
            implied["demand"] = f"{'an' if noun[0] in 'aeiou' else 'a'} {noun} of at {self.bound} {{}}"
            implied["loosest"] = self.range[self.bound == "most"]
        elif self.role == "filter":
            implied["demand"] = f"{name.replace('options.', 'the option ')}: {{}}"
        elif self.role == "permission":
            implied["permits"] = True
            implied["remedy"] = f"Set {name} to {self.text(True if self.permits is None else self.permits)}."
        unstated = {field: value for field, value in implied.items() if getattr(self, field) in (None, "")}
        return self.model_copy(update={"name": name, **unstated})

    @model_validator(mode="after")
    def _check_and_read(self) -> Self:
        for mistake in _mistakes(self):
            raise mistake
        holds_one_value = not (self.type == "section" or self.many or self.span or self.by_name)
        for field in ("default", "loosest", "permits") if holds_one_value and not self.is_shorthand else ():
            if self.__dict__[field] is not None:
                try:
                    self.__dict__[field] = self.reader.read(self.__dict__[field])
                except InputError as error:
                    raise Refusal(error.message, error.remedy, [field]) from None
        return self


OPTION_FIELDS = tuple(name for name, field in Key.model_fields.items() if field.description)
"""The fields that a rule file can give."""


def _mistakes(key: Key) -> Iterator[Refusal]:
    given, is_number = key.model_fields_set, key.type in ("number", "whole", "share", "price", "tolerance")
    for field, fits, owner in (
        ("unit", key.type in ("number", "tolerance"), "'type: number'"),
        ("range", is_number, "a number"),
        ("words", key.type in ("word", "name") or key.by_name, "'type: word'"),
        ("bound", key.role == "limit", "'role: limit'"),
        ("permits", key.role == "permission", "'role: permission'"),
    ):
        if field in given and not fits:
            yield Refusal(f"this is only for {owner}", "Remove it, or change the record.", [field])
    if key.range[0] > key.range[1]:
        yield Refusal("the least is above the most", "Swap them.", ["range"])
    if key.type == "word" and not key.words:
        yield Refusal("a word needs its words", "Add them, as in 'words: [oil, grease]'.", ["words"])
    if key.role == "limit" and not is_number:
        yield Refusal("a limit is a number", "Use 'type: number', or 'role: filter'.", ["role"])
    if key.role == "limit" and not key.bound:
        yield Refusal("a limit needs its bound", "Add 'bound: most' or 'bound: least'.", ["bound"])
    if key.role == "permission" and key.type != "flag" and key.permits is None:
        yield Refusal("a permission needs the value that gives it", "Add it as 'permits'.", ["permits"])
