id: upper-bow-belt
title: Upper bow ice belt
for_each: hull.upper_bow_belt
applies: upper_belt_due
inputs:
  top: {from: top, unit: m}
  length: {from: length, unit: m}
  L: {from: vessel.length, unit: m}
rules:
  - check: upper-belt-top
    clause: 4.3.1
    title: Top of the upper bow ice belt above the upper ice waterline
    unit: m
    require: top >= upper_belt_top
    examples:
      - {given: {top: 2.832 m, upper_belt_top: 2.208 m}, expect: pass, utilisation: 0.779661, source: model-computed}
      - {given: {top: 2.744 m, upper_belt_top: 2.835 m}, expect: fail, utilisation: 1.03316, source: model-computed}
  - check: upper-belt-length
    clause: 4.3.1
    title: Reach of the upper bow ice belt abaft the forward perpendicular
    unit: m
    require: length >= 0.2 * L
    examples:
      - {given: {length: 39.26 m, L: 186.3 m}, expect: pass, utilisation: 0.949058, source: model-computed}
      - {given: {length: 31.67 m, L: 201.6 m}, expect: fail, utilisation: 1.27313, source: model-computed}
