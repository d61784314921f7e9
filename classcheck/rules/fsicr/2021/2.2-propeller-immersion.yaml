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
  - check: propeller-below-ice
    clause: "2.2"
    title: Depth of the shaft that puts the whole propeller below the level ice
    level: guidance
    unit: m
    require: h_0 >= D/2 + h_i
    note: The text asks for this only where it is possible.
