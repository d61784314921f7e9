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
  - check: upper-belt-length
    clause: 4.3.1
    title: Reach of the upper bow ice belt abaft the forward perpendicular
    unit: m
    require: length >= 0.2 * L
