format: 1
description: What makes gears go together on shafts. The rules hold with `buildable`.
source: Judgement of this project

define:
  shaft_yield_mpa:
    description: The yield strength of a turned shaft, which is of normalised C45
    symbol: Re
    value: plain_shaft_yield_mpa
  most_core_yield_mpa:
    description: The most that is credited to the core of a gear that is cut on its shaft
    value: 500
    assumed: true
  bending_fatigue_factor:
    description: What the bending moment of a turning shaft is multiplied by
    symbol: Km
    value: 1.5
    source: ASME code for transmission shafting
  # Shear yields at half the yield strength, and 0.3 of it is allowed in service.
  peak_share:
    description: The share of a peak that counts as a lasting load, so that the peak itself does not yield
    value: 0.6
  key_pressure_mpa:
    description: The lasting pressure on the flank of a key, at which a peak reaches the yield strength of C45
    symbol: p
    value: peak_share * plain_shaft_yield_mpa
    source: DIN 6892, method C, with a safety factor of this project
  two_keys_factor:
    description: What two keys carry, over one
    value: 1.5
    source: DIN 6892, method C
  least_shaft_mm:
    description: The thinnest shaft, which is that of the smallest listed bearing
    value: 3
  same_size_mm:
    description: How far a bore and a shaft may differ and still be of one nominal size
    value: 0.02
  running_gap_mm:
    description: The gap between a gear and whatever does not turn with it
    value: 2
    assumed: true
  pin_stress_mpa:
    description: The lasting bending stress in a hardened planet pin
    value: 300
    assumed: true
  pin_pressure_mpa:
    description: The load on a planet's bearing over its bore and length
    value: 75
    source: The static ratings of the best SKF drawn cups
  least_static_safety:
    description: The least static safety of a bearing
    symbol: s0
    value: 1
    source: ISO 76
  bearing_life_h:
    description: The life that bearings are chosen for, by default five years of 250 days
    symbol: L10h
    value: first_known(requirement.life, 1250 * requirement.duty.hours_per_day)
    assumed: true
  cycle_wear:
    description: The share of a bearing's life that an hour of the cycle takes, over an hour at its highest torque and speed
    value: requirement.cycle.speed_share * requirement.cycle.mean_share(3) ** 3 if requirement.cycle.varies else unknown
    source: ISO 281, with the exponent of ball bearings
  highest_torque_nm:
    description: The corrected torque at the stage's output, or a higher peak
    value: max(corrected_output_torque_nm, first_known(stage_peak_nm, 0)) if has_peak else corrected_output_torque_nm
  sizing_torque_nm:
    description: The torque at the stage's output that shafts, keys and pins are sized for
    value: max(corrected_output_torque_nm, peak_share * highest_torque_nm) if has_peak else corrected_output_torque_nm
  sized_peak_nm:
    description: The peak at the stage's output that they are then known to carry
    value: sizing_torque_nm / peak_share if requirement.buildable and has_ends else unlimited
  lists_shafts:
    description: Whether shafts and bearings are chosen for the gears
    value: requirement.buildable and not requirement.existing_shafts
  has_ends:
    description: Whether the family says how its parts go on shafts
    value: false
  is_open_pair:
    description: Whether it is two external gears on parallel shafts
    value: false

joint_define:
  joins_pairs:
    description: Whether two pairs share a shaft, and their other shafts pass each other's gears
    value: >-
      stages <= requirement.plain_housing_stages and before.is_open_pair and after.is_open_pair and not is_folded
  next_room_mm:
    description: What is left between the first gear of the shared shaft and the next shaft, beyond the gap
    value: after.offset_mm - before.output_sweep_mm - after.output_shaft_mm / 2
  previous_room_mm:
    description: The same for its second gear and the previous shaft
    value: before.offset_mm - after.input_sweep_mm - before.input_shaft_mm / 2
  most_step:
    description: The most by which the seats on one shaft may differ, as a ratio
    value: 1.5 if requirement.stepped_shafts else 1
  is_one_set:
    description: Whether both gears are of one maker's set that lists no bores, and so are taken to share one
    value: first_known(before.output_set == after.input_set, false)

rules:
  - id: assembly.checked
    description: the family says how its parts go on shafts
    severity: warn
    when: requirement.buildable and not is_unit and (shafts != "coaxial" or known(or_unknown(planets)))
    require: has_ends
    message: its shafts and bearings are not checked, and are yours to design

  - id: assembly.peak_alone
    enforces: buildable
    description: a peak comes with the steady load that shafts, keys and pins are sized from
    when: requirement.buildable and has_ends and has_peak and not has_torque
    require: false
    inconclusive_if: true
    confirm: confirm that the shafts and keys carry a peak of {drive_peak_nm} N·m, or state output_torque to have them sized

  # With an input power, an earlier stage is sized for an estimate of its share, which an open ratio does not give.
  - id: assembly.earlier_peaks
    enforces: buildable
    description: the shafts, keys and pins of the earlier stages are sized for their share of the peak
    scope: drive
    when: >-
      requirement.buildable and has_power and stages > 1
      and (known(requirement.peak_torque) or known(requirement.emergency_torque))
    require: >-
      last(drive_peak_nm / output_torque_nm if has_peak else 0)
      <= lowest(min(sized_peak_nm / output_torque_nm, 1e9) if has_peak else 0)
    inconclusive_if: true
    confirm: >-
      confirm that the shafts and keys of the earlier stages carry their share of the peak,
      or state output_torque in place of input_power to have them sized for it

  - id: assembly.bore_shapes
    enforces: buildable
    description: a hexagon or a spline in one gear of a shaft is matched by the other
    scope: joint
    when: >-
      requirement.buildable and (known(before.output_shape) or known(after.input_shape))
      and known(before.output_has_seat + after.input_has_seat)
    require: >-
      first_known(before.output_shape == after.input_shape, false)
      and first_known(abs(before.output_shape_mm - after.input_shape_mm) <= 0.02, true)
    message: >-
      a {first_known(before.output_shape, "round")} bore and a {first_known(after.input_shape, "round")} bore
      do not fit one shaft; they are {before.output_shape_mm} and {after.input_shape_mm} mm

  - id: assembly.bore_sizes
    enforces: buildable
    description: the two gears of a shaft can be given bores that fit it
    scope: joint
    when: >-
      requirement.buildable and (not requirement.stepped_shafts or joins_pairs)
      and known(before.output_has_seat + after.input_has_seat) and not is_one_set
    require: >-
      before.output_least_mm <= most_step * after.input_most_mm + 0.02
      and after.input_least_mm <= most_step * before.output_most_mm + 0.02
    message: >-
      one gear needs a seat of {max(before.output_least_mm, after.input_least_mm):.4g} mm, and the other on its
      shaft takes at most {min(before.output_most_mm, after.input_most_mm):.4g} mm
    confirm: confirm that the two gears on the shaft between these stages can have one bore

  - id: assembly.shaft_clearance
    enforces: buildable
    description: no gear hits the shaft of the pair beside it
    scope: joint
    when: requirement.buildable and joins_pairs
    require: 0 <= next_room_mm and 0 <= previous_room_mm
    inconclusive_if: 0 <= next_room_mm + after.output_doubt_mm / 2 and 0 <= previous_room_mm + before.input_doubt_mm / 2
    message: >-
      a gear on the shaft between them hits the {"next" if next_room_mm < 0 else "previous"} shaft;
      it lacks {-min(next_room_mm, previous_room_mm):.1f} mm
    confirm: the size of a spline is not listed; confirm that its shaft clears the gear of the pair beside it

  - id: assembly.thinner_bore
    description: a gear on a free end is listed in a thinner bore only where the usual one would not clear
    scope: joint
    structural: true
    when: requirement.buildable
    require: >-
      (first_known(after.output_saved_mm, 0) == 0 or joins_pairs and next_room_mm < after.output_saved_mm / 2)
      and (first_known(before.input_saved_mm, 0) == 0 or joins_pairs and previous_room_mm < before.input_saved_mm / 2)
    message: "`solve` lists an outer gear in another bore; state input_shaft or output_shaft for this one"

  - id: assembly.one_blank
    enforces: buildable
    description: two gears that are too small for a bore, and so are cut on one shaft, are of one steel
    scope: joint
    when: requirement.buildable and known(requirement.materials) and requirement.sourcing != "stock"
    require: first_known(before.output_blank == after.input_blank, true)
    message: both gears must be cut on one shaft, and are of {before.output_blank} and {after.input_blank}
