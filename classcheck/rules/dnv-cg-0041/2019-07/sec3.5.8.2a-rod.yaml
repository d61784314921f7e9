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
    holds_at_any_load: yes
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
    examples:
      - {given: {F_crp: 780 kN, D_ppmin: 132.8 mm, D_ppo: 51.02 mm}, expect: 66.0640 MPa, source: model-computed}
  - check: rod-yield
    clause: Sec.3 [5.8.2]
    title: The rod's smallest section against yielding
    over: load
    require: sigma_ppmin <= sigma_ppy
    examples:
      - {given: {sigma_ppmin: 34.94 MPa, sigma_ppy: 610.6 MPa}, expect: pass, utilisation: 0.0572224, source: model-computed}
      - {given: {sigma_ppmin: 618.3 MPa, sigma_ppy: 610.6 MPa}, expect: fail, utilisation: 1.01261, source: model-computed}
  - value: E_pp
    clause: Sec.3 [5.8.2]
    title: Modulus of elasticity of the rod; the clause's figure for steel unless the material gives one
    unit: MPa
    inputs: {E_given: {from: material.elastic_modulus, unit: MPa}}
    cases:
      - when: not given(E_given) and rod_kind in ('forged steel', 'rolled steel', 'cast steel')
        formula: 2.05e5
      - formula: E_given
    examples:
      - {given: {rod_kind: forged steel}, expect: 205000 MPa, source: model-computed}
      - {given: {E_given: 182800 MPa, rod_kind: nodular cast iron}, expect: 182800 MPa, source: model-computed}
      - {given: {E_given: 165000 MPa, rod_kind: bronze}, expect: 165000 MPa, source: model-computed}
      - {given: {E_given: 202700 MPa, rod_kind: rolled steel}, expect: 202700 MPa, source: model-computed}
      - {given: {rod_kind: cast steel}, expect: 205000 MPa, source: model-computed}
      - {given: {E_given: 206700 MPa, rod_kind: lead}, expect: 206700 MPa, source: model-computed}
      - {given: {E_given: 194400 MPa, rod_kind: other}, expect: 194400 MPa, source: model-computed}
      - {given: {E_given: 221200 MPa, rod_kind: composite}, expect: 221200 MPa, source: model-computed}
      - {given: {E_given: 145000 MPa, rod_kind: grey cast iron}, expect: 145000 MPa, source: model-computed}
      - {given: {E_given: 225800 MPa, rod_kind: aluminium}, expect: 225800 MPa, source: model-computed}
      - {given: {E_given: 350900 MPa, rod_kind: titanium}, expect: 350900 MPa, source: model-computed}
      - {given: {E_given: 126900 MPa, rod_kind: stainless steel}, expect: 126900 MPa, source: model-computed}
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
    examples:
      - {given: {L_pp: 813.6 mm, L_ppsupport: 5813 mm}, expect: pass, utilisation: 0.139962, source: model-computed}
      - {given: {L_pp: 813.6 mm, L_ppsupport: 803.4 mm}, expect: fail, utilisation: 1.01270, source: model-computed}
