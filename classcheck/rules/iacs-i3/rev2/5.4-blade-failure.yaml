id: blade-failure
title: Blade failure load
for_each: shaft_lines.*.propeller
clauses:
  "5.4": Blade failure load
  "5.4.1": Bending force
  "5.4.2": Spindle torque
inputs:
  D: {from: diameter, unit: m}
  EAR: {from: area_ratio}
  Z: {from: blades}
  c: {from: blade.root.chord, unit: m}
  t: {from: blade.root.thickness, unit: m}
  r: {from: blade.root.radius, unit: m}
  sigma_02: {from: blade.material.yield_strength, unit: MPa}
  sigma_u: {from: blade.material.tensile_strength, unit: MPa}
  C_LE08: {from: blade.leading_edge_08, unit: m}
  C_TE08: {from: blade.trailing_edge_08, unit: m}
rules:
  - value: sigma_ref1
    like: fsicr@2021/sigma_ref1
    clause: 5.4.1
    title: Reference strength of the blade for plastic bending
    examples:
      - {given: {sigma_02: 515.6 MPa, sigma_u: 643.9 MPa}, expect: 566.920 MPa, source: model-computed}

  - value: F_ex
    clause: 5.4.1
    title: Blade failure load at 0.8R, the least of the root section and any further sections that are given
    load: yes
    note: >-
      The clause asks for the least load from the root to 0.5R. Leaving out a weaker section overstates the load on the
      shaft line. With the society's approval a non-linear analysis may replace the formula; in it, the blade has failed
      once its tip has moved by a tenth of the propeller's diameter.
    unit: kN
    substantiable: yes
    inputs:
      sections: {from: blade.sections}
    valid: r <= 0.5 * D/2
    cases:
      - when: given(sections)
        formula: min(0.3 * c * t**2 * sigma_ref1 / (0.8*D - 2*r), min_of(F_ex_section))
      - formula: 0.3 * c * t**2 * sigma_ref1 / (0.8*D - 2*r)
    examples:
      - {given: {c: 0.7506 m, t: 0.1656 m, sigma_ref1: 642.6 MPa, D: 3.052 m, r: 0.6969 m}, expect: 3787.15 kN, source: model-computed}
      - {given: {D: 4.667 m, r: 1.182 m}, expect: out-of-range, source: model-computed}
      - {given: {sections: given, c: 1.003 m, t: 0.1735 m, sigma_ref1: 534.8 MPa, D: 3.682 m, r: 0.683 m, F_ex_section: [4242 kN, 4052 kN, 5078 kN]}, expect: 3066.66 kN, source: model-computed}

  - value: C_spex
    like: fsicr@2021/C_spex
    clause: 5.4.2
    title: Factor for the spindle arm and for the lower failure load off the spindle axis, at least 0.3
    examples:
      - {given: {EAR: 0.5825, Z: 4}, expect: 0.561648, source: model-computed}
      - {given: {EAR: 0.4674, Z: 2}, expect: 0.300000, source: model-computed}

  - value: Q_sex
    like: fsicr@2021/Q_sex
    clause: 5.4.2
    title: Largest spindle torque under the blade failure load
    load: yes
    substantiable: yes
    doubts: []
    examples:
      - {given: {C_LE08: 0.5951 m, C_TE08: 0.815 m, C_spex: 0.7269, F_ex: 4136 kN}, expect: 1960.21 kNm, source: model-computed}
