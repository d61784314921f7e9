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
  - value: on_wing
    clause: "3.1"
    title: 1 if the design says that the propeller of this shaft line is a wing propeller, else 0
    for_each: shaft_lines.*
    inputs:
      position: {from: propeller.position}
    formula: 1 if given(position) and position == 'wing' else 0
    examples:
      - {given: {position: wing}, expect: 1, source: model-computed}
      - {given: {position: bow}, expect: 0, source: model-computed}
      - {given: {position: centre}, expect: 0, source: model-computed}
  - value: lines_left_out
    clause: "3.1"
    title: The ship has more shaft lines than the design describes
    note: That is so if it declares more propulsion shafts, or if it describes an odd number of wing propellers.
    inputs:
      n_declared: {from: vessel.propulsion_shafts}
    type: flag
    formula: (given(n_declared) and count_of(on_wing) < n_declared) or sum_of(on_wing) > 2 * floor(sum_of(on_wing) / 2)
    examples:
      - {given: {on_wing: [1, 0]}, expect: yes, source: model-computed}
      - {given: {on_wing: [1, 0, 1]}, expect: no, source: model-computed}
      - {given: {on_wing: [1]}, expect: yes, source: model-computed}
      - {given: {on_wing: [1, 1], n_declared: 3}, expect: yes, source: model-computed}
      - {given: {on_wing: [1, 1], n_declared: 2}, expect: no, source: model-computed}
      - {given: {on_wing: [0]}, expect: no, source: model-computed}
  - value: P_engine
    clause: "3.1"
    title: Engine output P, the continuous output to all propellers together
    unit: kW
    from: vessel.engine_output
    inputs:
      P_total: {from: vessel.engine_output, unit: kW}
    cases:
      - when: lines_left_out
        formula: P_total
      - formula: sum_of(P_line)
    note: Where shaft lines are left out, their sum is too low. The design must then give the engine output.
    examples:
      - {given: {P_line: [9518 kW, 7781 kW, 8807 kW]}, expect: 26106.0 kW, source: model-computed}
      - {given: {lines_left_out: yes, P_total: 20100 kW}, expect: 20100 kW, source: model-computed}
  - value: new_ship
    clause: 3.2.2
    title: The keel was laid on or after 1 September 2003; without a keel date, a contract from that day on shows it
    type: flag
    formula: (not given(keel_laid) and contracted >= date('2003-09-01')) or keel_laid >= date('2003-09-01')
    examples:
      - {given: {keel_laid: 1992-04-10, contracted: 2025-11-01}, expect: no, source: model-computed}
      - {given: {contracted: 2025-12-24}, expect: yes, source: model-computed}
  - value: by_resistance
    clause: "3.2"
    also: [3.2.3, 3.2.4]
    title: The required output follows from the channel resistance, not from Annex II
    type: flag
    formula: ice_class in ('IA Super', 'IA') or new_ship
    examples:
      - {given: {ice_class: IA Super, new_ship: yes}, expect: yes, source: model-computed}
      - {given: {ice_class: IB, new_ship: yes}, expect: yes, source: model-computed}
      - {given: {ice_class: IA, new_ship: yes}, expect: yes, source: model-computed}
      - {given: {ice_class: IC, new_ship: no}, expect: no, source: model-computed}
  - value: P_floor
    clause: "3.2"
    title: Engine output below which no ship of the class may go
    unit: kW
    cases:
      - {when: "ice_class == 'IA Super'", formula: 2800}
      - {when: by_resistance, formula: 1000}
      - {clause: Annex II, formula: 740}
    examples:
      - {given: {ice_class: IA, by_resistance: yes}, expect: 1000.00 kW, source: model-computed}
      - {given: {ice_class: IA Super}, expect: 2800.00 kW, source: model-computed}
      - {given: {ice_class: IB, by_resistance: no}, expect: 740.000 kW, source: model-computed}
      - {given: {ice_class: IC, by_resistance: yes}, expect: 1000.00 kW, source: model-computed}
  - check: engine-output-floor
    clause: "3.2"
    title: Engine output against the least for the ice class
    unit: kW
    require: P_engine >= P_floor
    examples:
      - {given: {P_engine: 1409 kW, P_floor: 753.3 kW}, expect: pass, utilisation: 0.534634, source: model-computed}
      - {given: {P_engine: 1409 kW, P_floor: 1427 kW}, expect: fail, utilisation: 1.01278, source: model-computed}
  - value: n_propellers
    clause: 3.2.2
    title: Number of propellers
    formula: count_of(D)
    examples:
      - {given: {D: [2.585 m, 2.607 m, 2.899 m]}, expect: 3.00000, source: model-computed}
  - value: D_P
    clause: 3.2.1
    title: Propeller diameter; the smallest, if they differ
    unit: m
    formula: min_of(D)
    examples:
      - {given: {D: [3.295 m, 2.652 m, 2.99 m]}, expect: 2.65200 m, source: model-computed}
  - value: line_holds_power
    clause: 3.2.2
    title: The shaft line has a controllable pitch propeller or an electric drive
    for_each: shaft_lines.*
    inputs:
      propeller_type: {from: propeller.type}
      prime_mover: {from: prime_mover}
    type: flag
    formula: propeller_type == 'controllable pitch' or prime_mover == 'electric'
    examples:
      - {given: {propeller_type: fixed pitch, prime_mover: diesel}, expect: no, source: model-computed}
      - {given: {propeller_type: controllable pitch, prime_mover: electric}, expect: yes, source: model-computed}
      - {given: {propeller_type: controllable pitch, prime_mover: turbine}, expect: yes, source: model-computed}
  - value: cp_or_electric
    clause: 3.2.2
    title: Every shaft line has a controllable pitch propeller or an electric drive
    type: flag
    formula: all_of(line_holds_power)
    examples:
      - {given: {line_holds_power: [yes, no, no]}, expect: no, source: model-computed}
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
    examples:
      - {given: {n_propellers: 0.9851, cp_or_electric: yes}, expect: out-of-range, source: model-computed}
      - {given: {n_propellers: 2, cp_or_electric: no}, expect: 1.60000, source: model-computed}
      - {given: {n_propellers: 2, cp_or_electric: yes}, expect: 1.44000, source: model-computed}
      - {given: {n_propellers: 1, cp_or_electric: no}, expect: 2.26000, source: model-computed}
      - {given: {n_propellers: 3, cp_or_electric: no}, expect: 1.31000, source: model-computed}
      - {given: {n_propellers: 3, cp_or_electric: yes}, expect: 1.18000, source: model-computed}
      - {given: {n_propellers: 1, cp_or_electric: yes}, expect: 2.03000, source: model-computed}
