id: seated-power
title: The power on the foundations and in the shaft lines
for_each: engine_foundations.*
if_absent: not-applicable
clauses:
  "4.14": The power on the foundations and in the shaft lines
inputs:
  machine: {from: machine}
  P: {from: power, unit: kW}
  twin: {from: twin_engines}
  P_lines: {from: shaft_lines.*.power, unit: kW}
  seatings: {from: engine_foundations}
  n: {from: speed, unit: rpm}
  n_lines: {from: shaft_lines.*.speed, unit: rpm}
  vessel_type: {from: vessel.type}
rules:
  - value: seated_drive_power
    clause: "4.14"
    title: Power of the machine that drives, with its twin
    applies: machine != 'gear'
    unit: kW
    formula: 2 * P if given(twin) and twin else P
    examples:
      - {given: {twin: yes, P: 190.5 kW, machine: diesel engine}, expect: 381 kW, source: model-computed}
  - value: seated_gear_power
    clause: "4.14"
    title: Power of the gear
    applies: machine == 'gear'
    unit: kW
    formula: P
    examples:
      - {given: {P: 972.4 kW, machine: gear}, expect: 972.4 kW, source: model-computed}
  - check: engine-power-against-lines
    clause: "4.14"
    title: The machines on the foundations can drive the shaft lines
    for_each: ""
    applies: given(seatings)
    unit: kW
    require: sum_of(seated_drive_power) >= 0.9 * sum_of(P_lines) * min(1, count_of(seated_drive_power) / count_of(P_lines))
    on_failure: review
    caution: The foundations are sized for less power than the shaft lines take. Check both, or describe the other machines.
    examples:
      - {given: {seated_drive_power: [230.6 kW, 188.3 kW, 235.5 kW], P_lines: [242.6 kW, 237.4 kW, 229.9 kW], seatings: given}, expect: pass, utilisation: 0.976329, source: model-computed}
      - {given: {seated_drive_power: [147.3 kW, 136.7 kW, 185.7 kW], P_lines: [180.8 kW, 190.8 kW, 152.8 kW], seatings: given}, expect: review, utilisation: 1.00481, source: model-computed}
      - {given: {seated_drive_power: [1013 kW], P_lines: [1082 kW, 1071 kW], seatings: given}, expect: pass, utilisation: 0.956417, source: model-computed}
  - check: engine-described
    clause: "4.14"
    title: A design with engine foundations has one for a machine that drives
    for_each: ""
    applies: given(seatings)
    require: count_of(seated_drive_power) >= 1
    on_failure: review
    caution: Only gears are described. Describe the foundation of the engine or motor, or show that the gear carries it.
    examples:
      - {given: {seated_drive_power: [1366 kW, 1059 kW, 1192 kW], seatings: given}, expect: pass, source: model-computed}
      - {given: {seated_drive_power: [not-applicable, not-applicable], seatings: given}, expect: review, source: model-computed}
  - check: gear-power-against-lines
    clause: "4.14"
    title: The gear can pass on the power of a shaft line
    applies: machine == 'gear'
    unit: kW
    require: seated_gear_power >= 0.9 * max_of(P_lines)
    on_failure: review
    caution: The foundation is sized for less power than a shaft line takes. Check both, or show which line it drives.
    examples:
      - {given: {seated_gear_power: 971 kW, P_lines: [1066 kW, 710 kW]}, expect: pass, utilisation: 0.988054, source: model-computed}
      - {given: {seated_gear_power: 948 kW, P_lines: [1066 kW, 710 kW]}, expect: review, utilisation: 1.01203, source: model-computed}
  - check: line-power-against-engine
    clause: "4.14"
    title: Each shaft line takes the power of this engine
    applies: machine in ('diesel engine', 'gas turbine', 'electric motor')
    unit: kW
    require: min_of(P_lines) >= 0.8 * P
    on_failure: review
    caution: A shaft line has much less power than this machine. Check both, or show where the rest goes.
    examples:
      - {given: {P: 871 kW, P_lines: [1066 kW, 710 kW]}, expect: pass, utilisation: 0.981408, source: model-computed}
      - {given: {P: 902 kW, P_lines: [1066 kW, 710 kW]}, expect: review, utilisation: 1.01634, source: model-computed}
  - value: seated_gears
    clause: "4.14"
    title: Number of gears on the foundations
    for_each: ""
    formula: count_of(seated_gear_power)
    examples:
      - {given: {seated_gear_power: [910 kW, not-applicable, 870 kW]}, expect: 2, source: model-computed}
  - check: line-speed-against-engine
    clause: "4.14"
    title: Each shaft line turns at a speed that suits this engine
    note: A reduction is expected where a gear is described, or the engine runs above 1000 rpm.
    applies: machine in ('diesel engine', 'gas turbine')
    unit: rpm
    cases:
      - when: seated_gears >= 1 or n > 1000 [rpm]
        require: max_of(n_lines) <= 0.9 * n
      - require: max_of(n_lines) <= 1.02 * n
    on_failure: review
    caution: A shaft line turns about as fast as this engine, or faster. Give the propeller's speed, or show the gear ratio.
    examples:
      - {given: {seated_gears: 1, n: 2130 rpm, n_lines: [470 rpm, 955 rpm]}, expect: pass, utilisation: 0.498174, source: model-computed}
      - {given: {seated_gears: 1, n: 980 rpm, n_lines: [470 rpm, 955 rpm]}, expect: review, utilisation: 1.08277, source: model-computed}
      - {given: {seated_gears: 0, n: 980 rpm, n_lines: [470 rpm, 955 rpm]}, expect: pass, utilisation: 0.955382, source: model-computed}
      - {given: {seated_gears: 0, n: 1030 rpm, n_lines: [470 rpm, 955 rpm]}, expect: review, utilisation: 1.0302, source: model-computed}
      - {given: {seated_gears: 0, n: 925 rpm, n_lines: [470 rpm, 955 rpm]}, expect: review, utilisation: 1.01219, source: model-computed}
  - check: line-powers-agree
    clause: "4.14"
    title: The shaft lines of a yacht have about the same power
    for_each: ""
    applies: vessel_type in ('motor yacht', 'sailing yacht')
    unit: kW
    require: min_of(P_lines) >= 0.9 * max_of(P_lines)
    on_failure: review
    caution: One line has much less power than another. Correct it, or show that the lines differ.
    examples:
      - {given: {P_lines: [1066 kW, 985 kW]}, expect: pass, utilisation: 0.97401, source: model-computed}
      - {given: {P_lines: [1066 kW, 947 kW]}, expect: review, utilisation: 1.01309, source: model-computed}
  - check: line-speeds-agree
    clause: "4.14"
    title: The shaft lines of a yacht have about the same speed
    for_each: ""
    applies: vessel_type in ('motor yacht', 'sailing yacht')
    unit: rpm
    require: max_of(n_lines) <= 1.1 * min_of(n_lines)
    on_failure: review
    caution: One line turns much faster than another. Correct it, or show that the lines differ.
    examples:
      - {given: {n_lines: [473 rpm, 498 rpm]}, expect: pass, utilisation: 0.95714, source: model-computed}
      - {given: {n_lines: [473 rpm, 527 rpm]}, expect: review, utilisation: 1.01288, source: model-computed}
