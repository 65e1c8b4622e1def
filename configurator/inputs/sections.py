"""The models of the requirement and of its sections, built from the records of their keys."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self

from pydantic import Discriminator, Field, Tag, create_model, model_validator

from configurator.inputs.cycles import Cycle
from configurator.inputs.documents import Refusal
from configurator.inputs.fields import AnyCase, Many, Named
from configurator.inputs.keys import Key, builtin_keys
from configurator.inputs.mappings import FaceRange, LengthRange, RatioRange, Section, Span, StageSpan
from configurator.limits import MAX_TAKE_OFFS

if TYPE_CHECKING:
    from configurator.inputs.declared import (
        Connection,
        Duty,
        Environment,
        Limits,
        MadeToOrder,
        RequirementKeys,
        Shaft,
        TakeOff,
    )

__all__ = [
    "PYTHON_TYPES",
    "Connection",
    "Duty",
    "Environment",
    "FaceRange",
    "LengthRange",
    "Limits",
    "MadeToOrder",
    "RatioRange",
    "RequirementKeys",
    "Section",
    "Shaft",
    "Span",
    "StageSpan",
    "TakeOff",
]

PYTHON_TYPES: dict[str, Any] = {
    **dict.fromkeys(("text", "name", "code"), str),
    **dict.fromkeys(("whole", "format"), int),
    **dict.fromkeys(("number", "share"), float),
    **dict.fromkeys(("ratio", "tolerance"), Fraction),
    "flag": bool,
    "price": Decimal,
    "cycle": Cycle,
    "setting": bool | int | float | str,
}
_LISTS = {
    "text": Many(separator="[;,]"),
    "setting": Many(separator=None),
    "section": Many(MAX_TAKE_OFFS, distinct=False, separator=";"),
}


class _Connection(Section):
    @model_validator(mode="after")
    def _check_method(self) -> Self:
        method, given = self.__dict__["method"], self.model_fields_set
        if "pitch_diameter" not in given and method not in ("coupling", "spline"):
            message = f"the overhung load of a {method} connection needs its pitch diameter"
            raise Refusal(message, "Add it, such as 'pitch_diameter: 100 mm'.", ["pitch_diameter"])
        if "engagement" in given and method != "spline":
            raise Refusal(
                "only a spline has an engagement", "Remove it, or use 'method: spline'.", ["engagement"]
            )
        return self


class _Motor(Section):
    @model_validator(mode="after")
    def _settle_part(self) -> Self:
        """`part` becomes `any` or a number, or stays out for a motor that is known by its figures alone."""
        values, record = self.__dict__, builtin_keys()["motor.type"]
        part, figures = values["part"], self.model_fields_set - {"part", "type", "poles", "max_inertia_ratio"}
        word = part and (record.meaning(part) or part.casefold())
        if word in record.words and values["type"] not in (None, word):
            raise Refusal(f"contradicts the part '{part}'", "Keep one of the two.", ["type"])
        settled = {"type": word} if word in record.words else {}
        if settled or word == "any" or not (part or figures):
            if figures:
                message = "figures describe one motor, and this asks for any"
                raise Refusal(
                    message, "Name the part, or leave it out for a motor of your own.", [min(figures)]
                )
            settled["part"] = "any"
        if values["poles"]:
            if settled.get("type", values["type"]) not in (None, "induction"):
                raise Refusal("only induction motors are chosen by their poles", "Remove it.", ["poles"])
            settled["type"] = "induction"
        values.update(settled)
        self.model_fields_set.update(settled)
        return self


def _model(name: str, section: Key | None) -> Any:
    """Made once, and kept under its name in this module, where imports and pickle look for it."""
    if name not in globals():
        members = builtin_keys().members(section.name if section else "")
        fields: dict[str, Any] = {key.path[-1]: _field(key) for key in members}
        if section and section.shorthand:
            fields["shorthand"] = ClassVar[tuple[str, ...]], (section.shorthand,)
        base = {"Connection": _Connection, "Motor": _Motor}.get(name, Section)
        globals()[name] = create_model(name, __base__=base, __module__=__name__, **fields)
    return globals()[name]


def _field(key: Key) -> tuple[Any, Any]:
    annotation = _one_value(key)
    about = key.description + f" In {key.unit}." * bool(key.unit)
    if key.many:
        annotation = Annotated[tuple[annotation, ...], _LISTS.get(key.type, Many())]  # type: ignore[valid-type]
    if key.by_name:
        by_name = Annotated[dict[str, annotation], Named()]  # type: ignore[valid-type]
        return by_name, Field(default_factory=dict, description=about)
    if key.required:
        return annotation, Field(description=about)
    if key.default is None:
        return annotation | None, Field(None, description=about)
    if key.type == "section":
        empty = tuple if key.many else cache(annotation.model_construct)  # frozen, so one serves all
        return annotation, Field(default_factory=lambda: empty(), description=about)
    if isinstance(key.default, Fraction):  # the schema must show it as it is written
        written = {"default": key.reader.write(key.default)}
        return annotation, Field(
            default_factory=lambda: key.default, description=about, json_schema_extra=written
        )
    return annotation, Field(key.default, description=about)


def _one_value(key: Key) -> Any:
    if key.type == "word":
        return Annotated[Literal[tuple(key.words)], AnyCase()]
    model = _model(key.model, key) if key.model else None
    if model and (key.type == "section" or model.shorthand):
        return model
    single: Any = Annotated[PYTHON_TYPES[key.type], key.reader]
    if not model:
        return single
    # Choosing the branch first reports a mistake once, not once for each branch.
    tag = PYTHON_TYPES[key.type].__name__
    return Annotated[
        Annotated[single, Tag(tag)] | Annotated[model, Tag(key.model)],
        Discriminator(lambda value: key.model if isinstance(value, Mapping | model) else tag),
    ]


_model("RequirementKeys", None)
