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
  - value: n_lines_described
    clause: "3.2"
    title: Number of shaft lines described
    applies: given(lines)
    formula: count_of(wing_propellers)
  - value: P_all_lines
    clause: "3.2"
    title: Power of all the ship's shaft lines, as far as the lines described show it
    note: It is the sum of the lines described. One line alone that has a wing propeller counts twice.
    applies: given(lines)
    unit: kW
    formula: sum_of(P_line) * (2 if n_lines_described == 1 and sum_of(wing_propellers) == 1 else 1)
  - check: all-lines-described
    clause: "3.2"
    title: At least as many shaft lines are described as the vessel declares propulsion shafts
    applies: given(lines)
    require: n_lines_described >= n_declared
    on_failure: incomplete
    needs: shaft_lines
    caution: Describe every shaft line. In a YAML file, an anchor repeats an equal one.
  - check: no-more-lines-than-declared
    clause: "3.2"
    title: No more shaft lines are described than the vessel declares propulsion shafts
    applies: given(lines)
    require: n_lines_described <= n_declared
    on_failure: error
    caution: Correct vessel.propulsion_shafts.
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
  - check: installed-power-and-output
    clause: "3.2"
    title: The installed power is at least the engine output
    unit: kW
    require: P_installed >= P_output
    on_failure: error
    caution: The propellers cannot get more than is installed.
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
