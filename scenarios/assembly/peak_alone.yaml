name: Shafts are not sized from a peak alone
buildable: true
families: [spur_pair]
sourcing: custom
stages: 1
modules: [2]
teeth: {pinion: 20, gear: 40}
rating: bending
input_speed: 100 rpm
peak_torque: 30 N·m
expect:
  count: 0
  unverified: [{to_confirm: [state output_torque]}]
