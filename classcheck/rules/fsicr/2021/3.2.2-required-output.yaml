id: required-output
title: Engine output for the brash ice channel
for_each:
  UIWL: hull.upper_waterline
  LIWL: hull.lower_waterline
applies: by_resistance
clauses:
  "3.2.1": Dimensions and angles of the hull
  "3.2.2": New ships
  "3.2.5": Other ways to find the propulsion factor or the resistance
inputs:
  L: {from: hull.upper_waterline.length, unit: m}
  B: {from: hull.upper_waterline.breadth, unit: m}
  T: {from: draught, unit: m}
  L_BOW: {from: bow_length, unit: m}
  L_PAR: {from: parallel_length, unit: m}
  A_wf: {from: bow_area, unit: m2}
  alpha: {from: waterline_angle, unit: deg}
  phi_1: {from: stem_rake, unit: deg}
  phi_2: {from: bow_rake, unit: deg}
  bulb: {from: hull.bulbous_bow}
rules:
  - value: psi
    clause: 3.2.1
    title: Flare angle at B/4
    unit: deg
    formula: atan(tan(phi_2) / sin(alpha))
    examples:
      - {given: {phi_2: 32.36 deg, alpha: 16.64 deg}, expect: 65.6806 deg, source: model-computed}
  - value: phi_1_rule
    clause: 3.2.1
    title: Rake of the stem as the formulas take it, a right angle for a bulbous bow
    unit: deg
    cases:
      - {when: bulb, formula: 90}
      - {formula: phi_1}
    examples:
      - {given: {bulb: yes}, expect: 90.0000 deg, source: model-computed}
      - {given: {bulb: no, phi_1: 36.12 deg}, expect: 36.1200 deg, source: model-computed}
  - value: C_mu
    clause: 3.2.2
    title: Bow form factor, with its lower bound
    formula: max(0.15*cos(phi_2) + sin(psi)*sin(alpha), 0.45)
    examples:
      - {given: {phi_2: 36.36 deg, psi: 60.73 deg, alpha: 25.07 deg}, expect: 0.490422, source: model-computed}
  - value: C_psi
    clause: 3.2.2
    title: Flare factor
    empirical: yes
    cases:
      - {when: "psi <= 45 [deg]", formula: 0}
      - {formula: 0.047*psi - 2.115}
    examples:
      - {given: {psi: 45.18 deg}, expect: 0.00846000, source: model-computed}
      - {given: {psi: 44.63 deg}, expect: 0.00000, source: model-computed}
  - value: H_M
    clause: 3.2.2
    title: Thickness of the brash ice in mid channel
    unit: m
    table:
      keys: [ice_class]
      rows: {IA Super | IA: 1.0, IB: 0.8, IC: 0.6}
    examples:
      - {given: {ice_class: IA}, expect: 1.00000 m, source: model-computed}
      - {given: {ice_class: IC}, expect: 0.600000 m, source: model-computed}
      - {given: {ice_class: IB}, expect: 0.800000 m, source: model-computed}
      - {given: {ice_class: IA Super}, expect: 1.00000 m, source: model-computed}
  - value: H_F
    clause: 3.2.2
    title: Thickness of the brash ice that the bow pushes aside
    unit: m
    empirical: yes
    formula: 0.26 + (H_M*B)**0.5
    examples:
      - {given: {H_M: 0.8775 m, B: 28.39 m}, expect: 5.25121 m, source: model-computed}
  - value: C_1_channel
    clause: 3.2.2
    title: Resistance C1 of the consolidated layer, with the coefficients of Table 3-2
    unit: N
    empirical: yes
    cases:
      - when: ice_class == 'IA Super'
        formula: 23 * B*L_PAR / (2*T/B + 1) + (1 + 0.021*phi_1_rule) * (45.8*B + 14.7*L_BOW + 29*B*L_BOW)
      - formula: 0
    examples:
      - {given: {ice_class: IA Super, B: 35.08 m, L_PAR: 95.73 m, T: 9.435 m, phi_1_rule: 31.94 deg, L_BOW: 46.81 m}, expect: 133619 N, source: model-computed}
      - {given: {ice_class: IA}, expect: 0.00000 N, source: model-computed}
      - {given: {ice_class: IC}, expect: 0.00000 N, source: model-computed}
      - {given: {ice_class: IB}, expect: 0.00000 N, source: model-computed}
  - value: C_2_channel
    clause: 3.2.2
    title: Resistance C2 of the consolidated layer, with the coefficients of Table 3-2
    unit: N
    empirical: yes
    cases:
      - when: ice_class == 'IA Super'
        formula: (1 + 0.063*phi_1_rule) * (1530 + 170*B) + 400 * (1 + 1.2*T/B) * B**2 / sqrt(L)
      - formula: 0
    examples:
      - {given: {ice_class: IA Super, phi_1_rule: 86.22 deg, B: 18.51 m, T: 5.575 m, L: 111.6 m}, expect: 47741.7 N, source: model-computed}
      - {given: {ice_class: IA}, expect: 0.00000 N, source: model-computed}
      - {given: {ice_class: IC}, expect: 0.00000 N, source: model-computed}
      - {given: {ice_class: IB}, expect: 0.00000 N, source: model-computed}
  - value: LT_B2
    clause: 3.2.2
    also: [3.2.4]
    title: The term (L·T/B²)³, held within its bounds
    formula: min(max((L*T / B**2)**3, 5), 20)
    examples:
      - {given: {L: 158.3 m, T: 6.459 m, B: 24.51 m}, expect: 5.00000, source: model-computed}
      - {given: {L: 126.6 m, T: 6.617 m, B: 17.24 m}, expect: 20.0000, source: model-computed}
  - value: R_CH
    clause: 3.2.2
    also: [3.2.5]
    title: Resistance in the brash ice channel, Eq. 3.2, or Eq. 3.3 where an existing ship uses that
    unit: N
    empirical: yes
    substantiable: yes
    cases:
      - when: by_existing_formula
        clause: 3.2.4
        formula: R_CH_existing
      - formula: >-
          C_1_channel + C_2_channel + 845 * C_mu * (H_F + H_M)**2 * (B + C_psi*H_F) + 42 * L_PAR * H_F**2
          + 825 * LT_B2 * A_wf / L
    note: >-
      A figure from model tests or closer calculation needs approval, and must hold at 5 kn in brash ice of thickness
      H_M, under a consolidated layer of 0.1 m for IA Super.
    examples:
      - {given: {by_existing_formula: no, C_1_channel: 0.2963 N, C_2_channel: 0.3398 N, C_mu: 0.4399, H_F: 5.036 m, H_M: 1.047 m, B: 22.16 m, C_psi: 0.995, L_PAR: 46.88 m, LT_B2: 4.433, A_wf: 455.8 m2, L: 126.4 m}, expect: 436846 N, source: model-computed}
      - {given: {by_existing_formula: yes, R_CH_existing: 5.659 N}, expect: 5.65900 N, source: model-computed}
  - value: P_min
    clause: 3.2.2
    also: [3.2.4, Annex I]
    title: Required engine output at this waterline, Eq. 3.1
    unit: kW
    empirical: yes
    formula: K_e * (R_CH/1000)**(3/2) / D_P
    valid: K_e > 0 and R_CH > 0 [N]
    doubts:
      - >-
        For new ship 7 of Annex I the formulas give 5345 kW and the copy used prints 5343 kW. No cause was found, and
        the other 14 figures agree. The formulas are applied as printed, which asks for more.
    examples:
      - {given: {ice_class: IA Super, by_existing_formula: no, bulb: yes, alpha: 24 deg, phi_1: 90 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 7840 kW, source: "Annex I, Table I-1, new ship 1"}
      - {given: {ice_class: IA, by_existing_formula: no, bulb: yes, alpha: 24 deg, phi_1: 90 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 4941 kW, source: "Annex I, Table I-1, new ship 2"}
      - {given: {ice_class: IB, by_existing_formula: no, bulb: yes, alpha: 24 deg, phi_1: 90 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 3478 kW, source: "Annex I, Table I-1, new ship 3"}
      - {given: {ice_class: IC, by_existing_formula: no, bulb: yes, alpha: 24 deg, phi_1: 90 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 2253 kW, source: "Annex I, Table I-1, new ship 4"}
      - {given: {ice_class: IA Super, by_existing_formula: no, bulb: no, alpha: 24 deg, phi_1: 30 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 6799 kW, source: "Annex I, Table I-1, new ship 5"}
      - {given: {ice_class: IA Super, by_existing_formula: no, bulb: yes, alpha: 24 deg, phi_1: 90 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 22 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 6406 kW, source: "Annex I, Table I-1, new ship 6"}
      - {given: {ice_class: IA, by_existing_formula: no, bulb: no, alpha: 36 deg, phi_1: 30 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 5343 kW, tolerance: 0.05 %, source: "Annex I, Table I-1, new ship 7"}
      - {given: {ice_class: IA, by_existing_formula: no, bulb: no, alpha: 36 deg, phi_1: 30 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 5345 kW, source: model-computed}
      - {given: {ice_class: IA, by_existing_formula: no, bulb: no, alpha: 20 deg, phi_1: 30 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 5017 kW, source: "Annex I, Table I-1, new ship 8"}
      - {given: {ice_class: IB, by_existing_formula: no, bulb: yes, alpha: 24 deg, phi_1: 90 deg, phi_2: 30 deg, L_BOW: 45 m, L_PAR: 70 m, A_wf: 500 m2, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: no}, expect: 3872 kW, source: "Annex I, Table I-1, new ship 9"}
      - {given: {ice_class: IA Super, by_existing_formula: yes, bulb: yes, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 9192 kW, source: "Annex I, Table I-1, existing ship 1"}
      - {given: {ice_class: IA, by_existing_formula: yes, bulb: yes, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 6614 kW, source: "Annex I, Table I-1, existing ship 2"}
      - {given: {ice_class: IA Super, by_existing_formula: yes, bulb: no, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 8466 kW, source: "Annex I, Table I-1, existing ship 5"}
      - {given: {ice_class: IA Super, by_existing_formula: yes, bulb: yes, L: 150 m, B: 22 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 7645 kW, source: "Annex I, Table I-1, existing ship 6"}
      - {given: {ice_class: IA, by_existing_formula: yes, bulb: no, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 6614 kW, source: "Annex I, Table I-1, existing ship 7"}
      - {given: {ice_class: IA, by_existing_formula: yes, bulb: no, L: 150 m, B: 25 m, T: 9 m, D_P: 5 m, n_propellers: 1, cp_or_electric: yes}, expect: 6614 kW, source: "Annex I, Table I-1, existing ship 8"}
  - check: channel-output
    clause: 3.2.2
    also: [3.2.4]
    title: Engine output against that required at this waterline
    unit: kW
    require: P_engine >= P_min
    examples:
      - {given: {P_engine: 20170 kW, P_min: 5801 kW}, expect: pass, utilisation: 0.287605, source: model-computed}
      - {given: {P_engine: 5727 kW, P_min: 5801 kW}, expect: fail, utilisation: 1.01292, source: model-computed}
