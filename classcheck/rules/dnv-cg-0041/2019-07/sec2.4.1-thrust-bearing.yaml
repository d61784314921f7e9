id: line-thrust-bearing
title: The thrust bearing when a blade fails
for_each: shaft_lines.*
inputs:
  F_capacity: {from: bearings.thrust_capacity, unit: kN}
rules:
  - check: thrust-bearing-outlasts-blade
    clause: Sec.2 [4.1]
    title: Axial capacity of the thrust bearing and its housing, where it is given, for the blade failure load
    applies: given(F_capacity)
    require: F_capacity >= F_ex
    examples:
      - {given: {F_capacity: 3047 kN, F_ex: 1984 kN}, expect: pass, utilisation: 0.651132, source: model-computed}
      - {given: {F_capacity: 3047 kN, F_ex: 3087 kN}, expect: fail, utilisation: 1.01313, source: model-computed}
