id: ice-bolts
title: Blade bolts for ice class
for_each: shaft_lines.*.propeller.blade_bolts
applies: ice_class in ('IA Super', 'IA', 'IB', 'IC') and has_bolts
clauses:
  "4.1.5": Blade bolts for ice class
inputs:
  F_ex: {use: fsicr/F_ex, unit: kN}
  S_Fex: {from: shaft_lines.*.propeller.blade_failure_factor}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  d: {from: shaft_lines.*.propeller.hub.diameter, unit: m}
  alpha_A: {from: tightening_factor}
  sigma_yield: {from: material.yield_strength, unit: MPa}
  z_bb: {from: count}
  PCD: {from: pitch_circle, unit: m}
  d_core: {from: core_diameter, unit: mm}
rules:
  - value: d_bb
    clause: 4.1.5
    title: Least core diameter of the thread of a blade bolt (Eq. 9)
    unit: mm
    empirical: yes
    formula: 41 * sqrt(F_ex * S_Fex * (0.8*D - d) * alpha_A / (sigma_yield * z_bb * PCD))
    valid: d < 0.8 * D
    examples:
      - {given: {F_ex: 3522.563 kN, S_Fex: 1.1, D: 6 m, d: 1.5 m, alpha_A: 1.7, sigma_yield: 640 MPa, z_bb: 10, PCD: 0.9 m}, expect: 79.65 mm, source: "Zar Ni (2022), Appendix A2"}
      - {given: {F_ex: 3926 kN, S_Fex: 1.1, D: 6 m, d: 1.5 m, alpha_A: 1.7, sigma_yield: 640 MPa, z_bb: 10, PCD: 0.9 m}, expect: 84.09 mm, source: "Zar Ni (2022), Appendix A2"}
      - {given: {D: 1.788 m, d: 1.449 m}, expect: out-of-range, source: model-computed}
  - value: S_Fex_max
    clause: 4.1.5
    title: Greatest S_Fex at which the core diameter given meets Eq. 9
    formula: S_Fex * (d_core / d_bb)**2
    examples:
      - {given: {S_Fex: 1.1, d_core: 80.61 mm, d_bb: 84.09 mm}, expect: 1.011, source: model-computed}
  - check: bolt-core
    clause: 4.1.5
    title: Core diameter of the blade bolts for ice class
    note: Appendix A2 heads this calculation as that of the thread's core, so the nominal diameter does not count.
    unit: mm
    require: d_core >= d_bb
    caution: >-
      S_Fex = {S_Fex} is the designer's choice; GL asks for more than 1.0. This core suffices up to S_Fex = {S_Fex_max}.
    examples:
      - {given: {d_core: 80.61 mm, d_bb: 84.09 mm}, expect: fail, source: model-computed}
      - {given: {d_core: 108.5 mm, d_bb: 87.25 mm}, expect: pass, utilisation: 0.804147, source: model-computed}
