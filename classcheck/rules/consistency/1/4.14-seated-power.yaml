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
  jets: {from: waterjets}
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
    require: seated_gear_power >= 0.9 * min_of(P_lines)
    on_failure: review
    caution: The foundation is sized for less power than any shaft line takes. Check both.
    examples:
      - {given: {seated_gear_power: 970.8 kW, P_lines: [1066 kW, 1082 kW, 1142 kW], machine: gear}, expect: pass, utilisation: 0.988257, source: model-computed}
      - {given: {seated_gear_power: 897 kW, P_lines: [1084 kW, 1111 kW, 1001 kW]}, expect: review, utilisation: 1.00435, source: model-computed}
  - check: line-power-against-engine
    clause: "4.14"
    title: A shaft line takes the power of this engine
    applies: machine in ('diesel engine', 'gas turbine', 'electric motor') and not given(jets)
    unit: kW
    require: max_of(P_lines) >= 0.8 * P
    on_failure: review
    caution: Every shaft line has much less power than this machine. Check both, or show where the rest goes.
    examples:
      - {given: {P_lines: [1202 kW, 1163 kW, 1109 kW], P: 1483 kW}, expect: pass, utilisation: 0.987022, source: model-computed}
      - {given: {P_lines: [1202 kW, 1163 kW, 1109 kW], P: 1522 kW}, expect: review, utilisation: 1.01298, source: model-computed}
