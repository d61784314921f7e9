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
  - value: F_ex_section
    clause: 6.5.4.1
    title: Load at 0.8R under which this section fails, by formula 6.35
    unit: kN
    valid: r <= 0.5 * D/2
    formula: 0.3 * c * t**2 * sigma_ref1 / (0.8*D - 2*r)
    examples:
      - {given: {c: 0.9067 m, t: 0.108 m, sigma_ref1: 384.1 MPa, D: 2.783 m, r: 0.6512 m}, expect: 1318.88 kN, source: model-computed}
      - {given: {D: 2.488 m, r: 0.6262 m}, expect: out-of-range, source: model-computed}
  - value: sigma_st_section
    clause: 6.6.2.1
    title: Stress at the section under the largest ice load, by formula 6.38
    note: The formula is for radii below 0.5R. A section at 0.5R can set the failure load, so it is checked too.
    unit: MPa
    substantiable: yes
    valid: r / (D/2) <= 0.5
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
