id: cone-push-up
title: Push-up of a cone
for_each:
  coupling: rudders.*.coupling.cone
  pintle: rudders.*.pintle.cone
applies: >-
  steered_by_rudder and metal_rules and ((part == 'coupling' and coupling_type in ('keyed cone', 'hydraulic cone'))
  or (part == 'pintle' and type != 'spade' and pintle_fitting != 'cylindrical'))
clauses:
  Sec.2 [6.3.2]: Push-up and hydraulic fitting
inputs:
  type: {from: rudders.*.type}
  coupling_type: {use: type_of_coupling}
  pintle_fitting: {from: rudders.*.pintle.fitting}
  l_neck: {from: rudders.*.neck_distance, unit: m}
  z_cone: {from: rudders.*.coupling.position, unit: m}
  E_stock: {from: rudders.*.stock.material.elastic_modulus, unit: MPa}
  E_pintle: {from: rudders.*.pintle.material.elastic_modulus, unit: MPa}
  E_gudgeon: {from: gudgeon_material.elastic_modulus, unit: MPa}
  R_eH: {from: gudgeon_material.yield_strength, unit: MPa}
  d_0: {from: large_diameter, unit: mm}
  d_u: {from: small_diameter, unit: mm}
  d_a: {from: gudgeon_diameter, unit: mm}
  l: {from: length, unit: mm}
  Delta_l: {from: push_up, unit: mm}
  B_1: {use: B_1_max}
rules:
  - value: d_m
    clause: Sec.2 [6.3.2]
    title: Mean diameter of the cone
    unit: mm
    formula: (d_0 + d_u) / 2
    examples:
      - {given: {d_0: 217.2 mm, d_u: 176.6 mm}, expect: 196.900 mm, source: model-computed}
  - value: Q_friction
    clause: Sec.2 [6.3.2]
    also: ["Sec.2 [6.3.1]"]
    title: Torque that friction must carry, in a hydraulic or in a keyed cone
    unit: kNm
    applies: part == 'coupling'
    cases:
      - {when: hydraulic_cone, formula: Q_F}
      - {formula: 0.5 * Q_F}
    examples:
      - {given: {hydraulic_cone: no, Q_F: 28.24 kNm, part: coupling}, expect: 14.1200 kNm, source: model-computed}
      - {given: {hydraulic_cone: yes, Q_F: 24.37 kNm}, expect: 24.3700 kNm, source: model-computed}
  - value: p_req1
    clause: Sec.2 [6.3.2]
    title: Push-up pressure needed for that torque, with μ0 0.15
    unit: MPa
    applies: part == 'coupling'
    formula: 2 * Q_friction / (d_m**2 * l * pi * 0.15)
    examples:
      - {given: {Q_friction: 14.94 kNm, d_m: 163.1 mm, l: 340.1 mm, part: coupling}, expect: 7.00850 MPa, source: model-computed}
  - value: M_cone
    clause: Sec.2 [6.3.2]
    title: Bending moment in the coupling
    note: That at the top of the blade or, if greater, that at the cone's large end, interpolated linearly towards the neck bearing.
    unit: kNm
    applies: part == 'coupling'
    cases:
      - when: z_cone > 0 [m]
        formula: max(M_top_max, M_top_max + (M_b_max - M_top_max) * z_cone / l_neck)
      - formula: M_top_max
    examples:
      - {given: {z_cone: 0 m, M_top_max: 79.01 kNm}, expect: 79.0100 kNm, source: model-computed}
      - {given: {z_cone: 0.04123 m, M_top_max: 17.05 kNm, M_b_max: 33.41 kNm, l_neck: 0.2307 m}, expect: 19.9738 kNm, source: model-computed}
  - value: p_req2
    clause: Sec.2 [6.3.2]
    title: Push-up pressure needed for the bending moment
    unit: MPa
    applies: part == 'coupling'
    formula: 6 * M_cone / (l**2 * d_m)
    examples:
      - {given: {M_cone: 79.36 kNm, l: 300 mm, d_m: 158.6 mm, part: coupling}, expect: 33.3586 MPa, source: model-computed}
  - value: p_req
    clause: Sec.2 [6.3.2]
    title: Push-up pressure needed in the coupling or the pintle
    unit: MPa
    cases:
      - when: part == 'coupling'
        formula: max(p_req1, p_req2)
      - formula: 0.4 * B_1 * d_0 / (d_m**2 * l)
    errata:
      - {printed: B_ℓ for a pintle, applied: B_1, reason: The list of symbols under the formula has B_1., unsafe: no}
    examples:
      - {given: {part: pintle, B_1: 19.45 kN, d_0: 63.86 mm, d_m: 58.65 mm, l: 102.4 mm}, expect: 1.41050 MPa, source: model-computed}
      - {given: {part: coupling, p_req1: 82.04 MPa, p_req2: 21.92 MPa}, expect: 82.0400 MPa, source: model-computed}
  - value: alpha_cone
    clause: Sec.2 [6.3.2]
    title: Mean cone diameter over the gudgeon's outer diameter
    formula: d_m / d_a
    examples:
      - {given: {d_m: 140.9 mm, d_a: 244.9 mm}, expect: 0.575337, source: model-computed}
  - value: p_perm
    clause: Sec.2 [6.3.2]
    title: Permissible surface pressure in the cone
    unit: MPa
    formula: 0.8 * R_eH * (1 - alpha_cone**2) / sqrt(3 + alpha_cone**4)
    examples:
      - {given: {R_eH: 337.7 MPa, alpha_cone: 0.5473}, expect: 107.658 MPa, source: model-computed}
  - check: cone-pressure
    clause: Sec.2 [6.3.2]
    title: The push-up pressure needed is permissible
    unit: MPa
    require: p_req <= p_perm
    examples:
      - {given: {p_req: 1.277 MPa, p_perm: 116.5 MPa}, expect: pass, utilisation: 0.0109614, source: model-computed}
      - {given: {p_req: 26.59 MPa, p_perm: 26.24 MPa}, expect: fail, utilisation: 1.01334, source: model-computed}
  - check: gudgeon-diameter
    clause: Sec.2 [6.3.2]
    title: Outer diameter of the gudgeon
    level: guidance
    unit: mm
    require: d_a >= 1.5 * d_m
    examples:
      - {given: {d_a: 244.2 mm, d_m: 161.7 mm}, expect: pass, utilisation: 0.993243, source: model-computed}
      - {given: {d_a: 215.6 mm, d_m: 150.3 mm}, expect: fail, utilisation: 1.04569, source: model-computed}
  - value: R_tm
    clause: Sec.2 [6.3.2]
    title: Mean roughness of the cone
    unit: mm
    from: roughness
    formula: 0.01
    examples:
      - {given: {}, expect: 0.0100000 mm, source: model-computed}
  - value: E_cone
    clause: Sec.2 [6.3.2]
    title: Modulus of elasticity of the inner part, stock or pintle
    unit: MPa
    cases:
      - {when: part == 'coupling', formula: E_stock}
      - {formula: E_pintle}
    examples:
      - {given: {part: coupling, E_stock: 194200 MPa}, expect: 194200 MPa, source: model-computed}
      - {given: {part: pintle, E_pintle: 166500 MPa}, expect: 166500 MPa, source: model-computed}
  - value: Delta_l_1
    clause: Sec.2 [6.3.2]
    title: Least push-up length, with the lower modulus of the inner part and the gudgeon
    unit: mm
    formula: p_req * d_m / (min(E_cone, E_gudgeon) * (1 - alpha_cone**2) / 2 * C) + 0.8 * R_tm / C
    doubts:
      - The text does not define E. Where the two parts differ, each limit takes the modulus that makes it stricter.
    examples:
      - {given: {p_req: 80.2 MPa, d_m: 145.3 mm, E_cone: 209600 MPa, E_gudgeon: 232200 MPa, alpha_cone: 0.5338, C: 0.06763, R_tm: 0.01027 mm}, expect: 2.42080 mm, source: model-computed}
  - value: Delta_l_2
    clause: Sec.2 [6.3.2]
    title: Greatest push-up length, with the higher modulus of the inner part and the gudgeon
    unit: mm
    formula: 1.6 * R_eH * d_m / (sqrt(3 + alpha_cone**4) * max(E_cone, E_gudgeon) * C) + 0.8 * R_tm / C
    errata:
      - printed: R_m in the last term
        applied: R_tm
        reason: The term is the allowance for roughness, as in the least length. A tensile strength there would remove the limit.
        unsafe: yes
    examples:
      - {given: {R_eH: 282.1 MPa, d_m: 163.8 mm, alpha_cone: 0.4864, E_cone: 209500 MPa, E_gudgeon: 211800 MPa, C: 0.07956, R_tm: 0.008023 mm}, expect: 2.59049 mm, source: model-computed}
  - check: push-up-least
    clause: Sec.2 [6.3.2]
    title: Push-up length is enough to hold
    unit: mm
    require: Delta_l >= Delta_l_1
    examples:
      - {given: {Delta_l: 2.775 mm, Delta_l_1: 2.754 mm}, expect: pass, utilisation: 0.992432, source: model-computed}
      - {given: {Delta_l: 2.775 mm, Delta_l_1: 2.811 mm}, expect: fail, utilisation: 1.01297, source: model-computed}
  - check: push-up-greatest
    clause: Sec.2 [6.3.2]
    title: Push-up length does not overstress the gudgeon
    unit: mm
    require: Delta_l <= Delta_l_2
    examples:
      - {given: {Delta_l: 1.096 mm, Delta_l_2: 1.985 mm}, expect: pass, utilisation: 0.552141, source: model-computed}
      - {given: {Delta_l: 2.011 mm, Delta_l_2: 1.985 mm}, expect: fail, utilisation: 1.01310, source: model-computed}
  - value: P_e
    clause: Sec.2 [6.3.2]
    title: Push-up force of a hydraulic cone
    unit: kN
    applies: hydraulic_cone
    formula: p_req * d_m * pi * l * (C / 2 + 0.02)
    examples:
      - {given: {p_req: 71.54 MPa, d_m: 189.5 mm, l: 438.5 mm, C: 0.07174}, expect: 1043.41 kN, source: model-computed}
