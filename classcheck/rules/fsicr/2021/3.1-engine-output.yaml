id: engine-output
title: Engine output
clauses:
  "3": Engine output
  "3.1": What counts as engine output
  "3.2": Required engine output
inputs:
  P_line: {from: shaft_lines.*.power, unit: kW}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  contracted: {from: vessel.contract_date}
  keel_laid: {from: vessel.keel_date}
rules:
  - value: P_engine
    clause: "3.1"
    title: Engine output P, the continuous output to all propellers together
    unit: kW
    from: vessel.engine_output
    formula: sum_of(P_line)
  - value: new_ship
    clause: 3.2.2
    title: The keel was laid on or after 1 September 2003; without a keel date, a contract from that day on shows it
    type: flag
    formula: (not given(keel_laid) and contracted >= date('2003-09-01')) or keel_laid >= date('2003-09-01')
  - value: by_resistance
    clause: "3.2"
    also: [3.2.3, 3.2.4]
    title: The required output follows from the channel resistance, not from Annex II
    type: flag
    formula: ice_class in ('IA Super', 'IA') or new_ship
  - value: P_floor
    clause: "3.2"
    title: Engine output below which no ship of the class may go
    unit: kW
    cases:
      - {when: "ice_class == 'IA Super'", formula: 2800}
      - {when: by_resistance, formula: 1000}
      - {clause: Annex II, formula: 740}
  - check: engine-output-floor
    clause: "3.2"
    title: Engine output against the least for the ice class
    unit: kW
    require: P_engine >= P_floor
  - value: n_propellers
    clause: 3.2.2
    title: Number of propellers
    formula: count_of(D)
  - value: D_P
    clause: 3.2.1
    title: Propeller diameter; the smallest, if they differ
    unit: m
    formula: min_of(D)
  - value: line_holds_power
    clause: 3.2.2
    title: The shaft line has a controllable pitch propeller or an electric drive
    for_each: shaft_lines.*
    inputs:
      propeller_type: {from: propeller.type}
      prime_mover: {from: prime_mover}
    type: flag
    formula: propeller_type == 'controllable pitch' or prime_mover == 'electric'
  - value: cp_or_electric
    clause: 3.2.2
    title: Every shaft line has a controllable pitch propeller or an electric drive
    type: flag
    formula: all_of(line_holds_power)
  - value: K_e
    clause: 3.2.2
    also: [3.2.5]
    title: Propulsion factor of Table 3-1
    substantiable: yes
    cases:
      - {when: n_propellers == 1 and cp_or_electric, formula: 2.03}
      - {when: n_propellers == 1, formula: 2.26}
      - {when: n_propellers == 2 and cp_or_electric, formula: 1.44}
      - {when: n_propellers == 2, formula: 1.60}
      - {when: n_propellers == 3 and cp_or_electric, formula: 1.18}
      - {when: n_propellers == 3, formula: 1.31}
    note: >-
      For conventional propulsion. A ship with both kinds of shaft line takes the fixed pitch column. A hydraulic drive
      may take the lower figure, as a substantiated value.
