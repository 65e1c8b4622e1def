format: 1
template: iso6336_gear
description: >-
  What ISO 6336 needs of one gear alone. Lengths are in modules, and a ring's teeth, radii and shift have the
  standard's signs.
source: ISO 6336-3
fills: {gear_rating: iso6336}
include: [root_strength]

define:
  is_iso:
    description: 'Whether ISO 6336 rates it: it is made to order, in a metal of a known class'
    value: part.made_to_order and known(part.iso_class) and known(part.flank_limit_mpa + part.root_limit_mpa)
  is_soft:
    description: Whether it is a steel without a hardened surface
    value: part.iso_class in ["St", "V"]
  is_iron:
    description: Whether it is grey iron
    value: part.iso_class == "GG"
  flank_limit_mpa:
    description: The endurance limit of the flanks
    symbol: σHlim
    value: part.flank_limit_mpa
    source: ISO 6336-5
  root_limit_mpa:
    description: The endurance limit of the roots
    symbol: σFlim
    value: part.root_limit_mpa
    source: ISO 6336-5
  modulus_mpa:
    description: The modulus of elasticity
    symbol: E
    value: first_known(part.youngs_modulus_mpa, unknown if is_iron else 206000)
  poisson:
    description: Poisson's ratio
    symbol: ν
    value: first_known(part.poisson_ratio, 0.3)
  finish:
    description: How the flanks are finished
    value: first_known(requirement.made_to_order.finish, "ground" if part.grade <= 6 and not is_internal else "cut")
    source: The requirement, or else the grade
  roughness_um:
    description: The roughness of the flanks
    symbol: Rz
    unit: µm
    value: flank_roughness_um(finish, part.grade)
    source: Follows the grade and the finish
    assumed: true
  pitch_error_um:
    description: The single pitch tolerance
    symbol: fpT
    unit: µm
    value: graded_tolerance(0.001 * diameter_mm + 0.4 * module + 5, part.grade)
    source: ISO 1328-1:2013
  form_error_um:
    description: The profile form tolerance
    symbol: ffαT
    unit: µm
    value: graded_tolerance(0.55 * module + 5, part.grade)
    source: ISO 1328-1:2013
  running_in:
    description: The share of a deviation that running in takes away
    symbol: yα/f
    value: min(160 / flank_limit_mpa, 0.5) if is_soft else 0.275 if is_iron else 0.075
    source: ISO 6336-1
  natural_relief_um:
    description: The tip relief that running in leaves
    symbol: Cay
    unit: µm
    value: (flank_limit_mpa / 97 - 18.45) ** 2 / 18 + 1.5
    source: ISO 6336-1
  base_diameter_mm:
    description: The base diameter
    symbol: db
    value: diameter_mm * cos(transverse)
  moving_mass:
    description: The mass of a solid blank, and of any step joined to it, referred to the line of action
    symbol: m*
    unit: kg/mm
    value: >-
      pi / 8 * 7.83e-6 * (((tip_diameter_mm + root_diameter_mm) / 2) ** 4 + joined_mm ** 4) / base_diameter_mm ** 2
    source: ISO 6336-1

  base_helix:
    description: The base helix angle
    symbol: βb
    unit: rad
    value: asin(sin(helix_angle) * cos(pressure_angle))
  side:
    description: 1 for an external gear and -1 for a ring
    value: -1 if is_internal else 1
  normal_teeth:
    description: The virtual number of teeth
    symbol: zn
    value: side * teeth / (cos(base_helix) ** 2 * cos(helix_angle))
  cut_shift:
    description: The shift as it is generated
    symbol: xE
    value: side * shift - thickness_allowance_mm / (2 * module * tan(pressure_angle))
  corner_depth:
    description: The height of the centre of the rack's corner
    symbol: G
    value: rack_root_radius - rack_dedendum + cut_shift
  corner_flat:
    description: Half of the flat between the rack's corners
    symbol: E
    value: >-
      pi / 4 - rack_dedendum * tan(pressure_angle) - (1 - sin(pressure_angle)) * rack_root_radius /
      cos(pressure_angle)
  tangent_angle:
    description: The angle that finds the 30° tangent
    symbol: θ
    unit: rad
    value: root_angle(normal_teeth, corner_depth, (pi - 2 * corner_flat) / normal_teeth - pi / 3)
  fillet_offset:
    description: From the pitch point to the fillet
    value: corner_depth / cos(tangent_angle) - rack_root_radius

  shaper_teeth:
    description: The teeth of the unshifted shaper that cuts a ring
    symbol: z0
    value: min(30, teeth // 2)
    source: Assumption of this project, which the order states
    assumed: true
  shaper_radius:
    description: The radius of the shaper's tips
    symbol: ρa0
    value: 0.3 if pressure_angle_deg <= 20 else 0.2
    source: Assumption of this project, which the order states
    assumed: true
  shaper_angle:
    description: The pressure angle while the ring is cut
    symbol: αw0
    unit: rad
    value: working_angle(-normal_teeth - shaper_teeth, -cut_shift, pressure_angle)
  rolling_radius:
    description: The ring's radius that rolls on the shaper
    symbol: r
    value: normal_teeth * cos(pressure_angle) / (2 * cos(shaper_angle))
  shaper_rolling_radius:
    description: The shaper's own
    symbol: r0
    value: rolling_radius * shaper_teeth / normal_teeth
  shaper_base_radius:
    description: The shaper's base radius
    symbol: rb0
    value: shaper_teeth * cos(pressure_angle) / 2
  corner_radius:
    description: The radius of the centre of the shaper's corner
    symbol: rM
    value: shaper_teeth / 2 + rack_dedendum - shaper_radius
  corner_angle:
    description: That centre's angle from the middle of the shaper's tooth
    symbol: Δα
    unit: rad
    value: >-
      pi / 2 / shaper_teeth - shaper_radius / shaper_base_radius + involute(pressure_angle) -
      involute(acos(shaper_base_radius / corner_radius))
  ring_angle:
    description: The angle that finds the 60° tangent
    symbol: ψ
    unit: rad
    value: ring_root_angle(normal_teeth, shaper_teeth, shaper_rolling_radius / corner_radius, corner_angle)
  corner_reach:
    description: From the pitch point to the corner's centre
    symbol: K
    value: >-
      sqrt(corner_radius ** 2 - (shaper_rolling_radius * cos(ring_angle)) ** 2) - shaper_rolling_radius *
      sin(ring_angle)

  root_chord:
    description: The chord of the critical section
    symbol: sFn
    unit: modules
    value: >-
      2 * rolling_radius * sin(ring_angle - pi / 3) - corner_reach - shaper_radius if is_internal else normal_teeth *
      sin(pi / 3 - tangent_angle) + sqrt(3) * fillet_offset
  root_height:
    description: How far that section is from the axis
    unit: modules
    value: >-
      rolling_radius * cos(ring_angle - pi / 3) - (corner_reach + shaper_radius) * sqrt(3) / 2 if is_internal else
      (normal_teeth * cos(pi / 3 - tangent_angle) + fillet_offset) / 2
  fillet_radius:
    description: The radius of the fillet there
    symbol: ρF
    unit: modules
    value: >-
      shaper_radius + corner_reach ** 2 / (corner_reach + sin(ring_angle) * shaper_rolling_radius * rolling_radius /
      (shaper_rolling_radius + rolling_radius)) if is_internal else rack_root_radius + 2 * corner_depth ** 2 /
      (cos(tangent_angle) * (normal_teeth * cos(tangent_angle) ** 2 - 2 * corner_depth))
  notch:
    description: The notch parameter
    symbol: qs
    value: root_chord / (2 * fillet_radius)
  slip_layer_mm:
    description: The thickness of the slip layer
    symbol: ρ'
    value: soft_slip_layer_mm(part.yield_mpa) if is_soft else hard_slip_layer_mm(part.iso_class)
  notch_sensitivity:
    description: The relative notch sensitivity factor
    symbol: YδrelT
    value: (1 + sqrt(0.2 * slip_layer_mm * (1 + 2 * notch))) / (1 + sqrt(1.2 * slip_layer_mm))
  root_surface_factor:
    description: The relative surface factor
    symbol: YRrelT
    value: >-
      5.306 - 4.203 * (root_roughness_um + 1) ** 0.01 if part.iso_class == "St" else 1.674 - 0.529 *
      (root_roughness_um + 1) ** 0.1 if part.iso_class in ["V", "Eh", "IF"] else 4.299 - 3.259 * (root_roughness_um +
      1) ** 0.005
  size_factor:
    description: The size factor
    symbol: YX
    value: root_size_factor(part.iso_class, module)
  reversal_factor:
    description: The factor for bending both ways
    symbol: YM
    value: 0.7 if is_idler or requirement.reversing_load else 1
  depth_mm:
    description: The whole depth of a tooth
    symbol: h
    value: side * (tip_diameter_mm - root_diameter_mm) / 2
  rim_mm:
    description: The metal behind the roots of a ring
    symbol: sR
    value: module * or_unknown(rim_modules) if is_internal else unknown
  rim_factor:
    description: The rim thickness factor; unknown for a rim too thin to rate
    symbol: YB
    value: >-
      (1 if rim_mm >= 3.5 * module else 1.15 * log(8.324 * module / rim_mm) if rim_mm > 1.75 * module else unknown) if
      is_internal else bore_rim_factor

figures:
  heat_treatment: part.treatment if is_iso else unknown
  least_hardness_hv: part.hardness_hv if is_iso else unknown
  finish: finish if is_iso else unknown
  roughness_um: roughness_um if is_iso else unknown
  flank_line: requirement.made_to_order.flank_line if is_iso and not is_internal else unknown
  tip_relief_um: requirement.made_to_order.tip_relief if is_iso else unknown
  shaper_teeth: shaper_teeth if is_iso and is_internal else unknown
  shaper_radius: shaper_radius if is_iso and is_internal else unknown
  largest_bore_mm: >-
    floor(10 * max(root_diameter_mm - 2.4 * depth_mm, on_shaft_mm)) / 10 if is_iso and not is_internal else unknown

rules:
  - id: iso6336.full_flanks
    description: the teeth are not undercut, which the method does not cover
    when: has_torque and is_iso and not is_internal
    require: first_known(or_unknown(least_shift), 0) <= shift
    inconclusive_if: true
    confirm: "ISO 6336 does not rate undercut teeth; confirm these {teeth}, or shift them (profile_shift: true)"

  - id: iso6336.notch
    description: the root's notch is within the range of the stress correction factor
    when: has_torque and is_iso
    require: 1 <= notch <= 8
    inconclusive_if: true
    confirm: confirm the root stress; its notch parameter of {notch:.2f} is outside 1 to 8

  - id: iso6336.hardened_tips
    description: hardened tips are thick enough not to harden through
    severity: warn
    when: is_iso and not (is_internal or is_soft or is_iron)
    require: 0.3 <= tip_thickness(teeth, shift, addendum, pressure_angle, helix_angle)
    message: the tips are under 0.3 modules thick, so keep the hardened layer from running through them
    source: Limit of this project
