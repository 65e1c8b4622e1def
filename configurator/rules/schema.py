"""The shape of a rule file. Expressions are kept as text here, and parsed in `syntax`."""

from typing import Annotated, Any, Literal

from pydantic import Field

from configurator.rules.declarations import OptionSpec
from configurator.rules.specs import (
    Expression,
    MadeToOrderSpec,
    Name,
    Number,
    PartKindSpec,
    QuestionsSpec,
    RuleSpec,
    ShownSpec,
    Spec,
    VariableSpec,
    about,
)


class AboutSpec(Spec):
    description: str | None = about("What the value means.")
    unit: Expression | None = about("Default: the one that the name ends in, such as _mm or _nm.")
    symbol: str | None = about("The standard's own, if it has one.")


class DefinitionSpec(AboutSpec):
    value: Expression
    source: str | None = None
    assumed: bool = about("No standard or catalog gives it, so the sheet lists it as an assumption.", False)


class InputSpec(AboutSpec):
    default: Expression | None = about("Without one, the input must be given.")


class AxisSpec(Spec):
    name: str
    values: list[Number | str] | None = about("Keys that must match exactly.")
    up_to: list[Number] | None = about("Inclusive upper edges of bands.")
    interpolate: list[Number] | None = about("Points to interpolate between; last key only.")


class TableSpec(Spec):
    keys: list[AxisSpec] = Field(min_length=1, max_length=4)
    values: list[Any] = Field(description="Nested lists, one level for each key; null is unknown.")
    description: str | None = None
    source: str | None = None


class PartSpec(Spec):
    kind: str
    match: dict[str, Name] = about("Catalog column: the variable that it equals.", {})
    quantity: Expression = "1"
    when: Expression = about("The part is listed only where this holds.", "true")
    only: Expression = about("Parts for which this is false are never considered.", "true")
    suits: Expression = about("Among alternatives, those for which this holds are taken.", "true")
    favour: Expression = about("Among suitable alternatives, taken whatever their price.", "true")
    prefer: Expression = about("Among suitable alternatives of one price, the first choice.", "true")
    custom_when: Expression = about("Where this holds, the part is made to order.", "false")
    figures: dict[Name, Expression | DefinitionSpec] = about("Of the part, if it is made to order.", {})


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


class DefaultSpec(Spec):
    value: Any = Field(description="As a requirement would give it.")
    reason: str | None = None
    source: str | None = about("Who publishes it. Without one, it is marked as a judgement.")
    unless: str | None = about("A requirement key. Where that is stated, this default is not applied.")
    only_with: dict[str, list[Any]] = about("Keys that must have one of these values; null is unstated.", {})
    up_to_ratio: Number | None = about("It holds only if the drive changes the speed by no more than this.")


class RuleFile(Spec):
    """A family, a template that families use, an application, or shared rules."""

    format: Literal[1] = 1
    description: str | None = None
    source: str | None = about("The source of every rule and definition that names none.")
    caveat: str | None = about("What a sheet says of this file's rules wherever one of them is checked.")
    family: Name | None = about("Declares a family, or adds to an existing one.")
    template: Name | None = about("Declares a template, or adds to an existing one.")
    application: Name | None = about("Declares an application, or changes an existing one.")
    like: Name | None = about("The application whose defaults this one starts from.")
    defaults: dict[str, DefaultSpec] = about("By dotted key: an application's, or else everyone's.", {})
    questions: QuestionsSpec | None = about("What the form and `configurator new` ask for an application.")
    inputs: dict[Name, Expression | InputSpec | None] = about("A template's inputs, with their defaults.", {})
    needs: dict[Name, AboutSpec] = about(
        "Names that the family, or whatever uses the template, must give.", {}
    )
    chosen_by: str | None = about("The requirement key that chooses which template fills this one.")
    gives: dict[Name, AboutSpec] = about("Names that a template which fills this one must define.", {})
    fills: dict[Name, Name] = about("A template with `chosen_by`: the word that chooses this one.", {})
    figures: dict[Name, Expression | DefinitionSpec] = about(
        "Of the template's `part`, if that is made to order.", {}
    )
    order: list[NoteSpec] = about("What an order says of the parts, beyond their description.", [])
    default: bool = about("Whether the family is searched when the requirement names none.", True)
    gives_way: bool = about(
        "Whether a later file that declares a whole family of this name replaces it.", False
    )
    chains: bool = about("Whether the family can be one stage of several.", True)
    compound: bool = about("Whether it stands in a chain only under `compound_chains`.", False)
    line_shaft: bool = about("Whether the family can serve the take-offs of a line shaft.", False)
    connection: str | None = about("The output connection method that this family provides.")
    layout: str | None = about("How a stage is drawn.")
    label: str | None = about("One line that describes a stage; {expression} is filled in.")
    idea: list[Expression] = about("Stages that agree on these are variations of one idea.", [])
    variables: dict[Name, VariableSpec] = about("What the search chooses, in the order to choose it.", {})
    statable: list[Name] = about("Values that follow from the variables, and that `check` may be given.", [])
    parts: dict[Name, PartSpec] = about("By role. Role `x` is called `x_part` in expressions.", {})
    include: list[str] = about("Templates whose contents become this file's own.", [])
    use: dict[Name, UseSpec] = about("Named instances of templates.", {})
    define: dict[Name, Expression | DefinitionSpec] = about("Named values.", {})
    drive_define: dict[Name, Expression | DefinitionSpec] = about("Named values of a whole drive.", {})
    joint_define: dict[Name, Expression | DefinitionSpec] = about("Named values of two neighbours.", {})
    tables: dict[Name, TableSpec] = Field(default={})
    rules: list[RuleSpec] = Field(default=[])
    report: dict[Name, ReportEntry] = about("A stage's details.", {})
    shown: dict[Name, ShownSpec] = about("The details that a table of designs shows.", {})
    notes: list[NoteSpec] = about("Added to the result when the family is searched.", [])
    options: dict[Name, OptionSpec] = about("Keys of the requirement's `options`.", {})
    part_kinds: dict[str, PartKindSpec] = Field(default={})
    made_to_order: MadeToOrderSpec | None = about("What is cut to order unless the requirement says.")
