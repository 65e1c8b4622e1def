"""The parts of a rule file that the book keeps as they are written. `schema` has the rest."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints


def _as_text(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value) if isinstance(value, int | float) else value


Expression = Annotated[str, BeforeValidator(_as_text, json_schema_input_type=str | float | bool)]
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Number = Annotated[float, Field(allow_inf_nan=False)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=False)


def about(description: str, default: Any = None) -> Any:
    return Field(default, description=description)


class RuleSpec(Spec):
    id: str = Field(pattern=r"^[A-Za-z0-9_.-]+$", description="An existing id replaces that rule.")
    require: Expression = Field(description="The condition that a valid design meets.")
    when: Expression = about("The rule applies only where this holds.", "true")
    searched_as: Expression | None = about(
        "A quicker condition with the same outcome, for the engines. The exact check holds both."
    )
    severity: Literal["reject", "warn"] = "reject"
    description: str | None = about("What the rule asks for, in a few words.")
    message: str | None = about("Shown when the rule is broken; {expression} is filled in.")
    source: str | None = None
    source_of: Name | None = about("A value whose source a check cites, as when that depends on a choice.")
    scope: Literal["stage", "joint", "drive"] = about(
        "Checked on each stage, on each two neighbours (`before` and `after`), or on the whole drive.",
        "stage",
    )
    families: list[str] | None = about("Default: every family that has the names which the rule uses.")
    inconclusive_if: Expression = about("Where this holds, a failure counts as unknown.", "false")
    confirm: str | None = about("What to confirm when the outcome is unknown.")
    overload: Expression | None = about(
        "What is needed over a guess at what holds. It only orders the unverified designs."
    )
    margin: bool = about("Whether `needed <= allowed` counts towards the design's margin.", False)
    structural: bool = about("Whether the rule defines the family, so that it is never waived.", False)
    enforces: str | None = about("The requirement key that this rule carries out.")


class VariableSpec(Spec):
    type: Literal["teeth", "module"] | None = about("Follows the requirement's `teeth` or `modules`.")
    values: list[Number] | list[str] | None = None
    range: tuple[int, int] | None = about("Whole numbers, both ends included.")
    key: str | None = about("The requirement key that sets the values.")
    default: Number | str | None = about("What an id that does not name the variable means by it.")
    small: bool = about("Whether `made_to_order.most_pinion_teeth` bounds these teeth.", False)


class PartKindSpec(Spec):
    distinct_by: list[str] = Field(description="Parts that agree on these are alternatives in one design.")
    made_to_order: bool = about("Whether gears of this kind can be cut to order.", False)
    material_key: Literal["ring_material"] | None = about("The key of `made_to_order` for its own material.")


class MadeToOrderSpec(Spec):
    teeth: tuple[int, int]
    modules: list[Number]
    material: str
    large_modules: list[Number] = about("Added under `made_to_order.large_modules`, for a heavy load.", [])
    large_from_nm: Number = about("The torque on the slow shaft from which a load is heavy.", 0)


class ShownSpec(Spec):
    text: str = Field(description="{} stands for the detail.")
    when: Expression = "true"
    each: str = Field(
        "{}", pattern=r"^[^{}]*\{(:\.\d[fg%])?\}[^{}]*$", description="How each number is written: {:.2f}°."
    )


class WaySpec(Spec):
    title: str = Field(min_length=1, description="What the user knows, such as 'Motor power and speeds'.")
    needs: dict[str, Any] = Field(min_length=1, description="By dotted key: what is asked, with an example.")
    sets: dict[str, Any] = about("By dotted key: what is filled in at first, and can be changed.", {})
    also: list[str] = about("Keys that are offered too, and may stay empty.", [])


class QuestionsSpec(Spec):
    label: str | None = about("The answer to 'What are you driving?'. Default: from the name.")
    order: int | None = about("Its place among those answers. Default: first.")
    ways: list[WaySpec] = about("Ways to state the job, the usual one first. Default: as under `like`.", [])
    also: list[str] | None = about("Keys that every way offers too. Default: as under `like`.")
