id: blade-failure
title: Blade failure load
for_each: shaft_lines.*.propeller
clauses:
  "6.5.4": Blade failure load
  "6.5.4.1": Bending force
  "6.5.4.2": Spindle torque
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
    clause: 6.5.4.1
    title: Reference strength of the blade for plastic bending
    unit: MPa
    formula: 0.6 * sigma_02 + 0.4 * sigma_u
    examples:
      - {given: {sigma_02: 270 MPa, sigma_u: 590 MPa}, expect: 398 MPa, source: "Zar Ni (2022), Table 10"}

  - value: F_ex
    clause: 6.5.4.1
    title: Blade failure load at 0.8R, the least of the root section and any further sections that are given
    load: yes
    note: >-
      The printed 300 is 0.3 with the factor from MN to kN. A non-linear analysis may replace the formula; in it, the
      blade has failed once its tip has moved by a tenth of the propeller's diameter.
    unit: kN
    substantiable: yes
    valid: 2*r < 0.8*D
    inputs:
      sections: {from: blade.sections}
    cases:
      - when: given(sections)
        formula: min(0.3 * c * t**2 * sigma_ref1 / (0.8*D - 2*r), min_of(F_ex_section))
      - formula: 0.3 * c * t**2 * sigma_ref1 / (0.8*D - 2*r)
    examples:
      - {given: {c: 849 mm, t: 328 mm, r: 852 mm, D: 6000 mm, sigma_ref1: 398 MPa}, expect: 3522.56 kN, source: "Zar Ni (2022), Table 10"}
      - {given: {c: 0.8883 m, t: 0.3262 m, sigma_ref1: 354.7 MPa, D: 5.997 m, r: 2.367 m}, expect: 158144 kN, source: model-computed}
      - {given: {D: 5.997 m, r: 2.429 m}, expect: out-of-range, source: model-computed}
      - {given: {sections: given, c: 0.8194 m, t: 0.1183 m, sigma_ref1: 465.5 MPa, D: 2.492 m, r: 0.4105 m, F_ex_section: [1331 kN, 1410 kN, 1254 kN]}, expect: 1254 kN, source: model-computed}
      - {given: {sections: given, c: 0.7378 m, t: 0.1452 m, sigma_ref1: 402.3 MPa, D: 2.61 m, r: 1.03 m, F_ex_section: [1241 kN, 1367 kN, 1222 kN]}, expect: 1222 kN, source: model-computed}
      - {given: {sections: given, c: 0.6048 m, t: 0.09932 m, sigma_ref1: 479.7 MPa, D: 3.758 m, r: 0.4344 m, F_ex_section: [1217 kN, 1093 kN, 1147 kN]}, expect: 401.652 kN, source: model-computed}

  - value: C_spex
    clause: 6.5.4.2
    title: Factor for the spindle arm and for the lower failure load off the spindle axis, at least 0.3
    formula: max(0.7 * (1 - (4*EAR/Z)**3), 0.3)
    examples:
      - {given: {EAR: 0.7035, Z: 4}, expect: 0.456280, source: model-computed}
      - {given: {EAR: 0.7344, Z: 2}, expect: 0.300000, source: model-computed}

  - value: Q_sex
    clause: 6.5.4.2
    title: Largest spindle torque under the blade failure load
    load: yes
    unit: kNm
    substantiable: yes
    formula: max(C_LE08, 0.8*C_TE08) * C_spex * F_ex
    doubts:
      - Table 6-1 puts the spindle arm at 2/3 of the distance to the farther edge. Formula 6.36 is applied.
    examples:
      - {given: {C_LE08: 0.629 m, C_TE08: 0.8947 m, C_spex: 0.6416, F_ex: 3934 kN}, expect: 1806.62 kNm, source: model-computed}
