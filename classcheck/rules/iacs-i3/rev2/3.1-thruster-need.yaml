id: thruster-need
title: Whether the ship has thrusters and rudders
rules:
  - value: has_thruster
    clause: "3.1"
    title: The shaft line has a thruster or pod, as one is described or the line is azimuthing
    for_each: shaft_lines.*
    inputs:
      thruster: {from: thruster}
      azimuthing: {from: azimuthing}
    type: flag
    formula: given(thruster) or azimuthing
  - value: rudder_due
    clause: "13.1"
    title: A rudder is described or declared, or is needed because not every propeller is azimuthing
    inputs:
      azimuthing: {from: shaft_lines.*.azimuthing}
      rudders: {from: rudders}
      has_rudder: {from: vessel.has_rudder}
    type: flag
    formula: given(rudders) or (given(has_rudder) and has_rudder) or not all_of(azimuthing)
