format: 1
template: root_strength
description: The strength of one gear's tooth roots.
source: JGMA 401-01
fills: {gear_rating: jgma}

define:
  # JGMA's figures for these steels are not in the catalog, but none is weaker than S45C by ISO 6336-5.
  is_taken_as_plain:
    description: Whether a harder steel is rated as plain S45C
    value: >-
      not known(part.contact_stress_kgf_mm2) and first_known(part.flank_limit_mpa >= 536 and part.root_limit_mpa >=
      209 and part.iso_class != "GG", false)
    source: Limit of this project, on the safe side
  bending_stress_kgf_mm2:
    description: The root stress that the material allows
    symbol: σFlim
    value: 19 if is_taken_as_plain else part.bending_stress_kgf_mm2
  contact_stress_kgf_mm2:
    description: The contact stress that the material allows
    symbol: σHlim
    value: 49 if is_taken_as_plain else part.contact_stress_kgf_mm2
  elastic_factor:
    description: The material factor against steel
    symbol: ZM
    unit: √(kgf/mm²)
    value: steel_elastic_factor if is_taken_as_plain else part.elastic_factor
  has_curves:
    description: Whether it is a plastic that is rated by temperature and cycles
    value: is_plastic and known(part.fatigue_curve) and not known(published_bending_nm)
  is_as_published:
    description: Whether it is a plastic with no rating but its maker's
    value: is_plastic and (known(published_bending_nm) or not (has_curves or known(part.bending_stress_kgf_mm2)))
  ring_form_factor:
    description: The tooth form factor of a ring
    symbol: YF
    value: 2.065
    source: Fitted to KHK's published ring ratings
    assumed: true
  tooth_form_factor:
    description: The tooth form factor
    symbol: YF
    value: >-
      ring_form_factor if is_internal
      else form_factor(virtual_teeth, shift, addendum, rack_dedendum, min(0.375, rack_root_radius), pressure_angle)
  bending_derating:
    description: The share of its root strength that a small gear keeps
    value: 1 if is_internal else small_gear_bending(virtual_teeth)
    source: Fitted to KHK's published planetary sets
    assumed: true
  # JGMA rates a solid gear. A stock one is held to its maker's limit on reboring instead.
  thin_rim_factor:
    description: The rim thickness factor of a made-to-order gear on a stated shaft
    symbol: YB
    value: bore_rim_factor if on_shaft_mm != 0 and part.made_to_order else 1
    source: ISO 6336-3, rim thickness factor
  root_strength_n_mm:
    description: The tooth force for each millimetre of face, before the contact ratio and the dynamic factor
    value: >-
      newtons_per_kgf * bending_stress_kgf_mm2 * reversing_load_factor * module * bending_derating
      / (tooth_form_factor * bending_safety * thin_rim_factor)
    source: JGMA 401-01, for over 10⁷ cycles
  best_root_strength_n_mm:
    description: The same in the best steel
    value: >-
      newtons_per_kgf * max(best_bending_stress_kgf_mm2, first_known(part.bending_stress_kgf_mm2, 0))
      * reversing_load_factor * module / (tooth_form_factor * bending_safety)

figures:
  heat_treatment: part.treatment if is_taken_as_plain else unknown
