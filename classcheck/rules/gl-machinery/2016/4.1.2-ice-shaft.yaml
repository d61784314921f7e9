id: ice-shaft
title: Propeller shaft diameter for ice class
for_each: shaft_lines.*.shafts.*
applies: ice_class in ('IA Super', 'IA', 'IB', 'IC') and kind == 'propeller shaft'
clauses:
  "4.1.2": Propeller shaft diameter for ice class
inputs:
  kind: {from: kind}
  d_o: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  sigma_yield: {from: material.yield_strength, unit: MPa}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  S_Fex: {from: shaft_lines.*.propeller.blade_failure_factor}
  F_ex: {use: fsicr/F_ex, unit: kN}
  Q_peak: {use: fsicr/Q_peak, unit: kNm}
  P_w: {from: shaft_lines.*.power, unit: kW}
  n: {from: shaft_lines.*.speed, unit: rps}
rules:
  - value: Q_r
    clause: 4.1.2
    title: Greatest response torque in ice, the peak torque of FSICR 6.5.3 in this shaft
    unit: kNm
    formula: Q_peak
    errata:
      - printed: Eq. 7 takes Q_r as the torque at MCR, from P_w = 2π·n·Q_r
        applied: the peak response torque in ice, FSICR 6.5.3
        reason: The list of symbols defines Q_r as the greatest response torque, and the torque at MCR holds no ice load.
        unsafe: yes
        as_printed: P_w / (2*pi*n)
    examples:
      - {given: {Q_peak: 3121 kNm}, expect: 3121.00 kNm, source: model-computed}
  - value: S_Q
    clause: 4.1.2
    title: Safety factor on yield for the torque
    note: From Table 10. FSICR 6.6.4 asks for the same under extreme loads.
    formula: 1.3
    examples:
      - {given: {}, expect: 1.3, source: "Zar Ni (2022), Table 10"}
  - value: d_ps_solid
    clause: 4.1.2
    title: Least diameter of a solid propeller shaft for ice class (Eq. 4 with no bore)
    unit: mm
    empirical: yes
    formula: 140 * ((F_ex * S_Fex * D / sigma_yield)**2 + 5.6 * (Q_r * S_Q / sigma_yield)**2)**(1/6)
    doubts:
      - >-
        Eq. 4 may err on the unsafe side. For the thesis' design it gives 629 mm where Eq. 65 of IACS UR I3 gives 693 mm,
        and F_ex at 0.8R bends the 650 mm shaft to 349 MPa, past its yield strength of 290 MPa. Such a shaft goes to review.
    examples:
      - {given: {F_ex: 3926 kN, S_Fex: 1.1, D: 6 m, sigma_yield: 290 MPa, Q_r: 1400.085 kNm, S_Q: 1.3}, expect: 628.733 mm, source: "Zar Ni (2022), Appendix A2"}
  # Eq. 4 has d_ps on both sides. With k = d_ps/d_ps_solid it is the quartic k⁴ − k = β, solved here by Ferrari's method.
  - value: beta_bore
    clause: 4.1.2
    title: Bore over d_ps_solid, to the fourth power
    applies: d_i > 0 [mm]
    formula: (d_i / d_ps_solid)**4
    examples:
      - {given: {d_i: 51.21 mm, d_ps_solid: 595.2 mm}, expect: 5.47983e-05, source: model-computed}
  - value: y_bore
    clause: 4.1.2
    title: Real root y of y³ + beta_bore·y = 1/8, a step in solving Eq. 4 for a hollow shaft
    applies: d_i > 0 [mm]
    formula: cbrt(1/16 + sqrt(1/256 + beta_bore**3/27)) - beta_bore / (3 * cbrt(1/16 + sqrt(1/256 + beta_bore**3/27)))
    examples:
      - {given: {beta_bore: 5.244, d_i: 55.74 mm}, expect: 0.0238342, source: model-computed}
  - value: d_ps
    clause: 4.1.2
    title: Least outer diameter of the propeller shaft for ice class (Eq. 4, solved for d_ps where the shaft is hollow)
    unit: mm
    cases:
      - when: d_i > 0 [mm]
        formula: d_ps_solid * (sqrt(2*y_bore) + sqrt(2/sqrt(2*y_bore) - 2*y_bore)) / 2
      - formula: d_ps_solid
    examples:
      - {given: {F_ex: 3522.563 kN, S_Fex: 1.1, D: 6 m, sigma_yield: 290 MPa, Q_r: 1400.085 kNm, S_Q: 1.3, d_i: 0 mm}, expect: 607.07 mm, source: "Zar Ni (2022), Appendix A2"}
      - {given: {F_ex: 3926 kN, S_Fex: 1.1, D: 6 m, sigma_yield: 290 MPa, Q_r: 1400.085 kNm, S_Q: 1.3, d_i: 0 mm}, expect: 628.73 mm, source: "Zar Ni (2022), Appendix A2"}
      - {given: {d_i: 45.97 mm, d_ps_solid: 537.4 mm}, expect: 537.4 mm, source: model-computed}
      - {given: {d_i: 45.97 mm, d_ps_solid: 537.4 mm, y_bore: 0.7836}, expect: 383.228 mm, source: model-computed}
  - check: ice-shaft-diameter
    clause: 4.1.2
    title: Propeller shaft diameter for ice class
    unit: mm
    require: d_o >= d_ps
    caution: A shaft that just meets this formula can yield under the blade failure load. Check it by FSICR 6.6.4.1 as well.
    examples:
      - {given: {d_o: 650 mm, d_ps: 629 mm}, expect: pass, source: "Zar Ni (2022), Table 10"}
      - {given: {d_o: 662.9 mm, d_ps: 737 mm}, expect: fail, utilisation: 1.11178, source: model-computed}
  - value: sigma_ps
    clause: 4.1.2
    title: Bending stress in the propeller shaft from the blade failure load acting at 0.8R
    note: By statics, on the elastic section modulus of the shaft with its bore, and with no safety factor.
    unit: MPa
    formula: F_ex * 0.8 * D/2 / (pi/32 * (d_o**4 - d_i**4) / d_o)
    examples:
      - {given: {F_ex: 3564 kN, D: 5.579 m, d_o: 579.4 mm, d_i: 56.9 mm}, expect: 416.542 MPa, source: model-computed}
  - check: ice-shaft-bending
    clause: 4.1.2
    title: The propeller shaft does not yield under the blade failure load
    unit: MPa
    require: sigma_ps <= sigma_yield
    on_failure: review
    caution: Eq. 4 as quoted may ask too little. Enlarge the shaft, or show that it bears the loss of a blade.
    examples:
      - {given: {sigma_ps: 213.2 MPa, sigma_yield: 285.4 MPa}, expect: pass, source: model-computed}
      - {given: {sigma_ps: 289.8 MPa, sigma_yield: 288.1 MPa}, expect: review, source: model-computed}
