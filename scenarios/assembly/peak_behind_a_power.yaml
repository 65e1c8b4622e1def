name: With an input power and an open ratio, the peak still reaches the first stage's shafts
buildable: true
families: [spur_pair]
sourcing: custom
stages: 2
modules: [4]
teeth: {pinion: 20, gear: 60}
rating: bending
input_speed: 100 rpm
input_power: 0.02 kW
peak_torque: 180 N·m
input_shaft: 8 mm
expect:
  # A ninth of the peak is over 20 N·m, and 265 MPa at the keyway.
  count: 0
  unverified: [{to_confirm: [steel of the input shaft, keys of the earlier stages]}]
