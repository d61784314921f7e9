id: pod-need
title: Whether a shaft line has a pod
rules:
  - value: has_pod
    clause: Sec.7 [1.1]
    title: The shaft line has a thruster or pod, as one is described or the line is azimuthing
    for_each: shaft_lines.*
    inputs:
      thruster: {from: thruster}
      azimuthing: {from: azimuthing}
    type: flag
    formula: given(thruster) or azimuthing
    examples:
      - {given: {thruster: given, azimuthing: yes}, expect: yes, source: model-computed}
