id: blade-sections
title: Further sections of the blade, up to 0.5R
for_each: shaft_lines.*.propeller.blade.sections.*
if_absent: not-applicable
inputs:
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  c: {from: chord, unit: m}
  t: {from: thickness, unit: m}
  r: {from: radius, unit: m}
rules:
  - value: sigma_st_section
    clause: 6.6.2.1
    title: Stress at the section under the largest ice load, by formula 6.38
    unit: MPa
    substantiable: yes
    valid: r / (D/2) < 0.5
    formula: C_1_root * (0.75 - r/(D/2)) * D/2 * F_max / (0.1 * c * t**2)
    examples:
      - {given: {C_1_root: 1.753, r: 0.6767 m, D: 2.778 m, F_max: 389.3 kN, c: 0.6928 m, t: 0.13 m}, expect: 212.777 MPa, source: model-computed}
      - {given: {r: 0.7337 m, D: 2.896 m}, expect: out-of-range, source: model-computed}
  - check: blade-section-static
    like: fsicr@2021/blade-static
    with: {sigma_st: sigma_st_section}
    clause: 6.6.2.2
    title: Stress in a further section of the blade, with a safety factor of 1.3
    examples:
      - {given: {sigma_st_section: 249.1 MPa, sigma_ref2: 339.3 MPa}, expect: pass, utilisation: 0.954406, source: model-computed}
      - {given: {sigma_st_section: 302.3 MPa, sigma_ref2: 388 MPa}, expect: fail, utilisation: 1.01286, source: model-computed}
