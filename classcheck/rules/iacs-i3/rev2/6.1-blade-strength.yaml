id: blade-strength
title: Design principles, and static strength of the blade
for_each: shaft_lines.*.propeller
clauses:
  "6": Design
  "6.1": Design principle
  "6.3": Propeller blades
  "6.3.1": Blade stresses
  "6.3.2": Criterion for static strength
inputs:
  D: {from: diameter, unit: m}
  c: {from: blade.root.chord, unit: m}
  t: {from: blade.root.thickness, unit: m}
  r: {from: blade.root.radius, unit: m}
  sigma_02: {from: blade.material.yield_strength, unit: MPa}
  sigma_u: {from: blade.material.tensile_strength, unit: MPa}
rules:
  - review: pyramid-strength
    clause: "6.1"
    title: The blade is the weakest link
    text: Show that losing a blade leaves the rest of the shaft line without serious damage.

  - value: M_BL
    like: fsicr@2021/M_BL
    clause: 6.3.1
    title: Bending moment at the root section

  - value: C_1_root
    like: fsicr@2021/C_1_root
    clause: 6.3.1
    title: Ratio C1 of the true root stress to that of beam theory
    from: blade.root_stress_ratio

  - value: sigma_st
    like: fsicr@2021/sigma_st
    clause: 6.3.1
    title: Stress at the root section under the largest ice load, by Equation 41
    substantiable: yes

  - value: sigma_ref2
    like: fsicr@2021/sigma_ref2
    clause: 6.3.2
    also: ["4.1"]
    title: Reference strength of the blade for static loads

  - check: blade-static
    like: fsicr@2021/blade-static
    clause: 6.3.2
    title: Strength of the blade root under the largest ice load

  - check: blade-static-analysis
    like: fsicr@2021/blade-static-analysis
    clause: 6.3.2
    also: [6.3.1]
    title: Strength of the blade outside the root area, by finite element analysis of the load cases
    inputs:
      sigma_st_FE: {from: blade.equivalent_stress, unit: MPa}
