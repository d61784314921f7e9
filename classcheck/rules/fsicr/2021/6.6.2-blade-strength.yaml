id: blade-strength
title: Static strength of the blade
for_each: shaft_lines.*.propeller
clauses:
  "6.6": Design
  "6.6.1": Design principle
  "6.6.2": Propeller blade
  "6.6.2.1": Blade stresses
  "6.6.2.2": Criterion for static strength
inputs:
  D: {from: diameter, unit: m}
  c: {from: blade.root.chord, unit: m}
  t: {from: blade.root.thickness, unit: m}
  r: {from: blade.root.radius, unit: m}
  sigma_02: {from: blade.material.yield_strength, unit: MPa}
  sigma_u: {from: blade.material.tensile_strength, unit: MPa}
rules:
  - review: pyramid-strength
    clause: 6.6.1
    title: The blade is the weakest link
    text: Show that losing a blade leaves the rest of the shaft line without serious damage.

  - value: M_BL
    clause: 6.6.2.1
    title: Bending moment at the root section
    unit: kNm
    valid: r / (D/2) < 0.5
    formula: (0.75 - r/(D/2)) * D/2 * F_max

  - value: C_1_root
    clause: 6.6.2.1
    title: Ratio C1 of the true root stress to that of beam theory
    from: blade.root_stress_ratio
    formula: 1.6

  - value: sigma_st
    clause: 6.6.2.1
    title: Stress at the root section under the largest ice load, by formula 6.38
    note: >-
      The printed 100 is 0.1 with the factor from kPa to MPa. The von Mises stress of a finite element analysis may
      replace the formula.
    unit: MPa
    substantiable: yes
    formula: C_1_root * M_BL / (0.1 * c * t**2)

  - value: sigma_ref2
    clause: 6.6.2.2
    title: Reference strength of the blade for static loads
    unit: MPa
    formula: min(0.7 * sigma_u, 0.6 * sigma_02 + 0.4 * sigma_u)

  - check: blade-static
    clause: 6.6.2.2
    title: Strength of the blade root under the largest ice load
    valid: sigma_st > 0 [MPa]
    require: sigma_ref2 / sigma_st >= 1.3

  - check: blade-static-analysis
    clause: 6.6.2.2
    also: [6.6.2.1]
    title: Strength of the blade outside the root area, by finite element analysis of the load cases
    inputs:
      sigma_st_FE: {from: blade.equivalent_stress, unit: MPa}
    require: sigma_ref2 / sigma_st_FE >= 1.3
