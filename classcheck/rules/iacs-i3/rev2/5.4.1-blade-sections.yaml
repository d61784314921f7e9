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
    like: fsicr@2021/F_ex
    clause: 5.4.1
    title: Load at 0.8R under which this section fails, by Equation 19
    valid: r <= 0.5 * D/2
  - value: sigma_st_section
    like: fsicr@2021/sigma_st_section
    clause: 6.3.1
    title: Stress at the section under the largest ice load, by Equation 41
    applies: r < 0.5 * D/2
    substantiable: yes
  - check: blade-section-static
    like: fsicr@2021/blade-static
    with: {sigma_st: sigma_st_section}
    clause: 6.3.2
    title: Stress in a further section of the blade, with a safety factor of 1.3
    applies: r < 0.5 * D/2
