id: guide-block
title: Guide block
for_each: shaft_lines.*.propeller.mechanism.guide_block
applies: crank_driven
clauses:
  Sec.3 [5.6]: Guide block
  Sec.3 [5.6.1]: {title: Static pressure suffices for the guide block, status: informative}
  Sec.3 [5.6.2]: Surface pressure in the guide block
over: load
inputs:
  D_cr: {from: shaft_lines.*.propeller.mechanism.crank_pin.diameter, unit: mm}
  H_cr: {from: shaft_lines.*.propeller.mechanism.crank_pin.height, unit: mm}
  H_gb: {from: height, unit: mm}
  sigma_ygb: {from: material.yield_strength, unit: MPa}
rules:
  - value: p_gb
    clause: Sec.3 [5.6.2]
    title: Nominal surface pressure in the guide block, over the lesser height of pin and block
    unit: MPa
    formula: F_crp / (min(H_cr, H_gb) * D_cr)
    examples:
      - {given: {F_crp: 506.4 kN, H_cr: 71.97 mm, H_gb: 77.61 mm, D_cr: 123.8 mm}, expect: 56.8357 MPa, source: model-computed}
  - check: guide-block-pressure
    clause: Sec.3 [5.6.2]
    title: Surface pressure in the guide block
    require: p_gb <= sigma_ygb
    examples:
      - {given: {p_gb: 100.3 MPa, sigma_ygb: 269.9 MPa}, expect: pass, utilisation: 0.371619, source: model-computed}
      - {given: {p_gb: 100.3 MPa, sigma_ygb: 99.04 MPa}, expect: fail, utilisation: 1.01272, source: model-computed}
