id: rudder-count
title: Number of rudders
inputs:
  A_each: {from: rudders.*.area, unit: m2}
rules:
  - value: n_rudders
    clause: Sec.2 [1.3]
    title: Number of rudders, counted from their areas
    formula: count_of(A_each)
