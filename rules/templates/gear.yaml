format: 1
template: gear
description: What external gears and rings have in common.
source: Involute geometry
include: [gear_rating]
inputs:
  part: {description: The part in this place}
  teeth: {description: The number of teeth, symbol: z}
  module: {description: The normal module, unit: mm, symbol: mn}
  shift: {description: The profile shift coefficient, symbol: x, default: 0}
  hand: {description: "The hand that a helix would have, R or L", default: unknown}
  is_idler: {description: "Whether its teeth are bent both ways, as a plain planet's are", default: false}
  on_shaft_mm: {description: The stated shaft that it is bored for; 0 if there is none, default: 0}
  keyway_mm: {description: How far that shaft's keyway reaches into it, default: 0}
  joined_mm: {description: The diameter of a step that is joined to it; 0 if there is none, default: 0}
needs:
  volume_mm3: {description: The volume of the metal}

define:
  is_internal:
    description: Whether it is a ring
    value: false
  pressure_angle_deg:
    description: The normal pressure angle
    symbol: αn
    value: part.pressure_angle_deg if part.made_to_order else stock_pressure_angle_deg
  pressure_angle:
    description: The normal pressure angle
    symbol: αn
    unit: rad
    value: radians(pressure_angle_deg)
  helix_angle:
    description: The helix angle
    symbol: β
    unit: rad
    value: 0
  transverse:
    description: The transverse pressure angle
    symbol: αt
    unit: rad
    value: pressure_angle if helix_angle == 0 else transverse_angle(pressure_angle, helix_angle)
  across:
    description: The reference diameter
    unit: modules
    value: teeth if helix_angle == 0 else teeth / cos(helix_angle)
  virtual_teeth:
    description: The teeth of the spur gear with the same form
    symbol: zn
    value: teeth if helix_angle == 0 else teeth / cos(helix_angle) ** 3
  addendum:
    description: How far the tips lie outside the reference circle
    unit: modules
    value: 1 + shift
  diameter_mm:
    description: The reference diameter
    symbol: d
    value: module * across
  tip_diameter_mm:
    description: The tip diameter
    symbol: da
    value: module * (across + added_teeth + 2 * addendum)
  root_diameter_mm:
    description: The root diameter
    symbol: df
    value: module * (across + 2 * (shift + (rack_dedendum if is_internal else -rack_dedendum)))
  bore_rim_depths:
    description: The metal between the roots and a stated shaft or its keyway, in tooth depths
    symbol: sR/h
    value: (root_diameter_mm - on_shaft_mm - 2 * keyway_mm) / (tip_diameter_mm - root_diameter_mm)
  bore_rim_factor:
    description: What that rim multiplies the root stress by; unknown for a rim too thin to rate
    symbol: YB
    value: >-
      1 if on_shaft_mm == 0 or bore_rim_depths >= 1.2 else 1.6 * log(2.242 / bore_rim_depths) if bore_rim_depths > 0.5
      else unknown
    source: ISO 6336-3, rim thickness factor
  has_own_teeth:
    description: Whether the tooth form is the maker's own
    value: first_known(or_unknown(part.own_teeth), false)
    source: The catalog
  added_teeth:
    description: How many teeth more the standard gear has whose centre distances it runs on
    value: first_known(or_unknown(part.centre_teeth) - teeth, 0)
    source: The catalog
  ball_mm:
    description: The diameter of the measuring balls
    symbol: DM
    value: round(100 * module * (1.44 if is_internal and shift < 0 else 1.68 if is_internal else 1.728)) / 100
  is_plastic:
    description: Whether it is plastic
    value: first_known(part.is_plastic, false)
  rated_speed_rpm:
    description: The speed behind its published torque
    value: unknown
  rated_temperature_c:
    description: The temperature behind its published torque
    value: unknown
  published_bending_nm:
    description: Its maker's bending rating
    value: unknown
  # A part that may be something else has no shape to weigh.
  is_doubtful:
    description: Whether the part may not be what its listing says
    value: part.inferred and known(part.doubt)
  mass_kg:
    description: Its published mass, or else that of its volume
    value: first_known(part.mass_kg, unknown if is_doubtful else part.density_kg_m3 * volume_mm3 / 1e9)
  has_hub:
    description: Whether it has a hub
    value: first_known(part.has_hub, known(part.hub_diameter_mm))
  length_mm:
    description: Its length with its hub
    value: first_known(part.total_length_mm, unknown if has_hub else part.face_width_mm)
  # Any hub can be turned off, so a plain disc is the least that the gear offers.
  keeps_hub:
    description: Whether it is mounted by a hub of known size
    value: has_hub and known(hub_diameter_mm + length_mm)
  mounted_mm:
    description: The length that it is mounted by
    value: first_known(or_unknown(part.total_length_mm), part.face_width_mm)
  hub_diameter_mm:
    description: The diameter of its hub
    value: part.hub_diameter_mm
  radius_mm:
    description: The room that it takes round its shaft
    value: max(tip_diameter_mm, first_known(hub_diameter_mm, 0)) / 2
  mass_is_estimate:
    description: Whether the mass is calculated
    value: not known(part.mass_kg)

figures:
  pressure_angle_deg: pressure_angle_deg
  helix_angle_deg: degrees(helix_angle)
  profile_shift: shift
  hand: first_known(part.hand, hand) if helix_angle != 0 else unknown
  tip_diameter_mm: tip_diameter_mm
  reference_diameter_mm: diameter_mm
  root_diameter_mm: root_diameter_mm
  ball_diameter_mm: ball_mm
  ball_distance_mm: >-
    module * ball_distance(-teeth if is_internal else teeth, shift, ball_mm / module, pressure_angle, helix_angle)

rules:
  - id: gear.rated_helix
    description: the gear is rated with the helix that its role gives it
    structural: true
    when: (part.helix_angle_deg if part.made_to_order else 0) != 0
    require: abs(radians(part.helix_angle_deg) - helix_angle) <= 1e-9
    message: the gear has a helix of {part.helix_angle_deg}°, and its template rates one of {degrees(helix_angle)}°

  - id: gear.stock_helix
    description: a stock spur gear is not taken for a helical one
    structural: true
    when: not part.made_to_order
    require: part.kind not in ["spur gear", "internal gear"] or helix_angle == 0
    message: "{part.number} has straight teeth"

  - id: gear.pressure_angle
    enforces: pressure_angle
    description: the gear has the pressure angle asked for
    structural: true
    when: known(requirement.pressure_angle)
    require: pressure_angle_deg == requirement.pressure_angle
    message: "{part.number} has teeth of {pressure_angle_deg}°"
    source: The requirement

  - id: gear.own_pressure_angle
    enforces: pressure_angle
    description: the pressure angle is a listed one
    when: known(requirement.pressure_angle)
    require: not has_own_teeth
    inconclusive_if: true
    confirm: confirm that {part.number} has teeth of {requirement.pressure_angle}°
    source: The catalog
