id: areas
title: Bearing and shear areas
for_each: shaft_lines.*.propeller.blade_bolts
applies: has_bolts
inputs:
  d_o: {from: head_diameter, unit: mm}
  d_h: {from: hole_diameter, unit: mm}
  L_engaged: {from: engaged_length, unit: mm}
rules:
  - value: A_be
    clause: "5.1"
    title: Bearing area under the head (Eq. 26)
    unit: mm2
    formula: pi / 4 * (d_o**2 - d_h**2)
    valid: d_h < d_o
    examples:
      - {given: {d_o: 127.5 mm, d_h: 87 mm}, expect: 6823 mm2, source: model-computed}
  - value: A_bt
    clause: "5.1"
    title: Shear area of the bolt's thread over the length in engagement (Eq. 27)
    unit: mm2
    formula: 5 / 8 * pi * d_2 * L_engaged
    examples:
      - {given: {d_2: 83.02 mm, L_engaged: 137.6 mm}, expect: 22430.1 mm2, source: model-computed}
  - value: A_ht
    clause: "5.1"
    title: Shear area of the hub's thread over the length in engagement (Eq. 28)
    unit: mm2
    formula: 3 / 4 * pi * d_2 * L_engaged
    examples:
      - {given: {d_2: 74.09 mm, L_engaged: 113.9 mm}, expect: 19883.6 mm2, source: model-computed}
