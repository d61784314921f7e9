id: torque-excitation
title: Ice torque as it excites the shaft line
for_each: shaft_lines.*
load_cases:
  excitation: [1, 2, 3, 4]
clauses:
  "5.6.3": Excitation by the ice torque
  Appendix: {title: Plots of the milling sequences, status: informative}
inputs:
  Z: {from: propeller.blades}
  P: {from: power, unit: kW}
  n_n: {from: speed, unit: rpm}
  model: {from: torsional_model}
rules:
  - value: modes_above_MCR
    like: fsicr@2021/modes_above_MCR
    clause: 5.6.3
    title: Number of undamped modes that the first blade order meets between the MCR speed and 20 % above it
    applies: given(model)
    doubts:
      - The text does not say how near a resonance just above the MCR speed is. Taken as within 20 %, like the resonance test.

  - value: n_bottom
    like: fsicr@2021/n_bottom
    clause: 5.6.3
    title: Lowest propeller speed that the analysis covers; the operating range's, or the resonance test's if that is lower
    applies: given(model)
    inputs:
      n_low: {from: lowest_speed, unit: rpm}

  - value: n_top
    like: fsicr@2021/n_top
    clause: 5.6.3
    title: Highest propeller speed that the analysis covers
    applies: given(model)

  - value: firing_needed
    like: fsicr@2021/firing_needed
    clause: 5.6.3
    title: The simulation must include the engine's firing pulses
    applies: given(model)
    type: flag
    inputs:
      prime_mover: {from: prime_mover}
      elastic_coupling: {from: elastic_coupling}

  - value: C_q
    like: fsicr@2021/C_q
    clause: 5.6.3.1
    title: Height of one blade impact, as a share of Q_max
    over: excitation

  - value: alpha_i
    like: fsicr@2021/alpha_i
    clause: 5.6.3.1
    title: Angle that the propeller turns through during one blade impact
    over: excitation

  - value: E_0
    like: fsicr@2021/E_0
    clause: 5.6.3.1
    also: [5.6.3.2]
    title: Number of ice blocks in contact
    over: excitation

  - value: N_Q
    like: fsicr@2021/N_Q
    clause: 5.6.3.1
    title: Number of propeller revolutions in a milling sequence

  - value: C_q0
    like: fsicr@2021/C_q0
    clause: 5.6.3.2
    title: Mean ice torque, as a share of Q_max
    over: excitation

  - value: C_q1
    clause: 5.6.3.2
    title: Amplitude of the ice torque at order Z·E_0, as a share of Q_max
    note: The table's phase angles are not used. The amplitudes of the two orders are added, which is the safe side.
    over: excitation
    table:
      name: Table 10
      keys: [excitation, Z]
      rows:
        1: {3 | 6: 0.375, 4 | 5: 0.36}
        2: {3: 0.33, 4: 0, 5: 0.17, 6: 0.1}
        3: {3 | 5 | 6: 0.25, 4: 0.251}
        4: {3 | 4 | 5 | 6: 0.25}

  - value: C_q2
    like: fsicr@2021/C_q2
    clause: 5.6.3.2
    title: Amplitude of the ice torque at order 2·Z·E_0, as a share of Q_max
    over: excitation
    doubts:
      - >-
        The table only approximates the Fourier series of the half-sine impacts. With four blades or more, the series has
        0.106 here in case 4, where the table has 0.05. Applied as printed, which is the unsafe side if twice the blade
        order meets a mode.
