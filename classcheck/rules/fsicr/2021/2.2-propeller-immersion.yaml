id: propeller-immersion
title: Immersion of the propeller
for_each: shaft_lines.*.propeller
inputs:
  D: {from: diameter, unit: m}
  h_0: {from: immersion, unit: m}
rules:
  - check: propeller-submerged
    clause: "2.2"
    title: Depth of the shaft that puts the whole propeller below the lower ice waterline
    unit: m
    require: h_0 > D/2
    examples:
      - {given: {h_0: 3.35 m, D: 6.786 m}, expect: fail, utilisation: 1.01284, source: model-computed}
      - {given: {h_0: 3.35 m, D: 4.839 m}, expect: pass, utilisation: 0.722239, source: model-computed}
  - check: propeller-below-ice
    clause: "2.2"
    title: Depth of the shaft that puts the whole propeller below the level ice
    level: guidance
    unit: m
    require: h_0 >= D/2 + h_i
    note: The text asks for this only where it is possible.
    examples:
      - {given: {h_0: 3.212 m, D: 4.282 m, h_i: 1.13 m}, expect: fail, utilisation: 1.01837, source: model-computed}
      - {given: {h_0: 3.722 m, D: 5.218 m, h_i: 0.8945 m}, expect: pass, utilisation: 0.941295, source: model-computed}
