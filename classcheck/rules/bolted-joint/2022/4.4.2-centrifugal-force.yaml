id: centrifugal-force
title: Centrifugal force on a blade
for_each: shaft_lines.*.propeller
applies: has_bolts
clauses:
  "4.4.2": Centrifugal force on one blade
inputs:
  n: {from: shaft_lines.*.speed, unit: rps}
  m: {from: blade.mass, unit: kg}
  r: {from: blade.centroid_radius, unit: m}
rules:
  - value: omega
    clause: 4.4.2
    title: Angular speed of the propeller at MCR
    unit: rad/s
    formula: 2 * pi * n
    examples:
      - {given: {n: 2.39 rps}, expect: 15.0168 rad/s, source: model-computed}
  - value: F_c
    clause: 4.4.2
    title: Centrifugal force on one blade with its flange (Eq. 20)
    unit: kN
    formula: m * r * omega**2
    errata:
      - printed: ω in revolutions a second
        applied: ω in radians a second
        reason: The acceleration on a circle is r·ω² with ω in rad/s. The print gives (2π)² times too little.
        unsafe: yes
        as_printed: m * r * (omega / (2*pi))**2 / 1000
    examples:
      - {given: {m: 4245.4 kg, r: 1.174 m, n: 133 rpm}, expect: 966.8 kN, source: model-computed}
