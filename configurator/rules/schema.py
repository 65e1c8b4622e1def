"""The shape of a rule file. Expressions are kept as text here, and parsed in `syntax`."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

from configurator.rules.declarations import OptionSpec


def _as_text(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value) if isinstance(value, int | float) else value


Expression = Annotated[str, BeforeValidator(_as_text, json_schema_input_type=str | float | bool)]
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Number = Annotated[float, Field(allow_inf_nan=False)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=False)


def _about(description: str, default: Any = None) -> Any:
    return Field(default, description=description)


class RuleSpec(Spec):
    id: str = Field(pattern=r"^[A-Za-z0-9_.-]+$", description="An existing id replaces that rule.")
    require: Expression = Field(description="The condition that a valid design meets.")
    when: Expression = _about("The rule applies only where this holds.", "true")
    searched_as: Expression | None = _about(
        "A quicker condition with the same outcome, for the engines. The exact check holds both."
    )
    severity: Literal["reject", "warn"] = "reject"
    description: str | None = _about("What the rule asks for, in a few words.")
    message: str | None = _about("Shown when the rule is broken; {expression} is filled in.")
    source: str | None = None
    source_of: Name | None = _about("A value whose source a check cites, as when that depends on a choice.")
    scope: Literal["stage", "joint", "drive"] = _about(
        "Checked on each stage, on each two neighbours (`before` and `after`), or on the whole drive.",
        "stage",
    )
    families: list[str] | None = _about("Default: every family that has the names which the rule uses.")
    inconclusive_if: Expression = _about("Where this holds, a failure counts as unknown.", "false")
    confirm: str | None = _about("What to confirm when the outcome is unknown.")
    overload: Expression | None = _about(
        "What is needed over a guess at what holds. It only orders the unverified designs."
    )
    margin: bool = _about("Whether `needed <= allowed` counts towards the design's margin.", False)
    structural: bool = _about("Whether the rule defines the family, so that it is never waived.", False)
    enforces: str | None = _about("The requirement key that this rule carries out.")


class AboutSpec(Spec):
    description: str | None = _about("What the value means.")
    unit: Expression | None = _about("Default: the one that the name ends in, such as _mm or _nm.")
    symbol: str | None = _about("The standard's own, if it has one.")


class DefinitionSpec(AboutSpec):
    value: Expression
    source: str | None = None
    assumed: bool = _about("No standard or catalog gives it, so the sheet lists it as an assumption.", False)


class InputSpec(AboutSpec):
    default: Expression | None = _about("Without one, the input must be given.")


class AxisSpec(Spec):
    name: str
    values: list[Number | str] | None = _about("Keys that must match exactly.")
    up_to: list[Number] | None = _about("Inclusive upper edges of bands.")
    interpolate: list[Number] | None = _about("Points to interpolate between; last key only.")


class TableSpec(Spec):
    keys: list[AxisSpec] = Field(min_length=1, max_length=4)
    values: list[Any] = Field(description="Nested lists, one level for each key; null is unknown.")
    description: str | None = None
    source: str | None = None


class VariableSpec(Spec):
    type: Literal["teeth", "module"] | None = _about("Follows the requirement's `teeth` or `modules`.")
    values: list[Number] | list[str] | None = None
    range: tuple[int, int] | None = _about("Whole numbers, both ends included.")
    key: str | None = _about("The requirement key that sets the values.")
    default: Number | str | None = _about("What an id that does not name the variable means by it.")
    small: bool = _about("Whether `made_to_order.most_pinion_teeth` bounds these teeth.", False)


class PartSpec(Spec):
    kind: str
    match: dict[str, Name] = _about("Catalog column: the variable that it equals.", {})
    quantity: Expression = "1"
    when: Expression = _about("The part is listed only where this holds.", "true")
    only: Expression = _about("Parts for which this is false are never considered.", "true")
    suits: Expression = _about("Among alternatives, those for which this holds are taken.", "true")
    favour: Expression = _about("Among suitable alternatives, taken whatever their price.", "true")
    prefer: Expression = _about("Among suitable alternatives of one price, the first choice.", "true")
    custom_when: Expression = _about("Where this holds, the part is made to order.", "false")
    figures: dict[Name, Expression | DefinitionSpec] = _about("Of the part, if it is made to order.", {})


class PartKindSpec(Spec):
    distinct_by: list[str] = Field(description="Parts that agree on these are alternatives in one design.")
    made_to_order: bool = _about("Whether gears of this kind can be cut to order.", False)
    material_key: Literal["ring_material"] | None = _about("The key of `made_to_order` for its own material.")


class MadeToOrderSpec(Spec):
    teeth: tuple[int, int]
    modules: list[Number]
    material: str
    large_modules: list[Number] = _about("Added under `made_to_order.large_modules`, for a heavy load.", [])
    large_from_nm: Number = _about("The torque on the slow shaft from which a load is heavy.", 0)


class UseSpec(Spec):
    template: str
    inputs: dict[Name, Expression] = Field({}, alias="with")


class ListSpec(Spec):
    for_each: Expression = Field(description="How many entries; `index` counts them from 0.")
    value: Expression


ReportEntry = Annotated[Expression | ListSpec | dict[Name, Expression], Field(union_mode="left_to_right")]


class NoteSpec(Spec):
    text: str
    when: Expression = "true"


class ShownSpec(Spec):
    text: str = Field(description="{} stands for the detail.")
    when: Expression = "true"
    each: str = Field(
        "{}", pattern=r"^[^{}]*\{(:\.\d[fg%])?\}[^{}]*$", description="How each number is written: {:.2f}°."
    )


class DefaultSpec(Spec):
    value: Any = Field(description="As a requirement would give it.")
    reason: str | None = None
    source: str | None = _about("Who publishes it. Without one, it is marked as a judgement.")
    unless: str | None = _about("A requirement key. Where that is stated, this default is not applied.")
    only_with: dict[str, list[Any]] = _about("Keys that must have one of these values; null is unstated.", {})
    up_to_ratio: Number | None = _about("It holds only if the drive changes the speed by no more than this.")


class WaySpec(Spec):
    title: str = Field(min_length=1, description="What the user knows, such as 'Motor power and speeds'.")
    needs: dict[str, Any] = Field(min_length=1, description="By dotted key: what is asked, with an example.")
    sets: dict[str, Any] = _about("By dotted key: what is filled in at first, and can be changed.", {})
    also: list[str] = _about("Keys that are offered too, and may stay empty.", [])


class QuestionsSpec(Spec):
    label: str | None = _about("The answer to 'What are you driving?'. Default: from the name.")
    order: int | None = _about("Its place among those answers. Default: first.")
    ways: list[WaySpec] = _about("Ways to state the job, the usual one first. Default: as under `like`.", [])
    also: list[str] | None = _about("Keys that every way offers too. Default: as under `like`.")


class RuleFile(Spec):
    """A family, a template that families use, an application, or shared rules."""

    format: Literal[1] = 1
    description: str | None = None
    source: str | None = _about("The source of every rule and definition that names none.")
    caveat: str | None = _about("What a sheet says of this file's rules wherever one of them is checked.")
    family: Name | None = _about("Declares a family, or adds to an existing one.")
    template: Name | None = _about("Declares a template, or adds to an existing one.")
    application: Name | None = _about("Declares an application, or changes an existing one.")
    like: Name | None = _about("The application whose defaults this one starts from.")
    defaults: dict[str, DefaultSpec] = _about("By dotted key: an application's, or else everyone's.", {})
    questions: QuestionsSpec | None = _about("What the form and `configurator new` ask for an application.")
    inputs: dict[Name, Expression | InputSpec | None] = _about(
        "A template's inputs, with their defaults.", {}
    )
    needs: dict[Name, AboutSpec] = _about(
        "Names that the family, or whatever uses the template, must give.", {}
    )
    chosen_by: str | None = _about("The requirement key that chooses which template fills this one.")
    gives: dict[Name, AboutSpec] = _about("Names that a template which fills this one must define.", {})
    fills: dict[Name, Name] = _about("A template with `chosen_by`: the word that chooses this one.", {})
    figures: dict[Name, Expression | DefinitionSpec] = _about(
        "Of the template's `part`, if that is made to order.", {}
    )
    order: list[NoteSpec] = _about("What an order says of the parts, beyond their description.", [])
    default: bool = _about("Whether the family is searched when the requirement names none.", True)
    gives_way: bool = _about(
        "Whether a later file that declares a whole family of this name replaces it.", False
    )
    chains: bool = _about("Whether the family can be one stage of several.", True)
    compound: bool = _about("Whether it stands in a chain only under `compound_chains`.", False)
    line_shaft: bool = _about("Whether the family can serve the take-offs of a line shaft.", False)
    connection: str | None = _about("The output connection method that this family provides.")
    layout: str | None = _about("How a stage is drawn.")
    label: str | None = _about("One line that describes a stage; {expression} is filled in.")
    idea: list[Expression] = _about("Stages that agree on these are variations of one idea.", [])
    variables: dict[Name, VariableSpec] = _about("What the search chooses, in the order to choose it.", {})
    statable: list[Name] = _about("Values that follow from the variables, and that `check` may be given.", [])
    parts: dict[Name, PartSpec] = _about("By role. Role `x` is called `x_part` in expressions.", {})
    include: list[str] = _about("Templates whose contents become this file's own.", [])
    use: dict[Name, UseSpec] = _about("Named instances of templates.", {})
    define: dict[Name, Expression | DefinitionSpec] = _about("Named values.", {})
    drive_define: dict[Name, Expression | DefinitionSpec] = _about("Named values of a whole drive.", {})
    joint_define: dict[Name, Expression | DefinitionSpec] = _about("Named values of two neighbours.", {})
    tables: dict[Name, TableSpec] = {}
    rules: list[RuleSpec] = []
    report: dict[Name, ReportEntry] = _about("A stage's details.", {})
    shown: dict[Name, ShownSpec] = _about("The details that a table of designs shows.", {})
    notes: list[NoteSpec] = _about("Added to the result when the family is searched.", [])
    options: dict[Name, OptionSpec] = _about("Keys of the requirement's `options`.", {})
    part_kinds: dict[str, PartKindSpec] = {}
    made_to_order: MadeToOrderSpec | None = _about("What is cut to order unless the requirement says.")
