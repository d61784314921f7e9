id: propulsion-power
title: Shaft lines and their power
for_each: vessel
if_absent: not-applicable
clauses:
  "3.2": Shaft lines and their power
inputs:
  n_declared: {from: propulsion_shafts}
  P_line: {from: shaft_lines.*.power, unit: kW}
  P_installed: {from: installed_power, unit: kW}
  P_output: {from: engine_output, unit: kW}
  lines: {from: shaft_lines}
rules:
  - value: wing_propellers
    clause: "3.2"
    title: 1 if the design says that the propeller of this shaft line is a wing propeller, else 0
    for_each: shaft_lines.*
    inputs:
      position: {from: propeller.position}
    formula: 1 if given(position) and position == 'wing' else 0
    examples:
      - {given: {position: wing}, expect: 1, source: model-computed}
      - {given: {position: centre}, expect: 0, source: model-computed}
      - {given: {position: bow}, expect: 0, source: model-computed}
  - value: n_lines_described
    clause: "3.2"
    title: Number of shaft lines described
    applies: given(lines)
    formula: count_of(wing_propellers)
    examples:
      - {given: {wing_propellers: [0.9745, 0.9788, 0.93], lines: given}, expect: 3, source: model-computed}
  - value: P_all_lines
    clause: "3.2"
    title: Power of all the ship's shaft lines, as far as the lines described show it
    note: It is the sum of the lines described. One line alone that has a wing propeller counts twice.
    applies: given(lines)
    unit: kW
    formula: sum_of(P_line) * (2 if n_lines_described == 1 and sum_of(wing_propellers) == 1 else 1)
    examples:
      - {given: {P_line: [4472 kW], n_lines_described: 1, wing_propellers: [1], lines: given}, expect: 8944 kW, source: model-computed}
      - {given: {P_line: [4472 kW], n_lines_described: 1, wing_propellers: [0], lines: given}, expect: 4472 kW, source: model-computed}
      - {given: {P_line: [4472 kW, 3110 kW], n_lines_described: 2, wing_propellers: [1, 0], lines: given}, expect: 7582 kW, source: model-computed}
  - check: all-lines-described
    clause: "3.2"
    title: At least as many shaft lines are described as the vessel declares propulsion shafts
    applies: given(lines)
    require: n_lines_described >= n_declared
    on_failure: incomplete
    needs: shaft_lines
    caution: Describe every shaft line. In a YAML file, an anchor repeats an equal one.
    examples:
      - {given: {n_lines_described: 2.206, n_declared: 2, lines: given}, expect: pass, source: model-computed}
      - {given: {n_lines_described: 1.97, n_declared: 2, lines: given}, expect: incomplete, source: model-computed}
  - check: no-more-lines-than-declared
    clause: "3.2"
    title: No more shaft lines are described than the vessel declares propulsion shafts
    applies: given(lines)
    require: n_lines_described <= n_declared
    on_failure: error
    caution: Correct vessel.propulsion_shafts.
    examples:
      - {given: {n_lines_described: 2.348, n_declared: 2, lines: given}, expect: error, source: model-computed}
      - {given: {n_lines_described: 1.897, n_declared: 2, lines: given}, expect: pass, source: model-computed}
  - check: installed-power
    clause: "3.2"
    title: The installed power is at least that of all shaft lines
    applies: given(lines)
    unit: kW
    require: P_installed >= P_all_lines
    on_failure: review
    caution: >-
      The installed power is that of all main and auxiliary engines, and the ice boxes are sized by it. Correct it, or
      show that the shaft lines draw on a smaller plant.
    examples:
      - {given: {P_installed: 9889 kW, P_all_lines: 4876 kW, lines: given}, expect: pass, source: model-computed}
      - {given: {P_installed: 13430 kW, P_all_lines: 13900 kW, lines: given}, expect: review, source: model-computed}
  - check: installed-power-and-output
    clause: "3.2"
    title: The installed power is at least the engine output
    unit: kW
    require: P_installed >= P_output
    on_failure: error
    caution: The propellers cannot get more than is installed.
    examples:
      - {given: {P_installed: 8960 kW, P_output: 18900 kW}, expect: error, source: model-computed}
      - {given: {P_installed: 8960 kW, P_output: 8845 kW}, expect: pass, source: model-computed}
  - check: engine-output
    clause: "3.2"
    title: The engine output given is within 1 % of the power of all shaft lines
    applies: given(lines)
    unit: kW
    require: 0.99 * P_all_lines <= P_output <= 1.01 * P_all_lines
    on_failure: review
    caution: >-
      A lower output lowers the ice pressure on the hull, and a higher one helps to meet the required output. Show the
      restriction or the shaft motor that explains it.
    examples:
      - {given: {P_all_lines: 21550 kW, P_output: 21440 kW, lines: given}, expect: pass, source: model-computed}
      - {given: {P_all_lines: 22750 kW, P_output: 24740 kW, lines: given}, expect: review, source: model-computed}
  - check: installed-power-holds-engine
    clause: "3.2"
    title: The installed power is at least that of this shaft line's engine or turbine
    for_each: shaft_lines.*
    inputs:
      prime_mover: {from: prime_mover}
      P_engine: {from: power, unit: kW}
    applies: prime_mover != 'electric'
    unit: kW
    require: P_installed >= P_engine
    on_failure: error
    caution: The installed power counts all main and auxiliary engines. Correct it.
    examples:
      - {given: {P_installed: 12310 kW, P_engine: 6848 kW, prime_mover: diesel}, expect: pass, source: model-computed}
      - {given: {P_installed: 6760 kW, P_engine: 6848 kW}, expect: error, source: model-computed}
  - check: auxiliary-power
    clause: "3.2"
    title: The auxiliary power for the sea chest is at least a tenth of the installed power that no shaft line takes
    level: guidance
    inputs:
      P_aux: {from: hull.sea_chest.auxiliary_power, unit: kW}
    applies: given(lines)
    unit: kW
    require: P_aux >= 0.1 * (P_installed - P_all_lines)
    on_failure: review
    caution: The guide figure for the sea chest's volume grows with this power. Confirm it.
    examples:
      - {given: {P_aux: 3235 kW, P_installed: 31940 kW, P_all_lines: 6.188 kW, lines: given}, expect: pass, source: model-computed}
      - {given: {P_aux: 3152 kW, P_installed: 31940 kW, P_all_lines: 6.188 kW, lines: given}, expect: review, source: model-computed}
