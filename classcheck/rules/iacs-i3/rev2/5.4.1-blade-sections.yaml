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
    like: fsicr@2021/F_ex_section
    clause: 5.4.1
    title: Load at 0.8R under which this section fails, by Equation 19
    examples:
      - {given: {c: 1.181 m, t: 0.1799 m, sigma_ref1: 779.7 MPa, D: 4.308 m, r: 1.026 m}, expect: 6411.71 kN, source: model-computed}
      - {given: {D: 3.985 m, r: 1.074 m}, expect: out-of-range, source: model-computed}
  - value: sigma_st_section
    like: fsicr@2021/sigma_st_section
    clause: 6.3.1
    title: Stress at the section under the largest ice load, by Equation 41
    note: The equation is for radii below 0.5R. A section at 0.5R can set the failure load, so it is checked too.
    substantiable: yes
    examples:
      - {given: {C_1_root: 1.464, r: 0.993 m, D: 4.284 m, F_max: 652.1 kN, c: 1.028 m, t: 0.1794 m}, expect: 177.024 MPa, source: model-computed}
      - {given: {r: 1.016 m, D: 3.81 m}, expect: out-of-range, source: model-computed}
  - check: blade-section-static
    like: fsicr@2021/blade-static
    with: {sigma_st: sigma_st_section}
    clause: 6.3.2
    title: Stress in a further section of the blade, with a safety factor of 1.3
    examples:
      - {given: {sigma_st_section: 141.9 MPa, sigma_ref2: 583.1 MPa, r: 0.9163 m, D: 3.769 m}, expect: pass, utilisation: 0.316361, source: model-computed}
      - {given: {sigma_st_section: 393.5 MPa, sigma_ref2: 518.4 MPa}, expect: pass, utilisation: 0.986786, source: model-computed}
      - {given: {sigma_st_section: 403.9 MPa, sigma_ref2: 518.4 MPa}, expect: fail, utilisation: 1.01287, source: model-computed}
