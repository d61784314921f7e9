id: weld-fatigue-strength
title: Fatigue strength of the flange weld
for_each: shaft_lines.*.propeller.hub_cap
if_absent: not-applicable
clauses:
  "1": {title: Introduction, status: informative}
  "2.1": Beam theory
  "2.2": Fatigue of welds
  "2.4": {title: Material selection in general, status: informative}
inputs:
  t: {from: thickness, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  joint: {from: weld.joint}
  consequence: {from: weld.consequence}
  strategy: {from: weld.strategy}
rules:
  - value: FAT
    clause: "2.2"
    also: [3.2.3]
    title: FAT class of the weld
    from: weld.fatigue_class
    unit: MPa
    formula: 63
    doubts:
      - The thesis found no class for this very joint and took that of a similar one. It makes no allowance for sea water.
    examples:
      - {given: {}, expect: 63.0000 MPa, source: model-computed}
  - value: Delta_sigma_f
    clause: "2.2"
    also: [3.2.3]
    title: Characteristic fatigue strength of the weld, as a stress range
    unit: MPa
    cases:
      - when: N_hc <= 1e7
        formula: FAT * (2e6 / N_hc)**(1/3)
      - formula: (2/10)**(1/3 - 1/22) * FAT * (2e6 / N_hc)**(1/22)
    examples:
      - {given: {FAT: 63 MPa, N_hc: 1.26e10}, expect: 26.6 MPa, source: "Karlstad thesis (2019), Eq. 3.41"}
      - {given: {FAT: 63 MPa, N_hc: 8.83e9}, expect: 27.1 MPa, source: "Karlstad thesis (2019), chapter 5, running 70 % of the time"}
      - {given: {N_hc: 9942000, FAT: 61.97 MPa}, expect: 36.3106 MPa, source: model-computed}
      - {given: {N_hc: 1.033e7, FAT: 97.16 MPa}, expect: 56.7357 MPa, source: model-computed}
  - value: R
    clause: 3.2.3
    title: Least over greatest stress in a cycle, which is fully reversed
    formula: -1
    examples:
      - {given: {}, expect: -1.00000, source: model-computed}
  - value: phi_m
    clause: "2.2"
    title: Material factor at a weld
    formula: 1
    examples:
      - {given: {}, expect: 1.00000, source: model-computed}
  - value: category
    clause: "2.2"
    title: Category for residual stress; III gives no credit
    from: weld.residual_stress_category
    type: text
    formula: "'III'"
    examples:
      - {given: {}, expect: III, source: model-computed}
  - value: phi_e
    clause: "2.2"
    title: Residual stress factor
    cases:
      - when: category == 'I' and R < -1
        formula: 1.6
      - when: category == 'I' and R <= 0.5
        formula: -0.4*R + 1.2
      - when: category == 'II' and R < -1
        formula: 1.3
      - when: category == 'II' and R <= -0.25
        formula: -0.4*R + 0.9
      - formula: 1
    examples:
      - {given: {category: II, R: -0.838}, expect: 1.23520, source: model-computed}
      - {given: {category: I, R: -0.8674}, expect: 1.54696, source: model-computed}
      - {given: {category: II, R: -1.076}, expect: 1.30000, source: model-computed}
      - {given: {category: III, R: -1.132}, expect: 1.00000, source: model-computed}
      - {given: {category: I, R: -1.01}, expect: 1.60000, source: model-computed}
      - {given: {category: I, R: 0.5065}, expect: 1.00000, source: model-computed}
      - {given: {category: II, R: -0.2533}, expect: 1.00132, source: model-computed}
  - value: treatment
    clause: "2.2"
    title: Treatment of the weld toe
    from: weld.treatment
    type: text
    formula: "'untreated'"
    examples:
      - {given: {}, expect: untreated, source: model-computed}
  - value: n_thick
    clause: "2.2"
    title: Thickness exponent for a plate over 25 mm
    applies: t > 25 [mm]
    table:
      name: Table 2.1
      keys: [joint, treatment]
      rows:
        corner joint: {untreated: 0.3, ground | TIG dressed | peened: 0.2}
        transverse butt joint: {untreated: 0.2}
        dressed reinforcement | longitudinal weld | unwelded: {untreated | ground | TIG dressed | peened: 0.1}
    examples:
      - {given: {joint: corner joint, treatment: peened, t: 25.32 mm}, expect: 0.200000, source: model-computed}
      - {given: {joint: dressed reinforcement, treatment: TIG dressed}, expect: 0.100000, source: model-computed}
      - {given: {joint: unwelded, treatment: peened}, expect: 0.100000, source: model-computed}
      - {given: {joint: corner joint, treatment: ground}, expect: 0.200000, source: model-computed}
      - {given: {joint: dressed reinforcement, treatment: untreated}, expect: 0.100000, source: model-computed}
      - {given: {joint: longitudinal weld, treatment: peened}, expect: 0.100000, source: model-computed}
      - {given: {joint: transverse butt joint, treatment: untreated}, expect: 0.200000, source: model-computed}
      - {given: {joint: corner joint, treatment: untreated}, expect: 0.300000, source: model-computed}
  - value: n_thin
    clause: "2.2"
    title: Thickness exponent for a plate under 15 mm
    applies: t < 15 [mm] and given(joint)
    table:
      name: Table 2.2
      keys: [joint, treatment]
      rows:
        corner joint: {untreated: 0.15, ground | TIG dressed | peened: 0.1}
        transverse butt joint: {untreated: 0.1}
        dressed reinforcement | longitudinal weld | unwelded: {untreated | ground | TIG dressed | peened: 0}
    examples:
      - {given: {joint: corner joint, treatment: ground, t: 14.8 mm}, expect: 0.100000, source: model-computed}
      - {given: {joint: longitudinal weld, treatment: untreated, t: 14.8 mm}, expect: 0.00000, source: model-computed}
      - {given: {joint: corner joint, treatment: TIG dressed, t: 14.8 mm}, expect: 0.100000, source: model-computed}
      - {given: {joint: unwelded, treatment: ground, t: 14.8 mm}, expect: 0.00000, source: model-computed}
      - {given: {t: 15 mm, joint: given}, expect: not-applicable, source: model-computed}
      - {given: {joint: corner joint, treatment: untreated, t: 14.8 mm}, expect: 0.150000, source: model-computed}
      - {given: {joint: corner joint, treatment: peened, t: 14.8 mm}, expect: 0.100000, source: model-computed}
      - {given: {joint: dressed reinforcement, treatment: ground, t: 14.8 mm}, expect: 0.00000, source: model-computed}
      - {given: {joint: transverse butt joint, treatment: untreated, t: 14.8 mm}, expect: 0.100000, source: model-computed}
  - value: phi_t
    clause: "2.2"
    title: Thickness factor; a thin plate gets no credit unless the kind of joint is given
    cases:
      - when: t > 25 [mm]
        formula: (25 [mm] / t)**n_thick
      - when: t < 15 [mm] and given(joint)
        formula: (15 [mm] / t)**n_thin
      - formula: 1
    errata:
      - printed: the correction factors only add strength, so an unknown one is 1
        applied: over 25 mm the kind of joint must be given
        reason: Eq. 2.26 is below 1 for every such plate.
        unsafe: yes
    examples:
      - {given: {t: 9.486 mm, joint: given, n_thin: 0.1002}, expect: 1.04699, source: model-computed}
      - {given: {t: 27.16 mm, n_thick: 0.23}, expect: 0.981121, source: model-computed}
      - {given: {t: 25 mm}, expect: 1.00000, source: model-computed}
      - {given: {t: 15.58 mm, joint: given}, expect: 1.00000, source: model-computed}
  - value: phi_i
    clause: "2.2"
    title: Factor for treatment of the weld, limited by the class that it may reach and never below 1
    cases:
      - when: treatment == 'untreated'
        formula: 1
      - when: treatment == 'peened' and sigma_y >= 355 [MPa]
        formula: max(1, min(1.5, 125 [MPa] / FAT))
      - formula: max(1, min(1.3, 112 [MPa] / FAT))
    examples:
      - {given: {treatment: peened, sigma_y: 384.2 MPa, FAT: 76.85 MPa}, expect: 1.50000, source: model-computed}
      - {given: {treatment: untreated}, expect: 1.00000, source: model-computed}
      - {given: {treatment: ground, sigma_y: 451.7 MPa, FAT: 72.14 MPa}, expect: 1.30000, source: model-computed}
      - {given: {treatment: peened, sigma_y: 437.8 MPa, FAT: 114.4 MPa}, expect: 1.09266, source: model-computed}
      - {given: {treatment: TIG dressed, sigma_y: 448.9 MPa, FAT: 66.6 MPa}, expect: 1.30000, source: model-computed}
      - {given: {treatment: peened, sigma_y: 188.1 MPa, FAT: 125 MPa}, expect: 1.00000, source: model-computed}
      - {given: {treatment: peened, sigma_y: 105.6 MPa, FAT: 94.79 MPa}, expect: 1.18156, source: model-computed}
  - value: gamma_M_table
    clause: "2.2"
    title: Safety factor for the stated consequence and strategy
    applies: given(consequence) or given(strategy)
    table:
      name: Table 2.3
      keys: [consequence, strategy]
      rows:
        secondary detail: {fail safe: 1.0, safe life: 1.15}
        vital structure: {fail safe: 1.15, safe life: 1.30}
        human life: {fail safe: 1.30, safe life: 1.40}
    examples:
      - {given: {consequence: vital structure, strategy: fail safe}, expect: 1.15000, source: model-computed}
      - {given: {consequence: secondary detail, strategy: safe life}, expect: 1.15000, source: model-computed}
      - {given: {consequence: human life, strategy: safe life}, expect: 1.40000, source: model-computed}
      - {given: {consequence: vital structure, strategy: safe life}, expect: 1.30000, source: model-computed}
      - {given: {consequence: secondary detail, strategy: fail safe}, expect: 1.00000, source: model-computed}
      - {given: {consequence: human life, strategy: fail safe}, expect: 1.30000, source: model-computed}
  - value: gamma_M
    clause: "2.2"
    title: Safety factor on fatigue; 1, as in the thesis, if the design states neither consequence nor strategy
    cases:
      - when: applies(gamma_M_table)
        formula: gamma_M_table
      - formula: 1
    examples:
      - {given: {gamma_M_table: not-applicable}, expect: 1.00000, source: model-computed}
      - {given: {gamma_M_table: 1.205}, expect: 1.20500, source: model-computed}
  - value: Delta_sigma_fd
    clause: "2.2"
    title: Design fatigue strength of the weld, as a stress range
    unit: MPa
    formula: Delta_sigma_f * phi_m * phi_e * phi_t * phi_i / gamma_M
    examples:
      - {given: {Delta_sigma_f: 25.93 MPa, phi_m: 1.183, phi_e: 1.042, phi_t: 1.063, phi_i: 1.013, gamma_M: 0.8506}, expect: 40.4643 MPa, source: model-computed}
