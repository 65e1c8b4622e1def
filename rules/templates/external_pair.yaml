format: 1
template: external_pair
description: Two external gears on parallel shafts.
source: Involute geometry
include: [shifted_pair, pair_ends]

use:
  large_gear:
    template: external_gear
    with:
      {part: gear_part, teeth: gear, module: module, shift: gear_shift, shortening: tip_shortening, hand: '"L"',
       on_shaft_mm: gear_bore.fitted_mm, keyway_mm: gear_bore.keyway_mm}
  mesh:
    template: external_mesh
    with:
      {one: small_gear, two: large_gear, rpm: fast_rpm, gain: pinion_gain,
       is_sized: first_plane.is_sized, narrowest_mm: first_plane.narrowest_mm, widest_mm: first_plane.widest_mm}
  gear_bore:
    template: bore
    with:
      part: gear_part
      at_input: increaser
      root_mm: module * (gear - 2.5 + 2 * min(first_known(or_unknown(gear_shift), 0), 0))

define:
  pair_sense: 1
  # Hexagon bar is the usual shaft for gears of a maker's own form. Their other bores are mostly for motors.
  # Whoever asks for inch gears would rather have those.
  own_reservations: >-
    (0 if slow_end.shape == "hex" else 1) + (0 if fast_end.shape == "hex" or is_first else 1)
    + (0 if known(pinion_part.centre_teeth) else 1) + (0 if known(gear_part.centre_teeth) else 1)
    if small_gear.has_own_teeth else 1 if first_known("inch" in requirement.extra_gears, false) else 0
  reduction: -gear / pinion
