"""The defaults that narrow a search, and the least step beyond each that gives a valid design."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from configurator.designs.result import ConflictItem
from configurator.explain.probing.inquiry import Edits, Inquiry, edited
from configurator.explain.wording import as_yaml, listing
from configurator.frozen import frozen
from configurator.inputs.requirement import Requirement
from configurator.problem.cutting import cut_range, face_modules
from configurator.problem.judge import Assessment
from configurator.problem.library import Library

__all__ = ["Step", "Widening", "extent_widenings", "least_steps", "strength_widenings"]

_GRADES = ("N9", "N8", "N7", "N6", "N5")  # N4 is rated no better than N5
_FACES_MODULES = (12, 15, 20, 30)
_NARROW_FACES_MODULES = (8, 6, 4)
_HARDENING_METHOD = "iso6336"
_FURTHER_TEETH = (12, 400)
_FURTHER_MODULES = (0.3, 0.4, 12, 16, 20, 25)


@frozen
class Step:
    text: str
    edits: Edits


@frozen
class Widening:
    """A default, and the steps beyond it: the smallest first."""

    key: str
    text: str
    steps: Sequence[Step]
    # Brings a step back to what one design needs of it.
    trim: Callable[[Assessment], Step] | None = None

    @property
    def item(self) -> ConflictItem:
        return ConflictItem("requirement", self.key, self.text)


def strength_widenings(library: Library, asked: Requirement) -> list[Widening]:
    """What makes a made-to-order gear faster or stronger."""
    made, usual = asked.made_to_order, cut_range(library.book, asked)

    def default(name: str) -> str:
        return " (the default)" * (name not in made.model_fields_set)

    grades = [grade for grade in _GRADES if int(grade[1:]) < int(made.grade[1:])]
    widest = face_modules(asked)["most_face_modules"]
    widenings = [
        Widening(
            "made_to_order.grade",
            f"made-to-order gears of grade {made.grade}{default('grade')}",
            [
                Step(f"Have the gears finished to grade {grade}.", {"made_to_order.grade": grade})
                for grade in grades
            ],
        ),
        _faces(asked, [face for face in _FACES_MODULES if face > widest]),
        Widening(
            "materials",
            f"made-to-order gears of {usual.material}{' (the default)' * (not made.material)}",
            [] if asked.materials else list(_harder(library, asked, [usual.material], "materials")),
        ),
    ]
    if asked.materials and asked.method != library.keys["method"].default:
        text = f"gears of {listing(asked.materials, 'or')}"
        widenings.append(
            Widening("materials", text, list(_harder(library, asked, asked.materials, "materials")))
        )
    if ring := usual.ring_material:
        key = "made_to_order.ring_material"
        widenings.append(Widening(key, f"rings of {ring}", list(_harder(library, asked, [ring], key))))
    return [each for each in widenings if each.steps]


def _harder(library: Library, asked: Requirement, names: Sequence[str], key: str) -> Iterator[Step]:
    """One material for each greater flank strength. Those that only ISO 6336 credits bring that method."""
    materials = library.catalog.materials

    def beyond(column: str) -> list[str]:
        strengths = {name: float(figures.get(column, 0)) for name, figures in materials.items()}
        firsts = {strength: name for name, strength in reversed(strengths.items())}
        least = max(strengths[name] for name in names)
        return [firsts[strength] for strength in sorted(firsts) if strength > least]

    def step(name: str, method: Edits) -> Step:
        treatment = materials[name].get("treatment")
        text = f"Make the {'gears' if key == 'materials' else 'rings'} of {name}"
        text += f", {treatment}" * bool(treatment) + ", and rate them by ISO 6336" * bool(method)
        return Step(f"{text}.", {key: [name] if key == "materials" else name, **method})

    if asked.method == _HARDENING_METHOD:
        yield from (step(name, {}) for name in beyond("flank_limit_mpa"))
    elif own := beyond("contact_stress_kgf_mm2"):
        yield from (step(name, {}) for name in own)
    elif "method" not in asked.model_fields_set:
        yield from (step(name, {"method": _HARDENING_METHOD}) for name in beyond("flank_limit_mpa")[-1:])


def _faces(asked: Requirement, faces_modules: Sequence[float]) -> Widening:
    made, key = asked.made_to_order, "made_to_order.face_modules"
    default = " (the default)" * ("face_modules" not in made.model_fields_set)
    steps = [Step(f"Make the faces {face} modules wide.", {key: face}) for face in faces_modules]
    least, most = (face_modules(asked)[f"{end}_face_modules"] for end in ("least", "most"))
    width = as_yaml(most) if least == most else f"{as_yaml(least)} to {as_yaml(most)}"
    return Widening(key, f"faces {width} modules wide{default}", [] if made.face_width else steps)


def extent_widenings(library: Library, asked: Requirement) -> Iterator[Widening]:
    """The sizes in which gears are made to order."""
    usual, book = cut_range(library.book, asked), library.book
    families = [
        f for f in book.families.values() if (f.name in asked.families if asked.families else f.is_default)
    ]
    roles = {name for f in families for name, spec in f.variables.items() if spec.type == "teeth"}
    small = {name for f in families for name, spec in f.variables.items() if spec.small}
    most = {role: usual.teeth_of(small=role in small)[1] for role in roles}

    def teeth_needed(design: Assessment) -> Step:
        edits: dict[str, dict[str, int]] = {}
        beyond = sorted(
            (n, role)
            for role in roles - asked.teeth.keys()
            for n in map(int, design.values_of(f"teeth.{role}"))
        )
        beyond = [(n, role) for n, role in beyond if not usual.teeth[0] <= n <= most[role]]
        for count, role in beyond:
            span = edits.setdefault(f"teeth.{role}", {})
            span.setdefault("min", count) if count < usual.teeth[0] else span.update(max=count)
        counts = (
            listing(dict.fromkeys(f"{count} teeth on the {role}" for count, role in beyond), "and")
            if beyond
            else ""
        )
        return Step(f"Allow {counts}.", edits)

    def modules_needed(design: Assessment) -> Step:
        modules = sorted(set(design.values_of("modules")))
        return Step(
            f"Use module {listing(modules, 'and')}." if modules else "",
            {"modules": modules} if modules else {},
        )

    if free := sorted(roles - asked.teeth.keys()):
        steps = [
            Step("", {f"teeth.{role}": {end: count} for role in free})
            for end, count in zip(("min", "max"), _FURTHER_TEETH, strict=True)
            if not usual.teeth[0] <= count <= usual.teeth[1]
        ]
        text = f"made-to-order gears of {usual.teeth[0]} to {usual.teeth[1]} teeth (the default)"
        yield from (Widening("teeth", text, [step], teeth_needed) for step in steps)
    if not asked.modules:
        text = f"modules from {as_yaml(min(usual.modules))} to {as_yaml(max(usual.modules))} (the default)"
        yield Widening("modules", text, [Step("", {"modules": list(_FURTHER_MODULES)})], modules_needed)
    if asked.limits.length is not None or asked.limits.mass is not None:
        narrowest = face_modules(asked)["least_face_modules"]
        narrower = _faces(asked, [face for face in _NARROW_FACES_MODULES if face < narrowest])
        yield from (replace(narrower, steps=[step]) for step in narrower.steps)


def least_steps(
    inquiry: Inquiry, asked: Requirement, widenings: Sequence[Widening]
) -> tuple[list[tuple[Widening, Step]], Assessment] | None:
    """Goes all the way beyond each, and then takes back whatever a valid design can do without."""
    taken = {each.key: (each, each.steps[-1]) for each in widenings}

    def design(steps: dict[str, tuple[Widening, Step]]) -> Assessment | None:
        edits = {key: value for _, step in steps.values() for key, value in step.edits.items()}
        return next(iter(inquiry.ask(edited(asked, edits)).found), None)

    if not taken or (found := design(taken)) is None:
        return None
    for widening in reversed(widenings):
        others = {key: value for key, value in taken.items() if key != widening.key}
        if others and (without := design(others)):
            taken, found = others, without
    for widening, _ in list(taken.values()):
        for step in reversed(widening.steps[:-1]):
            if not (nearer := design(taken | {widening.key: (widening, step)})):
                break
            taken[widening.key], found = (widening, step), nearer
    steps = [(each, each.trim(found) if each.trim else step) for each, step in taken.values()]
    return (
        ([pair for pair in steps if pair[1].edits], found) if any(step.edits for _, step in steps) else None
    )
