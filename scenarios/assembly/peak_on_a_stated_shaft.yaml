name: A peak of 400 N·m shears a 10 mm shaft that carries its steady load
families: [spur_pair]
sourcing: custom
stages: 1
modules: [3]
teeth: {pinion: 18, gear: 54}
rating: bending
input_speed: 100 rpm
output_torque: 10 N·m
peak_torque: 400 N·m
output_shaft: {diameter: 10, keyway: false}
expect:
  # 16 × 400,000 / (π × 10³) is 2,037 MPa.
  count: 0
  unverified_count: 0
