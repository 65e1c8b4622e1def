format: 1
description: The motor and the drive together. The template `motor` has the motor's own checks.
source: The motor's catalog

define:
  brief_run_minutes:
    description: The longest run that is not continuous duty
    unit: min
    value: 3
    source: Assumption of this project; the length of a match
    assumed: true
  motor_runs_briefly:
    description: Whether the motor runs for no longer than that at a time
    value: min(requirement.duty.minutes_per_hour, 60 * requirement.duty.hours_per_day) <= brief_run_minutes
  has_timed_start:
    description: Whether a steady load has a time in which to reach its speed
    value: known(requirement.motor.start_s)
  motor_accelerates:
    description: Whether the load says how fast the speed changes
    value: has_timed_start or requirement.cycle.top_acceleration > 0
  fast_gear_mm:
    description: The diameter of the gear on the stage's fast shaft
    value: >-
      first_known(or_unknown(small_gear.diameter_mm),
      or_unknown(ring_gear.diameter_mm if arrangement == "solar" else unknown), or_unknown(sun_gear.diameter_mm))
  # Meshing discs share one speed at their rims, so each counts as if its mass were in the fast gear.
  turning_kg:
    description: The mass of the gears that turn, with a ring as the disc that has its inertia
    value: >-
      mass_kg + first_known(or_unknown(large_gear.mass_kg * (large_gear.outer_diameter_mm / large_gear.diameter_mm) ** 2),
      or_unknown(ring_gear.mass_kg * (ring_gear.outer_diameter_mm / ring_gear.diameter_mm) ** 2 if arrangement != "planetary" else unknown),
      -or_unknown(ring_gear.mass_kg + first_known(or_unknown(ring2_gear.mass_kg), 0)), 0)
    source: Estimate of this project, without shafts and carriers
  input_inertia_kgm2:
    description: The stage's inertia at its input
    value: >-
      or_unknown(unit_part.inertia_kgm2) if is_unit
      else turning_kg * fast_gear_mm * fast_gear_mm / 8e6 / (ratio * ratio if increaser else 1)

drive_define:
  own_inertia_kgm2:
    description: The inertia of the stages at the motor, as far as it is known
    value: >-
      first(first_known(input_inertia_kgm2, 0)) if stages == 1
      else total(first_known(input_inertia_kgm2, 0) * input_speed_rpm ** 2) / first(input_speed_rpm ** 2)
  driven_inertia_kgm2:
    description: All the inertia that the motor drives, at its shaft
    value: requirement.load_inertia / (ratio * ratio) + own_inertia_kgm2 if has_motor else unknown
  inertia_ratio:
    description: That inertia over the rotor's
    value: driven_inertia_kgm2 / first(or_unknown(motor.part.inertia_kgm2)) if has_motor else unknown
  usual_inertia_ratio:
    description: The inertia ratio that a servo motor is taken to control where its maker states none
    value: 10
    source: Assumption of this project
    assumed: true
  has_servo:
    description: Whether a servo motor drives it
    value: has_motor and first(or_unknown(motor.is_servo))
  bearable_motor_nm:
    description: The motor torque that takes the weakest stage or shaft to the peak that it is known to carry
    value: >-
      lowest(or_unknown(min(safe_peak_nm, stated_shafts_nm, sized_peak_nm) * output_speed_rpm)
      if has_motor else unknown) / first(or_unknown(motor.passing_rpm)) if has_motor else unknown
  survives_motor:
    description: Whether the drive is known to carry all that the motor can give
    value: first_known(first(or_unknown(motor.most_nm)) <= bearable_motor_nm, false)
  torque_limit_nm:
    description: The torque that the motor must be limited to
    value: bearable_motor_nm if has_motor and not survives_motor else unknown

rules:
  - id: motor.first_stage
    description: the first stage has the motor
    structural: true
    when: has_motor and not carries_motor
    require: not is_first

  - id: motor.ratio
    enforces: ratio
    description: the ratio is as asked, while the motor's speed gives the output speed
    scope: drive
    when: has_motor and (known(requirement.motor.least_ratio) or known(requirement.motor.most_ratio)) and first(or_unknown(motor.is_mains))
    require: first_known(requirement.motor.least_ratio, 0) <= abs(ratio) <= first_known(requirement.motor.most_ratio, unlimited)
    message: the ratio is {abs(ratio)}, outside the requirement
    source: The requirement

  - id: motor.inertia_ratio
    enforces: load_inertia
    description: the servo motor can control the inertia that it drives
    scope: drive
    when: has_servo and known(requirement.load_inertia)
    require: inertia_ratio <= first_known(first(or_unknown(motor.part.max_inertia_ratio)), usual_inertia_ratio)
    inconclusive_if: not known(first(or_unknown(motor.part.max_inertia_ratio)))
    message: >-
      the motor drives {inertia_ratio} times its own inertia,
      and {first(or_unknown(motor.part.max_inertia_ratio))} times is allowed
    confirm: confirm that the motor controls {driven_inertia_kgm2} kg·m² at its shaft; that is {inertia_ratio} times its own

  - id: motor.load_inertia_known
    description: the inertia that a servo motor drives is known
    scope: drive
    severity: warn
    when: has_servo
    require: known(requirement.load_inertia)
    message: the inertia ratio is not checked; give `load_inertia`
    source: The requirement

  - id: motor.inertia_counted
    description: the inertia of the motor and of every stage is known, where it matters
    scope: drive
    severity: warn
    when: has_motor and (first(motor_accelerates) or (has_servo and known(requirement.load_inertia)))
    require: >-
      every(known(or_unknown(unit_part.inertia_kgm2))) and known(first(or_unknown(motor.part.inertia_kgm2)))
      and (stages == 1 or not first(motor_accelerates))
    message: the inertia of some rotating parts is unknown or lies behind the first stage, and is not counted in the motor's torque

  - id: motor.torque_limit
    description: the drive survives the motor's own peak or stall torque
    scope: drive
    severity: warn
    when: has_motor
    require: survives_motor
    message: >-
      {"limit the motor's torque, by an inverter or a slip clutch, where the output can jam"
      if first(or_unknown(motor.is_mains)) else "set a torque limit in the motor's controller"};
      the drive is known to carry {torque_limit_nm} N·m from the motor;
      the motor can give {first(or_unknown(motor.most_nm))} N·m;
      the load needs {first(or_unknown(motor.peak_nm)) if first(or_unknown(motor.peak_nm)) > torque_limit_nm else unknown} N·m,
      so such a limit also slows it
