name: The held sun of a solar set has no room for a stub that takes its torque
buildable: true
families: [planetary]
arrangements: [solar]
stages: 1
modules: [2]
teeth: {sun: 16}
rating: bending
input_speed: 100 rpm
output_torque: 450 N·m
expect:
  # The sun of 16/32/80 takes a sixth, 75 N·m. That needs a keyed stub of 17.1 mm, in roots of 27 mm.
  count: 0
