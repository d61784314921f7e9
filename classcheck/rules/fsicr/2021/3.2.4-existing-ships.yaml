id: existing-ships
title: Channel resistance of an existing ship of class IA Super or IA
for_each:
  UIWL: hull.upper_waterline
  LIWL: hull.lower_waterline
clauses:
  "3.2.4": Existing ships of class IA Super or IA
inputs:
  L: {from: hull.upper_waterline.length, unit: m}
  B: {from: hull.upper_waterline.breadth, unit: m}
  T: {from: draught, unit: m}
  bulb: {from: hull.bulbous_bow}
  form_unknown: {from: hull.form_unknown}
rules:
  - value: year_due
    clause: 3.2.4
    title: Year from whose first day an existing ship of class IA Super or IA must have the output of a new one
    for_each: vessel
    inputs:
      delivered: {from: delivery_year}
    applies: ice_class in ('IA Super', 'IA') and not new_ship
    formula: delivered + 20
    note: The output is checked whether or not that day has come. A ship that falls short may keep a lower class.
    examples:
      - {given: {delivered: 2070}, expect: 2090.00, source: model-computed}
  - value: by_existing_formula
    clause: 3.2.4
    title: Eq. 3.3 is used, as the ship is an existing one of class IA Super or IA whose bow form is hard to obtain
    type: flag
    formula: given(form_unknown) and form_unknown and ice_class in ('IA Super', 'IA') and not new_ship
    examples:
      - {given: {ice_class: IA Super, new_ship: yes}, expect: no, source: model-computed}
      - {given: {ice_class: IA, new_ship: no}, expect: no, source: model-computed}
      - {given: {form_unknown: yes, ice_class: IB, new_ship: no}, expect: no, source: model-computed}
      - {given: {form_unknown: yes, ice_class: IC, new_ship: no}, expect: no, source: model-computed}
  - value: C_1_existing
    clause: 3.2.4
    title: Resistance C1 of the consolidated layer for Eq. 3.3, with the coefficients of Table 3-3
    applies: by_existing_formula
    unit: N
    empirical: yes
    cases:
      - when: ice_class == 'IA'
        formula: 0
      - when: not bulb
        formula: 10.3 * B*L / (2*T/B + 1) + 1.84 * (45.8*B + 2.94*L + 5.8*B*L)
      - formula: 10.3 * B*L / (2*T/B + 1) + 2.89 * (45.8*B + 2.94*L + 5.8*B*L)
    examples:
      - {given: {ice_class: IA Super, bulb: no, B: 31.19 m, L: 115.3 m, T: 5.879 m, by_existing_formula: yes}, expect: 68531.0 N, source: model-computed}
      - {given: {ice_class: IA, by_existing_formula: yes}, expect: 0.00000 N, source: model-computed}
      - {given: {ice_class: IA Super, bulb: yes, B: 27.87 m, L: 117.3 m, T: 9.098 m, by_existing_formula: yes}, expect: 79854.9 N, source: model-computed}
  - value: C_2_existing
    clause: 3.2.4
    title: Resistance C2 of the consolidated layer for Eq. 3.3, with the coefficients of Table 3-3
    applies: by_existing_formula
    unit: N
    empirical: yes
    cases:
      - when: ice_class == 'IA'
        formula: 0
      - when: not bulb
        formula: 3.52 * (1530 + 170*B) + 400 * (1 + 1.2*T/B) * B**2 / sqrt(L)
      - formula: 6.67 * (1530 + 170*B) + 400 * (1 + 1.2*T/B) * B**2 / sqrt(L)
    examples:
      - {given: {ice_class: IA, by_existing_formula: yes}, expect: 0.00000 N, source: model-computed}
      - {given: {ice_class: IA Super, bulb: no, B: 25.26 m, T: 6.017 m, L: 257.9 m, by_existing_formula: yes}, expect: 40936.9 N, source: model-computed}
      - {given: {ice_class: IA Super, bulb: yes, B: 23.07 m, L: 94.83 m, T: 6.801 m, by_existing_formula: yes}, expect: 65959.5 N, source: model-computed}
  - value: R_CH_existing
    clause: 3.2.4
    title: Resistance in the brash ice channel from the main dimensions alone, Eq. 3.3
    applies: by_existing_formula
    unit: N
    empirical: yes
    formula: >-
      C_1_existing + C_2_existing + 460 * (H_F + H_M)**2 * (B + 0.658*H_F) + 18.7 * L * H_F**2 + 825 * LT_B2 * B/4
    examples:
      - {given: {C_1_existing: 5.434 N, C_2_existing: 5.934 N, H_F: 4.302 m, H_M: 1.08 m, B: 30.79 m, L: 101.3 m, LT_B2: 758.1, by_existing_formula: yes}, expect: 5.29731e+06 N, source: model-computed}
