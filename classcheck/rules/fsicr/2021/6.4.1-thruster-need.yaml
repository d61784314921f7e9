id: thruster-need
title: Whether a shaft line has a thruster
rules:
  - value: has_thruster
    clause: 6.4.1
    title: The shaft line has a thruster or pod, as one is described or the line is azimuthing
    for_each: shaft_lines.*
    inputs:
      thruster: {from: thruster}
      azimuthing: {from: azimuthing}
    type: flag
    formula: given(thruster) or azimuthing
  - value: thruster_loads_due
    clause: 6.6.5.1
    title: The ice loads on a thruster's body are due, as the body is described or the line is azimuthing
    for_each: shaft_lines.*
    inputs:
      body: {from: thruster.body}
      azimuthing: {from: azimuthing}
    type: flag
    formula: given(body) or azimuthing
