format: 1
template: planet_ends
description: The shafts of a planetary set, and the tooth forces on its planets.
source: Judgement of this project
include: [two_ends]
needs:
  pin: {description: The `planet_pin`}
  ring_mesh: {description: The mesh of a planet in the first ring}

use:
  fast_end:
    template: shaft_end
    with: {gear: sun_gear, role: '"sun"', at_input: not increaser, has_seat: arrangement != "solar", is_pulled: false}
  slow_end:
    template: shaft_end
    with: {gear: sun_gear, role: '"carrier"', at_input: increaser, has_seat: false, is_pulled: false}
  held_sun:
    template: shaft_end
    with:
      {gear: sun_gear, role: '"sun"', at_input: false, has_seat: arrangement == "solar", is_pulled: false,
       is_held: true, held_gain: held_sun_gain}

define:
  # Friction eases a held sun in a reducer, which is not credited, and loads it in an increaser.
  held_sun_gain:
    description: The torque at the stage's output for each N·m that holds the sun of a solar set
    value: sun_gain * sun_mesh.efficiency * ring_mesh.efficiency if increaser else sun_gain
    source: Torque balance with mesh friction
  sun_force_n:
    description: The tangential force between the sun and one planet, for each N·m at the output
    value: 1 / sun_mesh.lever_m
  ring_force_n:
    description: The same for the first ring
    value: 1 / ring_mesh.lever_m
  carrier_ratio:
    description: The ratio from the sun to the first ring with the carrier held
    value: planet / sun * ring_mesh.two.teeth / ring_mesh.one.teeth
