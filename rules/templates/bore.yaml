format: 1
template: bore
description: A gear or hub on the drive's input or output shaft, rebored if need be.
source: KHK Screw Gears catalog, secondary operations
include: [bore_range]
inputs:
  part: {description: The gear or hub}
  at_input: {description: True for the shaft on the input side and false for the output side}
  root_mm: {description: What limits the bore of a gear without a hub, default: unknown}
  has_hub: {description: Whether it has a hub, default: "first_known(part.has_hub, known(part.hub_diameter_mm))"}
  mounted: {description: Whether it sits on that shaft at all, default: true}

define:
  shaft_mm:
    description: The diameter of the stated shaft
    value: requirement.input_shaft.diameter if at_input else requirement.output_shaft.diameter
  keyway:
    description: Whether that shaft has a keyway
    value: requirement.input_shaft.keyway if at_input else requirement.output_shaft.keyway
  applies:
    description: Whether the part sits on a stated shaft
    value: known(shaft_mm) and mounted and (is_first if at_input else is_last)
  fitted_mm:
    description: The shaft that it sits on; 0 if none is stated
    value: shaft_mm if applies else 0
  keyway_mm:
    description: How far that shaft's keyway reaches into the part; 0 if there is none
    symbol: t2
    value: keyway_depth(shaft_mm) if applies and keyway else 0
    source: DIN 6885-1
  is_on_input_shaft:
    description: Whether that is the drive's input shaft
    value: applies and at_input
  is_on_output_shaft:
    description: Whether that is the drive's output shaft
    value: applies and not at_input
  shaft_shape:
    description: The shape of that shaft
    value: first_known(requirement.input_shaft.shape if at_input else requirement.output_shaft.shape, "round")
  takes_no_rework:
    description: Whether the bore cannot be made to fit the shaft
    value: is_fixed or shaft_shape not in ["round", "keyed"]
  # A named spline has one size, which need not be listed.
  fits_as_supplied:
    description: Whether the bore has the shape and the size of the shaft
    value: >-
      shape == shaft_shape and first_known(abs(shaft_mm - stock_bore_mm) <= same_size_mm, true) if is_shaped
      else shaft_shape in ["round", "keyed"] and abs(shaft_mm - stock_bore_mm) <= same_size_mm
  is_untouched:
    description: Whether it fits as supplied
    value: first_known(shaft_mm == part.bore_mm, false) and not keyway
  is_doubtful:
    description: Whether the shaft is not known to be too large
    value: shaft_mm <= first_known(doubtful_bore_mm, shaft_mm)
  fits:
    description: Whether the part can go on the shaft
    value: >-
      not known(shaft_mm) or (fits_as_supplied if takes_no_rework else is_untouched
      or (stock_bore_mm <= shaft_mm and (shaft_mm <= safe_bore_mm or (is_doubtful and unknown))))

rules:
  - id: bore.not_too_large
    description: the stock bore is no larger than the shaft
    when: applies and not takes_no_rework
    require: stock_bore_mm <= shaft_mm
    message: "{part.number} comes with a {stock_bore_mm} mm bore, too large for a {shaft_mm} mm shaft"
    confirm: confirm that the bore of {part.number} is at most {shaft_mm} mm

  - id: bore.reboring
    description: reboring for the shaft leaves the hub strong enough
    when: applies and not takes_no_rework and not is_untouched
    require: shaft_mm <= first_known(safe_bore_mm, 0)
    inconclusive_if: is_doubtful
    message: a {shaft_mm} mm shaft is too large; the bore may be at most {doubtful_bore_mm} mm
    confirm: confirm that {part.number} may be bored to {shaft_mm} mm; the bore known to be safe is {safe_bore_mm} mm

  - id: bore.as_supplied
    description: a bore that cannot be reworked has the shape and the size of the shaft
    when: applies and takes_no_rework
    require: fits_as_supplied
    message: >-
      the {shape} bore of {part.number} does not fit a {shaft_mm} mm {shaft_shape} shaft; it is {part.bore_mm} mm
    confirm: confirm that the bore of {part.number} is {shaft_mm} mm
    source: The catalog
