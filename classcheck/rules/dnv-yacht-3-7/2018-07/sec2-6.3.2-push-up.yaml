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
  coupling_type: {from: rudders.*.coupling.type}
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
  - value: Q_friction
    clause: Sec.2 [6.3.2]
    also: ["Sec.2 [6.3.1]"]
    title: Torque that friction must carry, in a hydraulic or in a keyed cone
    unit: kNm
    applies: part == 'coupling'
    cases:
      - {when: hydraulic_cone, formula: Q_F}
      - {formula: 0.5 * Q_F}
  - value: p_req1
    clause: Sec.2 [6.3.2]
    title: Push-up pressure needed for that torque, with μ0 0.15
    unit: MPa
    applies: part == 'coupling'
    formula: 2 * Q_friction / (d_m**2 * l * pi * 0.15)
  - value: M_cone
    clause: Sec.2 [6.3.2]
    title: >-
      Bending moment in the coupling: that at the top of the blade or, if greater, that at the cone's large end,
      interpolated linearly towards the neck bearing
    unit: kNm
    applies: part == 'coupling'
    cases:
      - when: z_cone > 0 [m]
        formula: max(M_top_max, M_top_max + (M_b_max - M_top_max) * z_cone / l_neck)
      - formula: M_top_max
  - value: p_req2
    clause: Sec.2 [6.3.2]
    title: Push-up pressure needed for the bending moment
    unit: MPa
    applies: part == 'coupling'
    formula: 6 * M_cone / (l**2 * d_m)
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
  - value: alpha_cone
    clause: Sec.2 [6.3.2]
    title: Mean cone diameter over the gudgeon's outer diameter
    formula: d_m / d_a
  - value: p_perm
    clause: Sec.2 [6.3.2]
    title: Permissible surface pressure in the cone
    unit: MPa
    formula: 0.8 * R_eH * (1 - alpha_cone**2) / sqrt(3 + alpha_cone**4)
  - check: cone-pressure
    clause: Sec.2 [6.3.2]
    title: The push-up pressure needed is permissible
    unit: MPa
    require: p_req <= p_perm
  - check: gudgeon-diameter
    clause: Sec.2 [6.3.2]
    title: Outer diameter of the gudgeon
    level: guidance
    unit: mm
    require: d_a >= 1.5 * d_m
  - value: R_tm
    clause: Sec.2 [6.3.2]
    title: Mean roughness of the cone
    unit: mm
    from: roughness
    formula: 0.01
  - value: E_cone
    clause: Sec.2 [6.3.2]
    title: Modulus of elasticity of the inner part, stock or pintle
    unit: MPa
    cases:
      - {when: part == 'coupling', formula: E_stock}
      - {formula: E_pintle}
  - value: Delta_l_1
    clause: Sec.2 [6.3.2]
    title: Least push-up length, with the lower modulus of the inner part and the gudgeon
    unit: mm
    formula: p_req * d_m / (min(E_cone, E_gudgeon) * (1 - alpha_cone**2) / 2 * C) + 0.8 * R_tm / C
    doubts:
      - The text does not define E. Where the two parts differ, each limit takes the modulus that makes it stricter.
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
  - check: push-up-least
    clause: Sec.2 [6.3.2]
    title: Push-up length is enough to hold
    unit: mm
    require: Delta_l >= Delta_l_1
  - check: push-up-greatest
    clause: Sec.2 [6.3.2]
    title: Push-up length does not overstress the gudgeon
    unit: mm
    require: Delta_l <= Delta_l_2
  - value: P_e
    clause: Sec.2 [6.3.2]
    title: Push-up force of a hydraulic cone
    unit: kN
    applies: hydraulic_cone
    formula: p_req * d_m * pi * l * (C / 2 + 0.02)
