format: 1
template: plastic_teeth
description: >-
  One plastic gear in a mesh, by its temperature and its cycles. No key chooses this method: the material does.
source: VDI 2736-2, as GEARpie has it
caveat: No published example checks the VDI 2736 formulas here, and wear and creep are not rated.
inputs:
  own: {description: The gear}
  mate: {description: Its mate}
  meshes: {description: The meshes that a tooth passes in a turn}
  own_rpm: {description: The gear's speed relative to the line of centres}

define:
  friction:
    description: The friction coefficient
    symbol: μ
    value: 0.4 if requirement.lubrication == "dry" else mesh_friction
    source: Assumption of this project, on the safe side
    assumed: true
  loss_w:
    description: The heat from the gear's meshes
    symbol: PV
    unit: W
    value: >-
      first_known(output_torque_nm, 0) / gain * rpm * pi / 30 * meshes * (1 - efficiency) * friction / mesh_friction
  heating:
    description: The heat over what the teeth can shed, in an open housing
    value: loss_w / (face_mm * own.teeth * (speed_m_s * own.module) ** 0.75)
  ambient_c:
    description: The temperature of the air
    symbol: ϑ0
    value: first_known(requirement.environment.temperature, 20)
  root_c:
    description: The temperature of the roots
    symbol: ϑFuß
    value: max(ambient_c + heating * (2148 if mate.is_plastic else 895), 0)
  flank_c:
    description: The temperature of the flanks
    symbol: ϑFla
    value: max(ambient_c + heating * (9000 if mate.is_plastic else 6300), 0)
  cycles:
    description: 'The load cycles: 10⁸ unless a life is stated, and never under 10⁵'
    symbol: NL
    value: max(first_known(60 * own_rpm * meshes * requirement.life, 1e8), 1e5)
  root_limit_mpa:
    description: The fatigue strength of the roots
    symbol: σFlimN
    value: >-
      max(26 - 0.0025 * root_c ** 2 + 400 * cycles ** -0.2 if own.part.fatigue_curve == "POM" else 30 - 0.22 * root_c
      + (4600 - 900 * root_c ** 0.3) * cycles ** (-1 / 3), 0)
  flank_limit_mpa:
    description: The fatigue strength of the flanks, which is known for PA66 only
    symbol: σHlimN
    value: >-
      max(36 - 0.0012 * flank_c ** 2 + (1000 - 0.025 * flank_c ** 2) * cycles ** -0.21, 0) if own.part.fatigue_curve
      == "PA66" else unknown
  stress_correction:
    description: The stress correction factor; a ring's teeth are taken as a rack's, with a small fillet
    symbol: YSa
    value: >-
      notch_factor(1000, 0, 1, rack_dedendum, 0.2, own.pressure_angle) if own.is_internal else
      notch_factor(own.virtual_teeth, own.shift, own.addendum, rack_dedendum, rack_root_radius, own.pressure_angle)
  root_safety:
    description: The least safety factor of the roots
    symbol: SFmin
    value: max(2, first_known(requirement.safety.root, 0))
  flank_safety:
    description: The least safety factor of the flanks
    symbol: SHmin
    value: max(1.4, first_known(requirement.safety.flank, 0))
  bending_nm:
    description: The torque at the stage's output that the roots carry at this temperature, with YSt = 2
    value: >-
      lever_m * face_mm * own.module * 2 * root_limit_mpa * (0.7 if own.is_idler or requirement.reversing_load else 1)
      / (root_safety * own.tooth_form_factor * own.thin_rim_factor * stress_correction * (0.25 + 0.75 / contact_ratio))
  elasticity_factor:
    description: The elasticity factor
    symbol: ZE
    unit: √MPa
    value: >-
      1 / sqrt(pi * ((1 - own.part.poisson_ratio ** 2) / own.part.youngs_modulus_mpa + (1 - mate.part.poisson_ratio **
      2) / mate.part.youngs_modulus_mpa))
  surface_nm:
    description: The torque at the stage's output that the flanks carry; a metal mate sets no limit
    value: >-
      unlimited if not own.is_plastic else lever_m * face_mm * curvature_mm * (flank_limit_mpa / (flank_safety *
      elasticity_factor * zone)) ** 2 * 3 / (4 - contact_ratio)

rules:
  - id: plastic.curve_temperature
    description: the teeth stay within the temperatures that the curves cover
    when: has_torque and rated and own.has_curves
    require: flank_c <= 120
    message: friction heats the {own.part.material} flanks to {flank_c:.0f} °C, and its curves end at 120 °C

  - id: plastic.stated_temperature
    description: friction leaves a plastic with one stated stress within its known temperatures
    when: has_torque and rated and own.is_plastic and not (own.has_curves or own.is_as_published)
    require: root_c <= first_known(own.part.max_temperature_c, room_high_c)
    inconclusive_if: true
    confirm: friction heats the {own.part.material} roots to about {root_c:.0f} °C; confirm its stress there
