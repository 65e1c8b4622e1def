format: 1
description: The shafts that the requirement states. Their steel is not known, so there are three limits.
source: Torsion of a solid shaft, with the yield strengths of normalised C45 and of tempered 34CrNiMo6

define:
  plain_shaft_yield_mpa:
    description: The yield strength of normalised C45
    symbol: Re
    value: 340
  best_shaft_yield_mpa:
    description: The yield strength of tempered 34CrNiMo6
    symbol: Re
    value: 1000
  keyway_factor:
    description: The share of a shaft's strength that a keyway leaves
    value: 0.75
    source: ASME code for transmission shafting
  lasting_share_of_yield:
    description: The shear allowed in service, as a share of the yield strength
    value: 0.3
    source: ASME code for transmission shafting

  has_input_shaft:
    description: Whether this stage is on a stated input shaft
    value: known(requirement.input_shaft.diameter) and is_first
  has_output_shaft:
    description: Whether this stage is on a stated output shaft
    value: known(requirement.output_shaft.diameter) and is_last
  # With an input power, an earlier stage's share is left to `shaft.input_peak`.
  twists_at_peak:
    description: Whether the stage knows its share of a stated peak
    value: has_peak and knows_its_share
  # A line shaft also carries all that is taken off beyond this unit.
  steady_input_shaft_nm:
    description: The corrected torque in the input shaft
    value: first_known(line_torque_nm * service_factor / abs(ratio), corrected_input_torque_nm)
  input_shaft_torque_nm:
    description: The same, or its share of a higher peak
    value: >-
      max(steady_input_shaft_nm if has_torque else 0, stage_peak_nm / (abs(ratio) * working_efficiency))
      if twists_at_peak else steady_input_shaft_nm
  output_shaft_torque_nm:
    description: The corrected torque in the output shaft, or a higher peak
    value: >-
      max(corrected_output_torque_nm if has_torque else 0, drive_peak_nm) if has_peak else corrected_output_torque_nm
  input_modulus_cm3:
    description: The polar section modulus of the input shaft, less what a keyway takes
    symbol: Wt
    unit: cm³
    value: >-
      pi / 16000 * requirement.input_shaft.diameter ** 3
      * (keyway_factor if first_known(requirement.input_shaft.keyway, false) else 1)
  output_modulus_cm3:
    description: The same of the output shaft
    symbol: Wt
    unit: cm³
    value: >-
      pi / 16000 * requirement.output_shaft.diameter ** 3
      * (keyway_factor if first_known(requirement.output_shaft.keyway, false) else 1)
  input_shear_mpa:
    description: The highest shear stress in the input shaft
    symbol: τ
    value: input_shaft_torque_nm / input_modulus_cm3
  output_shear_mpa:
    description: The highest shear stress in the output shaft
    symbol: τ
    value: output_shaft_torque_nm / output_modulus_cm3
  input_service_mpa:
    description: The shear that counts as lasting in the input shaft
    value: >-
      max(steady_input_shaft_nm / input_modulus_cm3 if has_torque else 0, peak_share * input_shear_mpa)
      if has_peak else input_shear_mpa
  output_service_mpa:
    description: The same in the output shaft
    value: >-
      max(corrected_output_torque_nm / output_modulus_cm3 if has_torque else 0, peak_share * output_shear_mpa)
      if has_peak else output_shear_mpa
  stated_shafts_nm:
    description: The torque at the stage's output at which a stated shaft of C45 yields
    value: >-
      min(plain_shear_yield_mpa * input_modulus_cm3 * abs(ratio) * working_efficiency if has_input_shaft else unlimited,
      plain_shear_yield_mpa * output_modulus_cm3 if has_output_shaft else unlimited)
  plain_shear_yield_mpa:
    description: The shear at which C45 yields
    value: plain_shaft_yield_mpa / sqrt(3)
  best_shear_yield_mpa:
    description: The shear at which alloy steel yields
    value: best_shaft_yield_mpa / sqrt(3)
  lasting_shear_mpa:
    description: The shear that C45 may see in service
    value: lasting_share_of_yield * plain_shaft_yield_mpa

  input_joint_is_unchecked:
    description: Whether no bore is held against the stated input shaft
    value: has_input_shaft and not anywhere(is_on_input_shaft)
  output_joint_is_unchecked:
    description: Whether no bore is held against the stated output shaft
    value: has_output_shaft and not anywhere(is_on_output_shaft)
  # Designs with fewer come first, whatever they are ranked by.
  unchecked_joints:
    description: The number of stated shafts that no bore is held against
    value: (1 if input_joint_is_unchecked else 0) + (1 if output_joint_is_unchecked else 0)

# A stage's part in a drive's formula is bound even where no rule reads it, hence each `if has_peak`.
drive_define:
  input_peak_shear_mpa:
    description: The shear stress in the input shaft at the highest peak
    symbol: τ
    value: >-
      first(drive_peak_nm * output_torque_nm / (abs(ratio) * working_efficiency * input_modulus_cm3)
      if has_power and has_peak else 0) / last(output_torque_nm)

rules:
  - id: shaft.input_torsion
    enforces: input_shaft
    description: the input shaft carries its highest torque
    when: (has_torque or has_peak) and has_input_shaft
    require: input_shear_mpa <= plain_shear_yield_mpa
    inconclusive_if: input_shear_mpa <= best_shear_yield_mpa
    message: >-
      {input_shaft_torque_nm} N·m shears the {requirement.input_shaft.diameter} mm input shaft at
      {input_shear_mpa} MPa, and even alloy steel yields at {best_shear_yield_mpa} MPa
    confirm: confirm that the steel of the input shaft takes {input_shear_mpa} MPa of shear, at which C45 yields

  - id: shaft.input_peak
    enforces: input_shaft
    description: the input shaft carries its share of the peak
    scope: drive
    when: >-
      has_power and known(requirement.input_shaft.diameter) and stages > 1
      and (known(requirement.peak_torque) or known(requirement.emergency_torque))
    require: input_peak_shear_mpa <= first(plain_shear_yield_mpa if has_peak else 0)
    inconclusive_if: input_peak_shear_mpa <= first(best_shear_yield_mpa if has_peak else 0)
    message: >-
      the peak shears the {requirement.input_shaft.diameter} mm input shaft at {input_peak_shear_mpa} MPa,
      and even alloy steel yields at {first(best_shear_yield_mpa if has_peak else 0)} MPa
    confirm: confirm that the steel of the input shaft takes {input_peak_shear_mpa} MPa of shear, at which C45 yields

  - id: shaft.output_torsion
    enforces: output_shaft
    description: the output shaft carries its highest torque
    when: (has_torque or has_peak) and has_output_shaft
    require: output_shear_mpa <= plain_shear_yield_mpa
    inconclusive_if: output_shear_mpa <= best_shear_yield_mpa
    message: >-
      {output_shaft_torque_nm} N·m shears the {requirement.output_shaft.diameter} mm output shaft at
      {output_shear_mpa} MPa, and even alloy steel yields at {best_shear_yield_mpa} MPa
    confirm: confirm that the steel of the output shaft takes {output_shear_mpa} MPa of shear, at which C45 yields

  - id: shaft.lasting
    description: the stated shafts have a reserve against fatigue and bending
    severity: warn
    when: (has_torque or has_peak) and (has_input_shaft or has_output_shaft)
    require: >-
      max(input_service_mpa if has_input_shaft else 0, output_service_mpa if has_output_shaft else 0)
      <= lasting_shear_mpa
    message: >-
      the {"input" if has_input_shaft and input_service_mpa > lasting_shear_mpa else "output"} shaft is sheared
      beyond the {lasting_shear_mpa} MPa that C45 should see in service; take a thicker one, or check it for fatigue
    source: ASME code for transmission shafting

  - id: shaft.joint_checked
    description: each stated shaft is held against a bore
    severity: warn
    when: (has_input_shaft or has_output_shaft) and not is_unit
    require: unchecked_joints == 0
    message: >-
      the joint to the {"input and output shafts" if unchecked_joints == 2
      else "input shaft" if input_joint_is_unchecked else "output shaft"} is not checked, and is yours to design
    source: The requirement
