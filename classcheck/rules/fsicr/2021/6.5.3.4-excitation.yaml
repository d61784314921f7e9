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
    examples:
      - {given: {n_low: 153.5 rpm, n_band_low: 131.8 rpm, model: given}, expect: 131.800 rpm, source: model-computed}

  - value: n_top
    clause: 6.5.3.4.1
    title: Highest propeller speed that the analysis covers
    applies: given(model)
    unit: rpm
    cases:
      - when: modes_above_MCR > 0
        formula: 1.05 * n_n
      - formula: n_n
    examples:
      - {given: {modes_above_MCR: 0.3412, n_n: 156.3 rpm, model: given}, expect: 164.115 rpm, source: model-computed}
      - {given: {modes_above_MCR: 0, n_n: 142.3 rpm, model: given}, expect: 142.300 rpm, source: model-computed}
      - {given: {modes_above_MCR: 0.08814, n_n: 334.2 rpm, model: given}, expect: 350.910 rpm, source: model-computed}

  - value: firing_needed
    clause: 6.5.3.4.1
    title: The simulation must include the engine's firing pulses
    applies: given(model)
    type: flag
    inputs:
      prime_mover: {from: prime_mover}
      elastic_coupling: {from: elastic_coupling}
    formula: prime_mover == 'diesel' and not elastic_coupling
    examples:
      - {given: {prime_mover: diesel, elastic_coupling: no, model: given}, expect: yes, source: model-computed}
      - {given: {prime_mover: turbine, elastic_coupling: no, model: given}, expect: no, source: model-computed}
      - {given: {prime_mover: electric, elastic_coupling: no, model: given}, expect: no, source: model-computed}

  - value: C_q
    clause: 6.5.3.4.1
    title: Height of one blade impact, as a share of Q_max
    over: excitation
    table: {name: Table 6-11, keys: [excitation], rows: {1: 0.75, 2: 1.0, 3 | 4: 0.5}}
    examples:
      - {given: {excitation: 4}, expect: 0.500000, source: model-computed}
      - {given: {excitation: 1}, expect: 0.750000, source: model-computed}
      - {given: {excitation: 2}, expect: 1.00000, source: model-computed}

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
    examples:
      - {given: {excitation: 2, Z: 3}, expect: 135.000 deg, source: model-computed}
      - {given: {excitation: 3, Z: 4}, expect: 45.0000 deg, source: model-computed}
      - {given: {excitation: 4, Z: 5}, expect: 36.0000 deg, source: model-computed}
      - {given: {excitation: 1, Z: 5}, expect: 72.0000 deg, source: model-computed}
      - {given: {excitation: 1, Z: 3}, expect: 90.0000 deg, source: model-computed}
      - {given: {excitation: 3, Z: 6}, expect: 30.0000 deg, source: model-computed}
      - {given: {excitation: 1, Z: 6}, expect: 60.0000 deg, source: model-computed}

  - value: E_0
    clause: 6.5.3.4.1
    also: [6.5.3.4.2]
    title: Number of ice blocks in contact
    over: excitation
    table: {name: Tables 6-11 and 6-12, keys: [excitation], rows: {1 | 2 | 4: 1, 3: 2}}
    examples:
      - {given: {excitation: 2}, expect: 1.00000, source: model-computed}
      - {given: {excitation: 3}, expect: 2.00000, source: model-computed}

  - value: N_Q
    clause: 6.5.3.4.1
    title: Number of propeller revolutions in a milling sequence
    empirical: yes
    formula: 2 * H_ice
    examples:
      - {given: {H_ice: 1.727 m}, expect: 3.45400, source: model-computed}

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
    examples:
      - {given: {excitation: 1, Z: 4}, expect: 0.450000, source: model-computed}
      - {given: {excitation: 3, Z: 6}, expect: 0.300000, source: model-computed}
      - {given: {excitation: 4, Z: 3}, expect: 0.200000, source: model-computed}
      - {given: {excitation: 3, Z: 4}, expect: 0.250000, source: model-computed}
      - {given: {excitation: 1, Z: 3}, expect: 0.375000, source: model-computed}
      - {given: {excitation: 2, Z: 3}, expect: 0.700000, source: model-computed}
      - {given: {excitation: 2, Z: 6}, expect: 1.43500, source: model-computed}
      - {given: {excitation: 2, Z: 5}, expect: 1.19000, source: model-computed}
      - {given: {excitation: 2, Z: 4}, expect: 0.937500, source: model-computed}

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
    examples:
      - {given: {excitation: 2, Z: 4}, expect: 0.00000, source: model-computed}
      - {given: {excitation: 4, Z: 4}, expect: 0.250000, source: model-computed}
      - {given: {excitation: 2, Z: 6}, expect: 0.100000, source: model-computed}
      - {given: {excitation: 2, Z: 3}, expect: 0.330000, source: model-computed}
      - {given: {excitation: 1, Z: 6}, expect: 0.360000, source: model-computed}
      - {given: {excitation: 2, Z: 5}, expect: 0.170000, source: model-computed}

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
    examples:
      - {given: {excitation: 2, Z: 5}, expect: 0.0200000, source: model-computed}
      - {given: {excitation: 2, Z: 4}, expect: 0.0625000, source: model-computed}
      - {given: {excitation: 3, Z: 4}, expect: 0.00000, source: model-computed}
      - {given: {excitation: 1, Z: 3}, expect: 0.00000, source: model-computed}
      - {given: {excitation: 4, Z: 5}, expect: 0.0500000, source: model-computed}
      - {given: {excitation: 3, Z: 6}, expect: 0.0480000, source: model-computed}
      - {given: {excitation: 1, Z: 4}, expect: 0.0600000, source: model-computed}
      - {given: {excitation: 2, Z: 3}, expect: 0.0500000, source: model-computed}
      - {given: {excitation: 1, Z: 6}, expect: 0.0500000, source: model-computed}
      - {given: {excitation: 2, Z: 6}, expect: 0.00000, source: model-computed}

  - value: impact_share
    clause: 6.5.3.4.2
    title: Duration of one impact, over the angle from one impact to the next
    over: excitation
    formula: alpha_i * Z * E_0 / 360 [deg]
    examples:
      - {given: {alpha_i: 98.32 deg, Z: 4, E_0: 1.021}, expect: 1.11539, source: model-computed}

  - value: C_q2_applied
    clause: 6.5.3.4.2
    title: C_q2, raised in cases 3 and 4 to the Fourier coefficient of the half-sine impacts if that is greater
    over: excitation
    doubts:
      - >-
        The table is said to hold the Fourier coefficients of the impacts. In case 4 it has 0.05 where the series has 0.106
        or more, and in case 3 it has 0 for three or four blades. The greater is taken, which is the safe side.
    cases:
      - when: excitation <= 2
        formula: C_q2
      - formula: max(C_q2, C_q * 4 * impact_share / pi * abs(cos(2 * pi * impact_share) / (1 - 16 * impact_share**2)))
    examples:
      - {given: {excitation: 4, C_q2: 0.05429, C_q: 0.4747, impact_share: 0.5197}, expect: 0.0938478, source: model-computed}
      - {given: {excitation: 2, C_q2: 0.05418}, expect: 0.05418, source: model-computed}
