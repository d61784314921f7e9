id: existing-ib-ic
title: Engine output of an existing ship of class IB or IC
for_each: hull
applies: not by_resistance
clauses:
  "3.2.3": Existing ships of class IB or IC
inputs:
  Delta: {from: upper_waterline.displacement, unit: t}
  B: {from: upper_waterline.breadth, unit: m}
  phi_1: {from: upper_waterline.stem_rake, unit: deg}
  bulb: {from: bulbous_bow}
rules:
  - value: f_1_line
    clause: Annex II
    title: Factor f1 for the type of this propeller
    for_each: shaft_lines.*.propeller
    inputs:
      propeller_type: {from: type}
    table:
      keys: [propeller_type]
      rows: {fixed pitch: 1.0, controllable pitch: 0.9}
    examples:
      - {given: {propeller_type: controllable pitch}, expect: 0.900000, source: model-computed}
      - {given: {propeller_type: fixed pitch}, expect: 1.00000, source: model-computed}
  - value: f_1_output
    clause: Annex II
    title: Factor f1 of the ship, the greatest among its propellers
    formula: max_of(f_1_line)
    examples:
      - {given: {f_1_line: [0.7518, 0.8371, 0.8897]}, expect: 0.889700, source: model-computed}
  - value: f_2_output
    clause: Annex II
    title: Factor f2 for the rake of the stem, with its cap
    empirical: yes
    cases:
      - {when: bulb, formula: 1.1}
      - {formula: "min(phi_1/200 + 0.675, 1.1)"}
    examples:
      - {given: {bulb: no, phi_1: 58.11 deg}, expect: 0.965550, source: model-computed}
      - {given: {bulb: yes}, expect: 1.10000, source: model-computed}
      - {given: {bulb: no, phi_1: 86.32 deg}, expect: 1.10000, source: model-computed}
  - value: Delta_output
    clause: Annex II
    title: Displacement that Annex II uses, with its cap
    unit: t
    formula: min(Delta, 80000 [t])
    examples:
      - {given: {Delta: 5277 t}, expect: 5277.00 t, source: model-computed}
      - {given: {Delta: 93470 t}, expect: 80000.0 t, source: model-computed}
  - value: f_3_output
    clause: Annex II
    title: Factor f3 for the breadth, from the capped displacement and with its lower bound
    empirical: yes
    formula: max(1.2 * B / Delta_output**(1/3), 1.0)
    examples:
      - {given: {B: 14.36 m, Delta_output: 4996 t}, expect: 1.00800, source: model-computed}
  - value: f_4_output
    clause: Annex II
    title: Factor f4, the output for each tonne of displacement
    unit: kW/t
    cases:
      - {when: "ice_class == 'IB' and Delta < 30000 [t]", formula: 0.22}
      - {when: "ice_class == 'IC' and Delta < 30000 [t]", formula: 0.18}
      - {when: "ice_class == 'IB'", formula: 0.13}
      - {when: "ice_class == 'IC'", formula: 0.11}
    examples:
      - {given: {ice_class: IC, Delta: 30390 t}, expect: 0.110000 kW/t, source: model-computed}
      - {given: {ice_class: IB, Delta: 5300 t}, expect: 0.220000 kW/t, source: model-computed}
      - {given: {ice_class: IC, Delta: 5320 t}, expect: 0.180000 kW/t, source: model-computed}
      - {given: {ice_class: IB, Delta: 30380 t}, expect: 0.130000 kW/t, source: model-computed}
  - value: P_0_output
    clause: Annex II
    title: Constant part P0 of the output
    unit: kW
    cases:
      - {when: "ice_class == 'IB' and Delta < 30000 [t]", formula: 370}
      - {when: "ice_class == 'IC' and Delta < 30000 [t]", formula: 0}
      - {when: "ice_class == 'IB'", formula: 3070}
      - {when: "ice_class == 'IC'", formula: 2100}
    examples:
      - {given: {ice_class: IB, Delta: 30380 t}, expect: 3070.00 kW, source: model-computed}
      - {given: {ice_class: IB, Delta: 5044 t}, expect: 370.000 kW, source: model-computed}
      - {given: {ice_class: IA, Delta: 27100 t, by_resistance: no}, expect: out-of-range, source: model-computed}
      - {given: {ice_class: IC, Delta: 4618 t}, expect: 0.00000 kW, source: model-computed}
      - {given: {ice_class: IC, Delta: 30000 t}, expect: 2100.00 kW, source: model-computed}
  - value: P_min_1985
    clause: Annex II
    title: Required engine output by the formula of Annex II, with the lower bound on f1·f2 but not that in kW
    unit: kW
    formula: max(f_1_output*f_2_output, 0.85) * f_3_output * (f_4_output*Delta_output + P_0_output)
    examples:
      - {given: {f_1_output: 0.7959, f_2_output: 1.049, f_3_output: 1.109, f_4_output: 0.1932 kW/t, Delta_output: 4669 t, P_0_output: 343 kW}, expect: 1173.65 kW, source: model-computed}
  - check: existing-output
    clause: 3.2.3
    also: [Annex II]
    title: Engine output against that of the 1985 rules
    unit: kW
    require: P_engine >= P_min_1985
    examples:
      - {given: {P_engine: 1808 kW, P_min_1985: 1592 kW}, expect: pass, utilisation: 0.880531, source: model-computed}
      - {given: {P_engine: 1571 kW, P_min_1985: 1592 kW}, expect: fail, utilisation: 1.01337, source: model-computed}
