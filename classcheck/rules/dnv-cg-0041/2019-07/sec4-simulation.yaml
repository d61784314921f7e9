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

  - value: T_peak_rule
    clause: Sec.4 [1]
    title: Peak torque in ice by the ice rules; the greater one for a ship of two ice classes
    unit: kNm
    inputs:
      Q_peak_polar: {use: iacs-i3/Q_peak}
      Q_peak_baltic: {use: fsicr/Q_peak}
    cases:
      - when: polar and baltic
        formula: max(Q_peak_polar, Q_peak_baltic)
      - formula: Q_peak_polar if polar else Q_peak_baltic
    examples:
      - {given: {polar: yes, baltic: no, Q_peak_polar: 1373 kNm, Q_peak_baltic: 5368 kNm}, expect: 1373 kNm, source: model-computed}
      - {given: {polar: yes, baltic: yes, Q_peak_polar: 1100 kNm, Q_peak_baltic: 5378 kNm}, expect: 5378 kNm, source: model-computed}

  - value: T_peak_simulated
    clause: Sec.4 [1]
    title: Simulated peak torque in ice; the greater one for a ship of two ice classes
    applies: given(model)
    unit: kNm
    inputs:
      Q_peak_td_polar: {use: iacs-i3/Q_peak_td}
      Q_peak_td_baltic: {use: fsicr/Q_peak_td}
    cases:
      - when: polar and baltic
        formula: max(Q_peak_td_polar, Q_peak_td_baltic)
      - formula: Q_peak_td_polar if polar else Q_peak_td_baltic
    examples:
      - {given: {polar: yes, baltic: no, Q_peak_td_polar: 1452 kNm, Q_peak_td_baltic: 672 kNm, model: given}, expect: 1452 kNm, source: model-computed}
      - {given: {polar: yes, baltic: yes, Q_peak_td_polar: 1469 kNm, Q_peak_td_baltic: 3107 kNm, model: given}, expect: 3107 kNm, source: model-computed}

  - value: T_peak
    clause: Sec.4 [1]
    title: Peak torque in ice, as the load pack gives it, but no less than the simulated one unless the design states it
    load: yes
    unit: kNm
    inputs:
      Q_peak_given: {from: peak_torque, unit: kNm}
      Q_rtd: {from: ice_response_torque, unit: kNm}
    cases:
      - when: given(Q_peak_given) or given(Q_rtd) or not given(model)
        formula: T_peak_rule
      - formula: max(T_peak_rule, T_peak_simulated)
    examples:
      - {given: {Q_rtd: given, model: given, T_peak_rule: 697.2 kNm}, expect: 697.2 kNm, source: model-computed}
      - {given: {model: given, T_peak_rule: 4570 kNm, T_peak_simulated: 3891 kNm}, expect: 4570 kNm, source: model-computed}

  - value: T_Amax
    clause: Sec.4 [1]
    also: ["Sec.4 [2.1]", "Sec.4 [2.2]", "Sec.4 [2.3]", "Sec.4 [2.4]", "Sec.4 [2.5]", "Sec.4 [3]", "Sec.5 [3.1]"]
    title: Greatest torque amplitude in ice by the ice rules; the greater one for a ship of two ice classes
    note: Unless the design states it, it comes from a simulation of the torsional model by this section.
    load: yes
    unit: kNm
    inputs:
      Q_Amax_polar: {use: iacs-i3/Q_Amax}
      Q_Amax_baltic: {use: fsicr/Q_Amax}
    cases:
      - when: polar and baltic
        formula: max(Q_Amax_polar, Q_Amax_baltic)
      - formula: Q_Amax_polar if polar else Q_Amax_baltic
    examples:
      - {given: {polar: no, baltic: yes, Q_Amax_polar: 773.5 kNm, Q_Amax_baltic: 262.2 kNm}, expect: 262.2 kNm, source: model-computed}
      - {given: {polar: yes, baltic: yes, Q_Amax_polar: 799.1 kNm, Q_Amax_baltic: 289.1 kNm}, expect: 799.1 kNm, source: model-computed}

  - value: T_average
    clause: Sec.4 [1]
    title: Average torque during ice milling by the ice rules; the greater one for a ship of two ice classes
    unit: kNm
    inputs:
      Q_average_polar: {use: iacs-i3/Q_average}
      Q_average_baltic: {use: fsicr/Q_average}
    cases:
      - when: polar and baltic
        formula: max(Q_average_polar, Q_average_baltic)
      - formula: Q_average_polar if polar else Q_average_baltic
    examples:
      - {given: {polar: yes, baltic: yes, Q_average_polar: 587.4 kNm, Q_average_baltic: 962.3 kNm}, expect: 962.3 kNm, source: model-computed}
      - {given: {polar: no, baltic: yes, Q_average_polar: 704.8 kNm, Q_average_baltic: 534.1 kNm}, expect: 534.1 kNm, source: model-computed}

  - value: beyond_gear
    clause: Sec.4 [1]
    title: The design shows that the part turns at another speed than the propeller
    for_each:
      shaft: shaft_lines.*.shafts.*
      gear: shaft_lines.*.gears.*
      clutch: shaft_lines.*.clutches.*
      elastic coupling: shaft_lines.*.elastic_couplings.*
    type: flag
    inputs:
      beyond_gear_polar: {use: iacs-i3/beyond_gear}
      beyond_gear_baltic: {use: fsicr/beyond_gear}
    formula: beyond_gear_polar if polar else beyond_gear_baltic
    examples:
      - {given: {polar: no, beyond_gear_polar: no, beyond_gear_baltic: yes}, expect: yes, source: model-computed}

  - review: torsional-model
    clause: Sec.4 [1]
    title: The torsional model stands for the plant
    documents: [torsional-vibration-calculation]
    holds_at_any_load: yes
    level: guidance
    for_each: shaft_lines.*
    applies: given(model)
    text: >-
      Compare the model with the ordinary torsional analysis. It should have the same total inertia and lowest modes, every
      branch that matters, and each coupling's static curve and limiter. The propeller's damping should not be counted twice.
