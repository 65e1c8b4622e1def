format: 1
template: pair
description: A pinion on the fast shaft and a gear on the slow one.
source: Involute geometry
include: [two_shafts]
needs:
  pinion: {description: The teeth of the pinion, symbol: z1}
  gear: {description: The teeth of the gear, symbol: z2}

use:
  small_gear:
    template: external_gear
    with:
      {part: pinion_part, teeth: pinion, module: module, shift: pinion_shift, shortening: tip_shortening, hand: '"R"',
       on_shaft_mm: pinion_bore.fitted_mm, keyway_mm: pinion_bore.keyway_mm}
  pinion_bore:
    template: bore
    with:
      part: pinion_part
      at_input: not increaser
      root_mm: module * (pinion - 2.5 + 2 * min(first_known(or_unknown(pinion_shift), 0), 0))

define:
  pinion_shift:
    description: The pinion's profile shift
    symbol: x1
    value: 0
  tip_shortening:
    description: How far the tips of external gears are cut back
    symbol: k
    unit: modules
    value: 0
  shafts: '"parallel"'
  pinion_gain:
    description: The output torque over the pinion's torque
    value: 1 if increaser else gear / pinion
  efficiency: mesh.efficiency
  bending_nm: mesh.bending_nm
  surface_nm: mesh.surface_nm

report:
  direction: '"reversed" if reduction < 0 else "same"'
  contact_ratio: mesh.contact_ratio
  bending_nm: {pinion: mesh.one_bending_nm, gear: mesh.two_bending_nm}
  mass_is_estimate: small_gear.mass_is_estimate or large_gear.mass_is_estimate
