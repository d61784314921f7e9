id: torque-excitation
title: Ice torque as it excites the shaft line
for_each: shaft_lines.*
load_cases:
  excitation: [1, 2, 3, 4]
inputs:
  Z: {from: propeller.blades}
  P: {from: power, unit: kW}
  n_n: {from: speed, unit: rpm}
  model: {from: torsional_model}
rules:
  - value: modes_above_MCR
    clause: 6.5.3.4.1
    title: Number of undamped modes that the first blade order meets between the MCR speed and 20 % above it
    applies: given(model)
    method:
      call: torsion.resonance
      output: count
      arguments: {model: model, power: P, speed: n_n, order: Z, low: n_n, high: 1.2 * n_n}
    doubts:
      - The text does not say how near a resonance just above the MCR speed is. Taken as within 20 %, like the resonance test.

  - value: n_bottom
    clause: 6.5.3.4.1
    title: Lowest propeller speed that the analysis covers; the operating range's, or the resonance test's if that is lower
    applies: given(model)
    unit: rpm
    inputs:
      n_low: {from: lowest_speed, unit: rpm}
    formula: min(n_low, n_band_low)

  - value: n_top
    clause: 6.5.3.4.1
    title: Highest propeller speed that the analysis covers
    applies: given(model)
    unit: rpm
    cases:
      - when: modes_above_MCR > 0
        formula: 1.05 * n_n
      - formula: n_n

  - value: firing_needed
    clause: 6.5.3.4.1
    title: The simulation must include the engine's firing pulses
    applies: given(model)
    type: flag
    inputs:
      prime_mover: {from: prime_mover}
      elastic_coupling: {from: elastic_coupling}
    formula: prime_mover == 'diesel' and not elastic_coupling

  - value: C_q
    clause: 6.5.3.4.1
    title: Height of one blade impact, as a share of Q_max
    over: excitation
    table: {name: Table 6-11, keys: [excitation], rows: {1: 0.75, 2: 1.0, 3 | 4: 0.5}}

  - value: alpha_i
    clause: 6.5.3.4.1
    title: Angle that the propeller turns through during one blade impact
    over: excitation
    unit: deg
    table:
      name: Table 6-11
      keys: [excitation, Z]
      rows:
        1: {3 | 4: 90, 5: 72, 6: 60}
        2: {3 | 4 | 5 | 6: 135}
        3 | 4: {3 | 4: 45, 5: 36, 6: 30}

  - value: E_0
    clause: 6.5.3.4.1
    also: [6.5.3.4.2]
    title: Number of ice blocks in contact
    over: excitation
    table: {name: Tables 6-11 and 6-12, keys: [excitation], rows: {1 | 2 | 4: 1, 3: 2}}

  - value: N_Q
    clause: 6.5.3.4.1
    title: Number of propeller revolutions in a milling sequence
    empirical: yes
    formula: 2 * H_ice

  - value: C_q0
    clause: 6.5.3.4.2
    title: Mean ice torque, as a share of Q_max
    over: excitation
    table:
      name: Table 6-12
      keys: [excitation, Z]
      rows:
        1: {3: 0.375, 4 | 5 | 6: 0.45}
        2: {3: 0.7, 4: 0.9375, 5: 1.19, 6: 1.435}
        3: {3 | 4: 0.25, 5 | 6: 0.3}
        4: {3 | 4 | 5 | 6: 0.2}

  - value: C_q1
    clause: 6.5.3.4.2
    title: Amplitude of the ice torque at order Z·E_0, as a share of Q_max
    note: The table's phase angles are not needed, as the peak torque adds the amplitudes of the two orders.
    over: excitation
    table:
      name: Table 6-12
      keys: [excitation, Z]
      rows:
        1: {3 | 4 | 5 | 6: 0.36}
        2: {3: 0.33, 4: 0, 5: 0.17, 6: 0.1}
        3 | 4: {3 | 4 | 5 | 6: 0.25}

  - value: C_q2
    clause: 6.5.3.4.2
    title: Amplitude of the ice torque at order 2·Z·E_0, as a share of Q_max
    over: excitation
    table:
      name: Table 6-12
      keys: [excitation, Z]
      rows:
        1: {3: 0, 4 | 5: 0.06, 6: 0.05}
        2: {3: 0.05, 4: 0.0625, 5: 0.02, 6: 0}
        3: {3 | 4: 0, 5 | 6: 0.048}
        4: {3 | 4 | 5 | 6: 0.05}
    doubts:
      - >-
        The table only approximates the Fourier series of the half-sine impacts. With four blades or more, the series has
        0.106 here in case 4, where the table has 0.05. Applied as printed, which is the unsafe side if twice the blade
        order meets a mode.
