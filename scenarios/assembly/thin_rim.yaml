name: A keyed 10 mm shaft leaves 13 teeth of module 2 too thin a rim
buildable: true
families: [spur_pair]
sourcing: custom
stages: 1
modules: [2]
teeth: {pinion: 13, gear: 39}
rating: bending
input_speed: 100 rpm
output_torque: 20 N·m
input_shaft: 10 mm
expect:
  # Roots of 21 mm leave 5.5 mm, and 4.1 mm over the keyway, of the 5.4 mm that are 1.2 tooth depths.
  count: 0
  unverified_count: 0
