format: 1
template: shaft_end
description: The shaft that a stage has at one end, and the seat of the gear on it.
source: ASME code for transmission shafting
include: [bore_range]
inputs:
  gear: {description: The gear at this end}
  role: {description: Its role}
  at_input: {description: True for the input side and false for the output side}
  has_seat: {description: "Whether the gear has a bore. A ring or a carrier is joined to the shaft's end", default: true}
  is_pulled: {description: Whether the teeth push the shaft aside, default: true}
  is_overhung: {description: Whether the gear is outside its bearings, default: true}
  is_held: {description: "Whether the shaft stands still, and holds the gear against the housing", default: false}
  held_gain: {description: The torque at the stage's output for each N·m in such a shaft, default: unknown}

define:
  part: {description: The gear's part, value: gear.part}
  root_mm: gear.root_diameter_mm
  has_hub: gear.keeps_hub
  keyway: has_torque
  is_outer:
    description: Whether it is the drive's input or output shaft
    value: not is_held and (is_first if at_input else is_last)
  stated_mm:
    description: The diameter that the requirement states for that shaft
    value: requirement.input_shaft.diameter if at_input else requirement.output_shaft.diameter
  stated_keyway:
    description: Whether the stated shaft has a keyway
    value: first_known(requirement.input_shaft.keyway if at_input else requirement.output_shaft.keyway, false)
  is_stated:
    description: Whether the shaft is a stated one
    value: known(stated_mm) and is_outer

  torque_nm:
    description: The torque that the shaft is sized for
    symbol: T
    value: sizing_torque_nm / gain
  gain:
    description: The torque at the stage's output for each N·m in this shaft
    value: held_gain if is_held else abs(ratio) * working_efficiency if at_input else 1
  side_per_m:
    description: The tooth force across the shaft, for each N·m
    value: 2000 / gear.diameter_mm / cos(gear.transverse) if is_pulled else 0
  thrust_per_m:
    description: The thrust, for each N·m
    value: >-
      first_known(input_thrust_per_m if at_input else output_thrust_per_m,
      2000 * tan(cut_helix) / gear.diameter_mm if has_seat else 0)
  # Midway between bearings the moment is half of force times arm. With a second gear on the shaft it is a mean of the
  # two gears' own, weighted by the span; the quarter of the torque is room for the other's share.
  outer_share:
    description: A bound on the bending moment from the teeth over the torque, on an input or output shaft
    value: >-
      side_per_m * arm_mm / 1000 * (1 if is_overhung else 0.5) + thrust_per_m * gear.diameter_mm / 2000 if is_pulled else 0
  inner_share:
    description: The same on a middle shaft
    value: side_per_m * arm_mm / 1000 + thrust_per_m * gear.diameter_mm / 2000 + 0.25 if is_pulled else 0
  bending_share:
    description: Whichever of the two holds
    value: outer_share if is_outer else inner_share
  pull_n:
    description: The load across the shaft's free end, from a chain, a belt or the requirement
    value: >-
      torque_nm * input_overhung_per_m if at_input
      else torque_nm * output_overhung_per_m + first_known(requirement.radial_load, 0)
  is_pulled_outside:
    description: Whether there is such a load
    value: >-
      not is_held and (input_overhung_per_m > 0 if at_input else output_overhung_per_m > 0 or known(requirement.radial_load))
  end_mm:
    description: The length of the shaft's free end, which is twice the diameter that its torque needs
    value: 2 * max((16000 * torque_nm / (pi * keyed_shear_mpa)) ** (1 / 3), 8) if has_torque else 16
    source: Judgement of this project
  bending_nm:
    description: A bound on the bending moment at the seat
    symbol: M
    value: >-
      torque_nm * bending_share + (pull_n * (wall_mm + end_mm) / 2000 if is_outer else 0) if is_pulled_outside
      else torque_nm * bending_share
  outer_factor:
    description: The torque that stresses such a shaft as much as torque and bending together, over the torque
    value: sqrt(1 + (bending_fatigue_factor * outer_share) ** 2)
  inner_factor:
    description: The same for a middle shaft
    value: sqrt(1 + (bending_fatigue_factor * inner_share) ** 2)
  equivalent_nm:
    description: That torque
    symbol: Te
    value: >-
      sqrt((bending_fatigue_factor * bending_nm) ** 2 + torque_nm ** 2) if is_pulled_outside
      else torque_nm * (outer_factor if is_outer else inner_factor)
  plain_shear_mpa:
    description: The shear allowed in a turned shaft
    symbol: τ
    value: lasting_share_of_yield * shaft_yield_mpa
  keyed_shear_mpa:
    description: The same at a keyway
    value: keyway_factor * plain_shear_mpa
  core_shear_mpa:
    description: The shear allowed in a shaft of the gear's own steel
    value: lasting_share_of_yield * min(first_known(part.yield_mpa, shaft_yield_mpa), most_core_yield_mpa)
  seat_mm:
    description: The seat that the load needs
    symbol: d
    value: max((16000 * equivalent_nm / (pi * keyed_shear_mpa)) ** (1 / 3), least_shaft_mm) if has_torque else least_shaft_mm

  can_cut:
    description: Whether the gear can be cut on its shaft
    value: part.made_to_order and first_known(part.iso_class != "GG" and shaft_yield_mpa <= first_known(part.yield_mpa, 1e9), false)
    source: Judgement of this project; it takes a steel no weaker than C45
  # A rim of 1.2 tooth depths keeps the full root strength, and a keyway reaches up to a fifth of the bore into it.
  inside_rim_mm:
    description: The circle that a bore and its keyway must stay within
    value: root_mm - 5.4 * gear.module
    source: ISO 6336-3, rim thickness factor
  stated_rim_bore_mm:
    description: The largest bore under that rim, with the keyway of the stated shaft
    value: inside_rim_mm - (2 * keyway_depth(stated_mm) if stated_keyway else 0)
    source: ISO 6336-3, rim thickness factor, with the keyways of DIN 6885-1
  rim_bore_mm:
    description: The largest bore under which a made-to-order gear keeps its rating
    value: inside_rim_mm / (1.4 if keyway else 1)
    source: ISO 6336-3, rim thickness factor
  most_bore_mm:
    description: The largest bore that the gear can have
    value: >-
      min(safe_bore_mm, rim_bore_mm) if part.made_to_order else stock_bore_mm if is_fixed
      else max(safe_bore_mm, first_known(stock_bore_mm, 0))
    source: KHK Screw Gears catalog, secondary operations
  room_mm:
    description: The thickest shaft that the gear allows
    value: root_mm if can_cut else most_bore_mm
  needed_mm:
    description: The shaft that the load needs there
    value: >-
      max((16000 * equivalent_nm / (pi * core_shear_mpa)) ** (1 / 3), least_shaft_mm) if can_cut and has_torque
      else seat_mm
  # The same comparison as a limit on the torque, which a search bounds in one step.
  has_torque_limit:
    description: Whether the bending is in proportion to the torque
    value: has_torque and not is_pulled_outside
  twisting_nm:
    description: The torque at the stage's output that the thickest shaft would carry without bending
    value: >-
      pi / 16000 * room_mm ** 3 * (core_shear_mpa if can_cut else keyed_shear_mpa) * gain
      if room_mm >= least_shaft_mm else 0
  carried_nm:
    description: The same with its bending
    value: twisting_nm / outer_factor if is_outer else twisting_nm / inner_factor
  takes_key:
    description: Whether a key in a metal hub carries the torque
    value: not (is_shaped or gear.is_plastic)
  most_keys_factor:
    description: What the keys that the gear can take carry, over one
    value: 1 if is_fixed else two_keys_factor
  key_nm:
    description: What keys carry in the largest bore, or on the stated shaft. A made-to-order gear can be given a hub
    value: >-
      key_pressure_mpa * most_keys_factor / 1000
      * key_section(stated_mm if is_stated else most_bore_mm, 1e6 if part.made_to_order else gear.mounted_mm)
    source: DIN 6892, method C

  # What the rules on a joint take.
  seat_count:
    description: 1 if the gear has a bore, and otherwise unknown
    value: 1 if has_seat else unknown
  profile:
    description: The hexagon or spline in the bore
    value: shape if has_seat and is_shaped else unknown
  profile_mm:
    description: Its size
    value: stock_bore_mm if has_seat and is_shaped else unknown
  plain_seat_mm:
    description: The seat on a shaft without steps, which is the largest where the keys need more than the shaft does
    value: >-
      first_known(max(stock_bore_mm, seat_mm) if can_cut or not takes_key or torque_nm <= key_pressure_mpa
      * most_keys_factor / 1000 * key_section(max(stock_bore_mm, seat_mm), gear.mounted_mm) else most_bore_mm,
      stock_bore_mm) if has_torque and not is_fixed else stock_bore_mm
  is_spline:
    description: Whether the bore's name gives its size
    value: is_shaped and not known(stock_bore_mm)
  least_mm:
    description: The smallest seat that the gear can have
    value: first_known(stock_bore_mm, 0) if requirement.stepped_shafts or is_spline else min(plain_seat_mm, first_known(room_mm, 1e6))
  most_mm:
    description: The largest
    value: first_known(room_mm, 1e6) if requirement.stepped_shafts or is_spline else room_mm
  nominal_mm:
    description: The shaft that is assumed where neither a bore nor a load sets one
    value: max(min(10 * gear.module, 0.5 * root_mm), least_shaft_mm)
    source: Judgement of this project
  shaft_mm:
    description: The shaft, as far as a neighbouring gear must clear it
    value: >-
      stated_mm if is_stated else gear.diameter_mm if is_spline else first_known(stock_bore_mm, nominal_mm) if is_fixed
      else max(first_known(stock_bore_mm, 0), first_known(needed_mm, 0)) if has_torque
      else nominal_mm if part.made_to_order else first_known(stock_bore_mm, nominal_mm)
  is_further_bore:
    description: Whether the gear is on a free end of the drive, where another of its bores would usually be listed
    value: >-
      known(part.usual_bore_mm) and has_seat and is_outer and not is_stated and not known(or_unknown(part.owned))
      and (gear.has_own_teeth or not has_torque)
  saved_mm:
    description: How much thinner its shaft is than in that bore
    value: first_known(part.usual_bore_mm - stock_bore_mm, 0) if is_further_bore else 0
  doubt_mm:
    description: How much thinner than `shaft_mm` a spline of unknown size may be
    value: shaft_mm - least_shaft_mm if is_spline and not is_stated else 0
  set_name:
    description: The maker, if the bore is used as supplied and is not listed
    value: part.maker if is_fixed and not is_shaped and not known(stock_bore_mm) else unknown
  blank:
    description: The steel of the shaft, if the gear is too small for a keyed seat
    value: >-
      part.material if has_seat and can_cut and (most_bore_mm < seat_mm or has_torque
      and torque_nm > key_pressure_mpa * most_keys_factor / 1000 * key_section(most_bore_mm, gear.mounted_mm)) else unknown

rules:
  - id: seat.shaft
    enforces: buildable
    description: the gear has room for a shaft that carries its torque and bending
    when: requirement.buildable and has_seat and not is_stated and (has_torque or part.made_to_order)
    require: sizing_torque_nm <= carried_nm if has_torque_limit else needed_mm <= room_mm
    inconclusive_if: >-
      not (is_fixed or part.made_to_order) and (sizing_torque_nm <= carried_nm * (doubtful_bore_mm / room_mm) ** 3
      if has_torque_limit else needed_mm <= doubtful_bore_mm)
    message: >-
      the shaft must be {needed_mm:.1f} mm thick, and {part.number}
      {"has roots of" if can_cut else "takes at most"} {room_mm:.1f} mm
    confirm: confirm that {part.number} takes a shaft that carries {torque_nm:.3g} N·m; it needs one of {needed_mm:.1f} mm

  - id: seat.key
    enforces: buildable
    description: the keys that fit the gear carry its torque
    when: requirement.buildable and has_seat and has_torque and takes_key and (stated_keyway if is_stated else not can_cut)
    require: sizing_torque_nm <= key_nm * gain
    message: the keys that fit {part.number} carry {key_nm:.3g} N·m, and {torque_nm:.3g} N·m is needed
    confirm: confirm that a key in {part.number} carries {torque_nm:.3g} N·m
    source: DIN 6892, method C, with the keys of DIN 6885-1

  - id: seat.rim
    enforces: buildable
    description: a made-to-order gear keeps a full rim over the stated shaft and its keyway
    when: requirement.buildable and has_seat and is_stated and has_torque and part.made_to_order
    require: stated_mm <= stated_rim_bore_mm
    message: >-
      a {stated_mm} mm shaft is too thick for {gear.teeth} teeth of module {gear.module}; a rim of 1.2 tooth depths
      {"over the keyway leaves" if stated_keyway else "leaves"} a bore of {max(stated_rim_bore_mm, 0):.1f} mm
    source: ISO 6336-3, rim thickness factor

  - id: seat.keyless
    description: a key, a hexagon or a spline joins the gear to the stated shaft
    severity: warn
    when: requirement.buildable and has_seat and is_stated and has_torque and not stated_keyway
    require: is_shaped
    message: >-
      the {"input" if at_input else "output"} shaft has no key, so a clamp, a press fit or a set screw must hold
      {highest_torque_nm / gain:.3g} N·m; that joint is not checked
    source: The requirement

  - id: seat.first_bore
    description: on a free end of the drive, a gear is listed in one of its bores
    structural: true
    when: requirement.buildable and is_further_bore
    require: first_known(stock_bore_mm < part.usual_bore_mm, false) and not (is_first and is_last)
    message: "`solve` lists this gear in another bore; state the {'input' if at_input else 'output'}_shaft for this one"
    source: The requirement
