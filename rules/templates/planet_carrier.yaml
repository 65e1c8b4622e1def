format: 1
template: planet_carrier
description: Planets round a sun.
source: KHK Internal Gears catalog, planetary conditions
include: [reduction, planes]
needs:
  positions: {description: The number of evenly spread places where a planet fits}
  sun_rpm: {description: The sun's speed relative to the carrier}
  sun_gain: {description: The output torque over the sun's torque}

use:
  sun_gear:
    template: external_gear
    with:
      {part: sun_part, teeth: sun, module: module, shift: sun_shift, shortening: tip_shortening, hand: '"R"',
       on_shaft_mm: sun_bore.fitted_mm, keyway_mm: sun_bore.keyway_mm}
  planet_gear:
    template: external_gear
    with:
      {part: planet_part, teeth: planet, module: module, shift: planet_shift, shortening: tip_shortening, hand: '"L"',
       is_idler: planet_is_idler, joined_mm: second_step_mm}
  sun_mesh:
    template: external_mesh
    with:
      {one: sun_gear, two: planet_gear, rpm: sun_rpm, gain: sun_gain * planets * load_sharing,
       paths: planets, sharing: load_sharing, partner: sun_partner,
       is_sized: first_plane.is_sized, narrowest_mm: first_plane.narrowest_mm, widest_mm: first_plane.widest_mm}
  first_plane: {template: plane, with: {mesh: sun_mesh, other: sun_partner, is_cut: is_cut}}
  sun_bore:
    template: bore
    with:
      part: sun_part
      at_input: not increaser
      root_mm: module * (sun - 2.5 + 2 * min(first_known(or_unknown(sun_shift), 0), 0))
      mounted: arrangement != "solar"

define:
  shafts: '"coaxial"'
  cut_helix_deg: first_known(requirement.helix_angle, 0)
  is_cut:
    description: Whether every gear is made to order, and its role takes a sized face
    value: false
  sun_partner:
    description: The other mesh in the sun's plane, if there is one
    value: sun_mesh
  planet_is_idler:
    description: Whether the planet's teeth are bent both ways
    value: true
  second_step_mm:
    description: The diameter of the planet's second step; 0 if it has none
    value: 0
  plain_orbit:
    description: The circle of planet centres without shifts
    unit: modules
    value: sun + planet if cut_helix == 0 else (sun + planet) / cos(cut_helix)
  sun_shift:
    description: The sun's profile shift
    symbol: x
    value: 0
  planet_shift:
    description: The planets' profile shift
    symbol: x
    value: 0
  tip_shortening:
    description: How far the tips of the sun and the planets are cut back
    symbol: k
    unit: modules
    value: 0
  orbit:
    description: The diameter of the circle of planet centres
    unit: modules
    value: plain_orbit
  planet_tip:
    description: The largest tip diameter of a planet
    unit: modules
    value: planet_gear.across + 2 * planet_gear.addendum
  # Plastic gears have no surface rating, so they join a set only when the requirement names them.
  plastic_allowed:
    description: Whether plastic gears may join the set
    value: known(requirement.materials)
  planet_rpm:
    description: A planet's speed relative to the carrier
    value: sun_rpm * (sun / planet)
  is_equally_spaced:
    description: Whether the planets are equally spaced
    value: requirement.spacing == "equal" or positions % planets == 0
  planet_hub_mm:
    description: The largest hub of a planet; 0 if it has none
    value: first_known(planet_gear.hub_diameter_mm, 0)
  # Equally spaced planets balance their forces. Otherwise what is left on a shaft is not worked out.
  input_pull_per_m: 0 if is_equally_spaced else unknown
  output_pull_per_m: input_pull_per_m
  input_thrust_per_m: 0 if cut_helix == 0 else unknown
  output_thrust_per_m: input_thrust_per_m
  closest_share:
    description: The share of a turn between the two closest planets
    value: 1 / planets if is_equally_spaced else (positions // planets) / positions

rules:
  - id: planetary.neighbour_clearance
    description: neighbouring planets clear each other
    require: planet_tip < orbit * sin(pi * closest_share)
    message: "{planets} planets of {planet} teeth touch each other round a sun of {sun}"
    source: KHK Internal Gears catalog, planetary condition 3

  - id: planetary.hub_clearance
    description: the hubs of neighbouring planets clear each other
    when: planet_hub_mm > 0 and planet_hub_mm > module * planet_tip
    require: planet_hub_mm < module * orbit * sin(pi * closest_share)
    message: the {planet_hub_mm} mm hubs of {planets} planets touch each other
    source: The dimensions of the parts

  - id: planetary.surrounded_sun
    description: unequally spaced planets leave no half of the sun bare
    when: not is_equally_spaced
    require: 2 * (positions // planets + 1) < positions
    message: the planets cannot be placed so that they hold the sun from all sides
    source: Balance of tooth forces

  - id: planetary.balanced
    description: the planets are equally spaced, so their forces cancel
    severity: warn
    when: requirement.spacing == "unequal"
    require: is_equally_spaced
    message: the planets are unequally spaced, so the sun and carrier bearings carry a side load
    source: Balance of tooth forces

  - id: planetary.thrust
    description: the sun and the ring carry no thrust
    severity: warn
    require: cut_helix == 0 or not has_torque
    message: >-
      the helix pushes the sun along with
      {2000 * corrected_output_torque_nm * tan(cut_helix) / (sun_gain * sun_gear.diameter_mm):.0f} N,
      and tilts each planet on its bearing
    source: Balance of tooth forces

  - id: planetary.mesh_phasing
    enforces: mesh_phasing
    description: the planets mesh with the sun in phase, or in turn, as asked
    when: requirement.mesh_phasing != "any"
    require: is_equally_spaced and (sun % planets == 0) == (requirement.mesh_phasing == "in_phase")
    message: "{planets} planets round a sun of {sun} teeth do not mesh {requirement.mesh_phasing}"
    source: The requirement

  - id: planetary.fixed_shifts
    enforces: shifts
    description: the sun and the planets have the shifts asked for
    when: known(requirement.shifts.sun) or known(requirement.shifts.planet)
    require: >-
      sun_shift == first_known(requirement.shifts.sun, sun_shift)
      and planet_shift == first_known(requirement.shifts.planet, planet_shift)
    message: sets with stepped planets take no stated shifts
    source: The requirement

  - id: planetary.fixed_ring_shift
    enforces: shifts
    description: the ring's shift is the one asked for
    when: known(requirement.shifts.ring)
    require: abs(ring_gear.shift - requirement.shifts.ring) <= 0.005
    message: one centre distance needs a ring shift of {ring_gear.shift:.3f} (outwards is positive)
    source: The requirement

report:
  centre_distance_mm: sun_mesh.centre_distance_mm
  hubs: '"facing apart" if sun_mesh.hubs_clash else unknown'
  planet_angles_deg:
    for_each: planets
    value: 360 * (index / planets if is_equally_spaced else round(index * positions / planets) / positions)

shown:
  planet_angles_deg: {text: "planets at {}", each: "{:.2f}°", when: not is_equally_spaced}
  hubs: {text: "hubs {}"}

notes:
  - when: requirement.sourcing != "custom" and not plastic_allowed
    text: Planetary sets use metal gears only. Name the materials under `materials` to try plastic ones.
  - when: known(requirement.input_shaft.diameter) or known(requirement.output_shaft.diameter)
    text: Only a sun is checked against a shaft. The joint of a carrier or a ring to its shaft is yours to design.
