"""Short ways to put gears into a catalog, and to read a check."""

from configurators import built_in
from ratings.jgma import S45C, elastic_factor

from configurator import Configurator

CUSTOM = {"sourcing": "custom", "modules": 2}
BETWEEN_BEARINGS = {"support": "between_bearings"}


def with_tables(folder, *tables):
    for number, text in enumerate(tables):
        (folder / f"fictional{number}.csv").write_text(text, encoding="utf-8")
    return Configurator(catalogs=folder)


def material_table(*materials):
    rows = (
        f"{m.name},{m.density_kg_m3},{m.bending_kgf_mm2},{m.contact_kgf_mm2},{elastic_factor(m, S45C)},no\n"
        for m in materials
    )
    header = (
        "material,density_kg_m3,bending_stress_kgf_mm2,contact_stress_kgf_mm2,elastic_factor,is_plastic\n"
    )
    return header + "".join(rows)


def gear_table(gears):
    """Spur gears without hubs, or rings, by part number. A ring is 10 modules over its pitch circle."""
    (is_ring,) = {gear.is_ring for gear in gears.values()}
    rows = [
        f"part,module,teeth,material,grade,face_width_mm,kind,{'outer_diameter_mm' if is_ring else 'has_hub'}"
    ]
    for number, gear in gears.items():
        rest = f"internal_gear,{gear.module * (gear.teeth + 10)}" if is_ring else "spur_gear,no"
        rows.append(
            f"{number},{gear.module},{gear.teeth},{gear.material.name},{gear.grade},{gear.face_mm},{rest}"
        )
    return "\n".join(rows)


def found(family, solver=None, **asked):
    """Every valid one-stage drive of a family."""
    result = (solver or built_in()).solve(
        {"families": family, "stages": 1, **asked}, limit=None, explain=False, recommend=False
    )
    return [design.stages[0] for design in result.designs]


def check(design, solver=None, **asked):
    # Naming the families spares the time to bind all the others.
    families = [stage["family"] for stage in (design if isinstance(design, list) else [design])]
    return (solver or built_in()).check(design, {"families": families, **asked}, nearest=False)


def bought(family, parts):
    return {"family": family, "parts": parts}


def made(family, *teeth, module=2, **values):
    return {"family": family, "teeth": list(teeth), "module": module, "sourcing": "custom", **values}


def rule(report, rule_id, subject=""):
    (only,) = [each for each in report.checks if each.rule == rule_id and subject in each.subject]
    return only


def working(report, name):
    (value,) = [each.value for each in report.workings if each.name == name]
    return value


def ratings_nm(stage):
    return stage.rating.bending_nm, stage.rating.surface_nm
