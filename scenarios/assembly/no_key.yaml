name: A stated shaft without a keyway leaves the joint to its builder
buildable: true
families: [spur_pair]
sourcing: custom
stages: 1
modules: [3]
teeth: {pinion: 18, gear: 54}
rating: bending
input_speed: 100 rpm
output_torque: 10 N·m
emergency_torque: 400 N·m
output_shaft: {diameter: 30, keyway: false}
expect:
  count: 1
  best: {warnings: [must hold 400 N·m]}
