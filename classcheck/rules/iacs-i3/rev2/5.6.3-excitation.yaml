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
    examples:
      - {given: {n_low: 103.4 rpm, n_band_low: 149 rpm, model: given}, expect: 103.400 rpm, source: model-computed}

  - value: n_top
    like: fsicr@2021/n_top
    clause: 5.6.3
    title: Highest propeller speed that the analysis covers
    applies: given(model)
    examples:
      - {given: {modes_above_MCR: 0.3802, n_n: 159.2 rpm, model: given}, expect: 167.160 rpm, source: model-computed}
      - {given: {modes_above_MCR: 0, n_n: 163.8 rpm, model: given}, expect: 163.800 rpm, source: model-computed}
      - {given: {modes_above_MCR: 0.07717, n_n: 106.2 rpm, model: given}, expect: 111.510 rpm, source: model-computed}

  - value: firing_needed
    like: fsicr@2021/firing_needed
    clause: 5.6.3
    title: The simulation must include the engine's firing pulses
    applies: given(model)
    type: flag
    inputs:
      prime_mover: {from: prime_mover}
      elastic_coupling: {from: elastic_coupling}
    examples:
      - {given: {prime_mover: diesel, elastic_coupling: no, model: given}, expect: yes, source: model-computed}
      - {given: {prime_mover: electric, elastic_coupling: yes, model: given}, expect: no, source: model-computed}
      - {given: {prime_mover: turbine, elastic_coupling: no, model: given}, expect: no, source: model-computed}

  - value: C_q
    like: fsicr@2021/C_q
    clause: 5.6.3.1
    title: Height of one blade impact, as a share of Q_max
    over: excitation
    examples:
      - {given: {excitation: 4}, expect: 0.500000, source: model-computed}
      - {given: {excitation: 2}, expect: 1.00000, source: model-computed}
      - {given: {excitation: 1}, expect: 0.750000, source: model-computed}

  - value: alpha_i
    like: fsicr@2021/alpha_i
    clause: 5.6.3.1
    title: Angle that the propeller turns through during one blade impact
    over: excitation
    examples:
      - {given: {excitation: 3, Z: 3}, expect: 45.0000 deg, source: model-computed}
      - {given: {excitation: 2, Z: 5}, expect: 135.000 deg, source: model-computed}
      - {given: {excitation: 1, Z: 3}, expect: 90.0000 deg, source: model-computed}
      - {given: {excitation: 3, Z: 6}, expect: 30.0000 deg, source: model-computed}
      - {given: {excitation: 1, Z: 5}, expect: 72.0000 deg, source: model-computed}
      - {given: {excitation: 4, Z: 5}, expect: 36.0000 deg, source: model-computed}
      - {given: {excitation: 1, Z: 6}, expect: 60.0000 deg, source: model-computed}

  - value: E_0
    like: fsicr@2021/E_0
    clause: 5.6.3.1
    also: [5.6.3.2]
    title: Number of ice blocks in contact
    over: excitation
    examples:
      - {given: {excitation: 1}, expect: 1.00000, source: model-computed}
      - {given: {excitation: 3}, expect: 2.00000, source: model-computed}

  - value: N_Q
    like: fsicr@2021/N_Q
    clause: 5.6.3.1
    title: Number of propeller revolutions in a milling sequence
    examples:
      - {given: {H_ice: 3.139 m}, expect: 6.27800, source: model-computed}

  - value: C_q0
    like: fsicr@2021/C_q0
    clause: 5.6.3.2
    title: Mean ice torque, as a share of Q_max
    over: excitation
    examples:
      - {given: {excitation: 3, Z: 4}, expect: 0.250000, source: model-computed}
      - {given: {excitation: 2, Z: 6}, expect: 1.43500, source: model-computed}
      - {given: {excitation: 4, Z: 6}, expect: 0.200000, source: model-computed}
      - {given: {excitation: 2, Z: 4}, expect: 0.937500, source: model-computed}
      - {given: {excitation: 3, Z: 6}, expect: 0.300000, source: model-computed}
      - {given: {excitation: 1, Z: 3}, expect: 0.375000, source: model-computed}
      - {given: {excitation: 1, Z: 4}, expect: 0.450000, source: model-computed}
      - {given: {excitation: 2, Z: 3}, expect: 0.700000, source: model-computed}
      - {given: {excitation: 2, Z: 5}, expect: 1.19000, source: model-computed}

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
    examples:
      - {given: {excitation: 3, Z: 5}, expect: 0.250000, source: model-computed}
      - {given: {excitation: 4, Z: 6}, expect: 0.250000, source: model-computed}
      - {given: {excitation: 1, Z: 6}, expect: 0.375000, source: model-computed}
      - {given: {excitation: 1, Z: 4}, expect: 0.360000, source: model-computed}
      - {given: {excitation: 2, Z: 6}, expect: 0.100000, source: model-computed}
      - {given: {excitation: 2, Z: 5}, expect: 0.170000, source: model-computed}
      - {given: {excitation: 2, Z: 4}, expect: 0.00000, source: model-computed}
      - {given: {excitation: 2, Z: 3}, expect: 0.330000, source: model-computed}
      - {given: {excitation: 3, Z: 4}, expect: 0.251000, source: model-computed}

  - value: C_q2
    like: fsicr@2021/C_q2
    clause: 5.6.3.2
    title: Amplitude of the ice torque at order 2·Z·E_0, as a share of Q_max
    over: excitation
    examples:
      - {given: {excitation: 1, Z: 6}, expect: 0.0500000, source: model-computed}
      - {given: {excitation: 2, Z: 3}, expect: 0.0500000, source: model-computed}
      - {given: {excitation: 3, Z: 3}, expect: 0.00000, source: model-computed}
      - {given: {excitation: 1, Z: 3}, expect: 0.00000, source: model-computed}
      - {given: {excitation: 4, Z: 4}, expect: 0.0500000, source: model-computed}
      - {given: {excitation: 3, Z: 5}, expect: 0.0480000, source: model-computed}
      - {given: {excitation: 1, Z: 4}, expect: 0.0600000, source: model-computed}
      - {given: {excitation: 2, Z: 5}, expect: 0.0200000, source: model-computed}
      - {given: {excitation: 2, Z: 4}, expect: 0.0625000, source: model-computed}
      - {given: {excitation: 2, Z: 6}, expect: 0.00000, source: model-computed}

  - value: impact_share
    like: fsicr@2021/impact_share
    clause: 5.6.3.2
    title: Duration of one impact, over the angle from one impact to the next
    over: excitation
    examples:
      - {given: {alpha_i: 49.52 deg, Z: 5, E_0: 2.061}, expect: 1.41751, source: model-computed}

  - value: C_q2_applied
    like: fsicr@2021/C_q2_applied
    clause: 5.6.3.2
    title: C_q2, raised in cases 3 and 4 to the Fourier coefficient of the half-sine impacts if that is greater
    over: excitation
    doubts:
      - >-
        The table is said to hold the Fourier coefficients of the impacts. In case 4 it has 0.05 where the series has 0.106
        or more, and in case 3 it has 0 for three or four blades. The greater is taken, which is the safe side.
    examples:
      - {given: {excitation: 3, C_q2: 0.04929, C_q: 0.522, impact_share: 0.522}, expect: 0.102278, source: model-computed}
      - {given: {excitation: 1, C_q2: 0.06709}, expect: 0.06709, source: model-computed}
