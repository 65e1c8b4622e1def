format: 1
description: What holds for gears by any rating method.
source: KHK Internal Gears catalog, rating assumptions

define:
  newtons_per_kgf:
    description: Standard gravity
    symbol: g
    unit: N/kgf
    value: 9.80665
  # It is uneven load sharing, not a loss.
  load_sharing:
    description: The share of N meshes that N planets carry
    value: 0.75
  mesh_friction:
    description: The friction coefficient between flanks
    symbol: μ
    value: 0.1
    source: Assumption of this project; efficiencies are estimates
    assumed: true
  stock_pressure_angle_deg:
    description: The pressure angle of stock gears
    symbol: αn
    value: 20
    source: The catalog
  cut_pressure_angle_deg:
    description: The pressure angle of made-to-order gears
    symbol: αn
    value: first_known(requirement.pressure_angle, stock_pressure_angle_deg)
    source: The requirement, or else so that made-to-order gears mesh with stock ones
  cut_helix_deg:
    description: The helix angle of the stage's made-to-order gears
    symbol: β
    value: 0
    source: Straight teeth
  cut_pressure:
    description: The pressure angle of made-to-order gears
    symbol: αn
    unit: rad
    value: radians(cut_pressure_angle_deg)
    source: The requirement
  cut_helix:
    description: Their helix angle
    symbol: β
    unit: rad
    value: radians(cut_helix_deg)
    source: The requirement
  is_special_cut:
    description: Whether the teeth asked for are of a form that no stock gear has
    value: cut_helix_deg != 0 or first_known(requirement.pressure_angle != stock_pressure_angle_deg, false)
    source: The requirement
  rack_dedendum:
    description: The dedendum of the basic rack
    symbol: hfP
    unit: modules
    value: 1.25
    source: ISO 53, profile A
  rack_root_radius:
    description: The root radius of the basic rack, or the most that its root has room for
    symbol: ρfP
    unit: modules
    value: min(0.38, (pi / 4 - rack_dedendum * tan(cut_pressure)) * cos(cut_pressure) / (1 - sin(cut_pressure)))
    source: ISO 53, profile A
  chooses_shifts:
    description: Whether made-to-order gears are shifted against undercut and for balance
    value: requirement.profile_shift and requirement.made_to_order.balanced
    source: The requirement
  inner_shift:
    description: The shift of a pinion in a ring and of that ring, which keeps the ring's tips clear
    symbol: x
    value: 0.3
    source: Judgement of this project
  sizes_faces:
    description: Whether made-to-order faces are sized to the load
    value: >-
      has_torque and not known(requirement.made_to_order.face_width) and requirement.made_to_order.least_face_modules
      < requirement.made_to_order.most_face_modules
    source: The requirement

  sizing_reserve:
    description: What a face is sized for, over the load
    value: 1 + max(first_known(requirement.limits.margin, 0), 0)
    source: The requirement
  has_peak:
    description: Whether the requirement states a peak
    value: known(requirement.peak_torque) or known(requirement.emergency_torque)
    source: The requirement
  # With an input power, an earlier stage does not know the torque at the drive's output.
  least_output_nm:
    description: The output torque with the fastest output allowed, at an efficiency of 80 %
    value: >-
      0.8 * requirement.input_power * 30000 / pi * (1 - requirement.ratio_tolerance) /
      first_known(requirement.output_speed, requirement.input_speed / requirement.ratio)
    source: Assumption of this project, for sizing only
  drive_peak_nm:
    description: The highest peak at the drive's output
    value: max(first_known(requirement.peak_torque, 0), first_known(requirement.emergency_torque, 0))
    source: The requirement
  stage_peak_nm:
    description: The highest peak at the stage's output
    value: drive_peak_nm * (share_of_output if knows_its_share else output_torque_nm / least_output_nm)
    source: The requirement
  has_static_check:
    description: Whether the teeth's own rules hold them against the peaks
    value: false
    source: The rating method

tables:
  grade_number:
    source: JIS B 1702-1
    keys: [{name: grade, values: [N4, N5, N6, N7, N8, N9, N10]}]
    values: [4, 5, 6, 7, 8, 9, 10]
