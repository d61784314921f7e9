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
  - value: f_1_output
    clause: Annex II
    title: Factor f1 of the ship, the greatest among its propellers
    formula: max_of(f_1_line)
  - value: f_2_output
    clause: Annex II
    title: Factor f2 for the rake of the stem, with its cap
    empirical: yes
    cases:
      - {when: bulb, formula: 1.1}
      - {formula: "min(phi_1/200 + 0.675, 1.1)"}
  - value: Delta_output
    clause: Annex II
    title: Displacement that Annex II uses, with its cap
    unit: t
    formula: min(Delta, 80000 [t])
  - value: f_3_output
    clause: Annex II
    title: Factor f3 for the breadth, from the capped displacement and with its lower bound
    empirical: yes
    formula: max(1.2 * B / Delta_output**(1/3), 1.0)
  - value: f_4_output
    clause: Annex II
    title: Factor f4, the output for each tonne of displacement
    unit: kW/t
    cases:
      - {when: "ice_class == 'IB' and Delta < 30000 [t]", formula: 0.22}
      - {when: "ice_class == 'IC' and Delta < 30000 [t]", formula: 0.18}
      - {when: "ice_class == 'IB'", formula: 0.13}
      - {when: "ice_class == 'IC'", formula: 0.11}
  - value: P_0_output
    clause: Annex II
    title: Constant part P0 of the output
    unit: kW
    cases:
      - {when: "ice_class == 'IB' and Delta < 30000 [t]", formula: 370}
      - {when: "ice_class == 'IC' and Delta < 30000 [t]", formula: 0}
      - {when: "ice_class == 'IB'", formula: 3070}
      - {when: "ice_class == 'IC'", formula: 2100}
  - value: P_min_1985
    clause: Annex II
    title: Required engine output by the formula of Annex II, with the lower bound on f1·f2 but not that in kW
    unit: kW
    formula: max(f_1_output*f_2_output, 0.85) * f_3_output * (f_4_output*Delta_output + P_0_output)
  - check: existing-output
    clause: 3.2.3
    also: [Annex II]
    title: Engine output against that of the 1985 rules
    unit: kW
    require: P_engine >= P_min_1985
