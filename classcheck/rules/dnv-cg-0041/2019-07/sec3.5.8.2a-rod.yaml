id: push-pull-rod
title: Push-pull rod
for_each: shaft_lines.*.propeller.mechanism.rod
applies: rod_driven
clauses:
  Sec.3 [5.8]: Push-pull rod
  Sec.3 [5.8.1]: Features of the rod
  Sec.3 [5.8.2]: Static stress in the rod and its joints
inputs:
  D_pp: {from: diameter, unit: mm}
  D_ppmin: {from: least_diameter, unit: mm}
  D_ppo: {from: bore, unit: mm}
  L_pp: {from: support_spacing, unit: mm}
  rod_kind: {from: material.kind}
  sigma_ppy: {from: material.yield_strength, unit: MPa}
rules:
  - review: rod-features
    clause: Sec.3 [5.8.1]
    title: The design lists every joint and stress raiser of the rod
    text: >-
      Only what is listed is checked. Compare the sleeves, threads (both members), bolted joints, fillets, radial bores and
      welds with the drawing.
  - value: sigma_ppmin
    clause: Sec.3 [5.8.2]
    title: Axial stress in the rod's smallest section
    over: load
    unit: MPa
    formula: F_crp / (pi/4 * (D_ppmin**2 - D_ppo**2))
    valid: D_ppo < D_ppmin
  - check: rod-yield
    clause: Sec.3 [5.8.2]
    title: The rod's smallest section against yielding
    over: load
    require: sigma_ppmin <= sigma_ppy
  - value: E_pp
    clause: Sec.3 [5.8.2]
    title: Modulus of elasticity of the rod; the clause's figure for steel unless the material gives one
    unit: MPa
    inputs: {E_given: {from: material.elastic_modulus, unit: MPa}}
    cases:
      - when: not given(E_given) and rod_kind in ('forged steel', 'rolled steel', 'cast steel')
        formula: 2.05e5
      - formula: E_given
  - value: L_ppsupport
    clause: Sec.3 [5.8.2]
    title: Greatest distance between the rod's radial supports, its Euler length
    applies: F_crp > 0 [kN]
    over: load
    unit: mm
    formula: sqrt(pi**3 * E_pp * (D_pp**4 - D_ppo**4) / (64 * F_crp))
    errata:
      - printed: the distance between supports shall not be less than this
        applied: not greater than this
        reason: It is the length at which a pinned strut buckles.
        unsafe: yes
    examples:
      - {given: {E_pp: 205 GPa, D_pp: 120 mm, D_ppo: 40 mm, F_crp: 900 kN}, expect: 4754 mm, source: model-computed}
  - check: rod-buckling
    clause: Sec.3 [5.8.2]
    title: The rod against buckling
    applies: applies(L_ppsupport)
    over: load
    require: L_pp <= L_ppsupport
