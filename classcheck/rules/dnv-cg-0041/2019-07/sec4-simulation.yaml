id: simulation
title: Simulation of the shaft line in ice
for_each:
  shaft: shaft_lines.*.shafts.*
  gear: shaft_lines.*.gears.*
if_absent: not-applicable
clauses:
  Sec.4 [1]: The mass-elastic system
  Sec.4 [2]: Damping
  Sec.4 [2.1]: Relative damping, and polynomial couplings
  Sec.4 [2.2]: Absolute damping, on the filtered speed
  Sec.4 [2.3]: The propeller's torque and damping
  Sec.4 [2.4]: The diesel engine's torque and damping
  Sec.4 [2.5]: The electric motor's torque and damping
  Sec.4 [3]: Excitation by ice and by the engine
inputs:
  model: {from: shaft_lines.*.torsional_model}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
rules:
  - value: f_lowest
    clause: Sec.4 [1]
    title: Lowest undamped natural frequency of the torsional model, at full load
    for_each: shaft_lines.*
    applies: given(model)
    unit: Hz
    method: {call: torsion.modes, output: lowest, arguments: &rating {model: model, power: P, speed: n_n}}

  - value: f_highest
    clause: Sec.4 [1]
    title: Highest undamped natural frequency of the torsional model, at full load
    note: The simulation keeps its steps below 5 % of this mode's period.
    for_each: shaft_lines.*
    applies: given(model)
    unit: Hz
    method: {call: torsion.modes, output: highest, arguments: *rating}

  - value: T_peak
    clause: Sec.4 [1]
    title: Peak torque in ice, as the load pack gives it, but no less than the simulated one unless the design states it
    unit: kNm
    inputs:
      Q_peak_given: {from: peak_torque, unit: kNm}
      Q_rtd: {from: ice_response_torque, unit: kNm}
      Q_peak_polar: {use: iacs-i3/Q_peak}
      Q_peak_baltic: {use: fsicr/Q_peak}
      Q_td_polar: {use: iacs-i3/Q_peak_td}
      Q_td_baltic: {use: fsicr/Q_peak_td}
    cases:
      - when: given(Q_peak_given) or given(Q_rtd) or not given(model)
        formula: Q_peak_polar if polar else Q_peak_baltic
      - formula: max(Q_peak_polar, Q_td_polar) if polar else max(Q_peak_baltic, Q_td_baltic)
    examples:
      - {given: {Q_rtd: given, model: given, polar: no, Q_peak_polar: 1434 kNm, Q_peak_baltic: 811.5 kNm}, expect: 811.500 kNm, source: model-computed}
      - {given: {model: given, polar: no, Q_peak_polar: 1350 kNm, Q_peak_baltic: 4039 kNm, Q_td_polar: 1217 kNm, Q_td_baltic: 3259 kNm}, expect: 4039.00 kNm, source: model-computed}

  - value: T_Amax
    clause: Sec.4 [1]
    also: ["Sec.4 [2.1]", "Sec.4 [2.2]", "Sec.4 [2.3]", "Sec.4 [2.4]", "Sec.4 [2.5]", "Sec.4 [3]", "Sec.5 [3.1]"]
    title: Greatest torque amplitude in ice, by iacs-i3 if polar, else fsicr
    note: Unless the design states it, it comes from a simulation of the torsional model by this section.
    unit: kNm
    inputs:
      Q_Amax_polar: {use: iacs-i3/Q_Amax}
      Q_Amax_baltic: {use: fsicr/Q_Amax}
    formula: Q_Amax_polar if polar else Q_Amax_baltic
    examples:
      - {given: {polar: no, Q_Amax_polar: 906.3 kNm, Q_Amax_baltic: 3394 kNm}, expect: 3394.00 kNm, source: model-computed}

  - value: T_average
    clause: Sec.4 [1]
    title: Average torque during ice milling, by iacs-i3 if polar, else fsicr
    unit: kNm
    inputs:
      Q_average_polar: {use: iacs-i3/Q_average}
      Q_average_baltic: {use: fsicr/Q_average}
    formula: Q_average_polar if polar else Q_average_baltic
    examples:
      - {given: {polar: yes, Q_average_polar: 594.5 kNm, Q_average_baltic: 1031 kNm}, expect: 594.500 kNm, source: model-computed}

  - review: torsional-model
    clause: Sec.4 [1]
    title: The torsional model stands for the plant
    level: guidance
    for_each: shaft_lines.*
    applies: given(model)
    text: >-
      Compare the model with the ordinary torsional analysis. It should have the same total inertia and lowest modes, every
      branch that matters, and each coupling's static curve and limiter. The propeller's damping should not be counted twice.
