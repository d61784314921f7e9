id: load-spectrum
title: Distribution and number of the ice loads
for_each: shaft_lines.*.propeller
clauses:
  "5.3.8": Distribution of the blade loads
  "5.3.9": Number of ice loads
load_cases:
  load_level: [25, 50, 75, 100]
inputs:
  ducted: {from: ducted}
  position: {from: position}
  pulling: {from: pulling}
  D: {from: diameter, unit: m}
  Z: {from: blades}
  n_n: {from: shaft_lines.*.speed, unit: rps}
  azimuthing: {from: shaft_lines.*.azimuthing}
  icebreaker: {from: vessel.icebreaker}
rules:
  - value: k_shape
    like: fsicr@2021/k_shape
    clause: 5.3.8
    title: Shape parameter k of the Weibull distribution of the blade loads
    examples:
      - {given: {ducted: no}, expect: 0.750000, source: model-computed}
      - {given: {ducted: yes}, expect: 1.00000, source: model-computed}

  - value: P_exceed
    like: fsicr@2021/P_exceed
    clause: 5.3.8
    title: Probability that an ice load exceeds a level, which is given in per cent of the largest load
    over: load_level
    examples:
      - {given: {load_level: 75, k_shape: 0.9759, N_ice: 2.268e8}, expect: 4.89405e-07, source: model-computed}

  - value: N_exceed
    clause: 5.3.8
    title: Number of ice loads N on a blade that exceed the level, N_ice times the probability
    over: load_level
    formula: N_ice * P_exceed
    examples:
      - {given: {N_ice: 1.717e8, P_exceed: 7.141e-5}, expect: 12261.1, source: model-computed}

  - value: sigma_ice_A
    clause: 5.3.8
    title: Stress amplitude in the blade that is exceeded N times, by Equation 15
    over: load_level
    unit: MPa
    formula: sigma_ice_max * (1 - log10(N_exceed)/log10(N_ice))**(1/k_shape)
    examples:
      - {given: {sigma_ice_max: 206.8 MPa, N_exceed: 135200, N_ice: 9.073e7, k_shape: 0.7439}, expect: 51.4403 MPa, source: model-computed}

  - value: N_class
    clause: 5.3.9
    title: Reference number of impacts in the service life, for one revolution a second
    table:
      name: Table 6
      keys: [ice_class]
      rows: {PC1: 21e6, PC2: 17e6, PC3: 15e6, PC4: 13e6, PC5: 11e6, PC6: 9e6, PC7: 6e6}
    examples:
      - {given: {ice_class: PC3}, expect: 1.50000e+07, source: model-computed}
      - {given: {ice_class: PC6}, expect: 9.00000e+06, source: model-computed}
      - {given: {ice_class: PC4}, expect: 1.30000e+07, source: model-computed}
      - {given: {ice_class: PC2}, expect: 1.70000e+07, source: model-computed}
      - {given: {ice_class: PC7}, expect: 6.00000e+06, source: model-computed}
      - {given: {ice_class: PC5}, expect: 1.10000e+07, source: model-computed}
      - {given: {ice_class: PC1}, expect: 2.10000e+07, source: model-computed}

  - value: k_1_location
    clause: 5.3.9
    title: Propeller location factor k1
    note: The clause has no figure for a bow propeller that pushes, which is out of range.
    cases:
      - when: pulling
        formula: 3
      - when: position == 'wing'
        formula: 2
      - when: position == 'centre'
        formula: 1
    examples:
      - {given: {pulling: no, position: centre}, expect: 1.00000, source: model-computed}
      - {given: {pulling: no, position: wing}, expect: 2.00000, source: model-computed}
      - {given: {pulling: yes}, expect: 3.00000, source: model-computed}

  - value: h_0
    clause: 5.3.9
    title: Depth of the propeller's centreline below the lower ice waterline
    unit: m
    from: immersion
    formula: D/2
    examples:
      - {given: {D: 4.32 m}, expect: 2.16000 m, source: model-computed}

  - value: f_immersion
    like: fsicr@2021/f_immersion
    clause: 5.3.9
    title: Immersion function f
    examples:
      - {given: {h_0: 5.035 m, H_ice: 3.079 m, D: 3.934 m}, expect: -0.00559227, source: model-computed}

  - value: k_2_submersion
    like: fsicr@2021/k_2_submersion
    clause: 5.3.9
    title: Submersion factor k2
    inputs:
      f: {use: f_immersion}
    examples:
      - {given: {f: 1.013}, expect: 0.397400, source: model-computed}
      - {given: {f: 0.08291}, expect: 0.766836, source: model-computed}
      - {given: {f: -0.1077}, expect: 0.907700, source: model-computed}
      - {given: {f: 2.569}, expect: 0.100000, source: model-computed}

  - value: k_3_propulsor
    like: fsicr@2021/k_3_propulsor
    clause: 5.3.9
    title: Factor k3 for the type of propulsor
    examples:
      - {given: {azimuthing: no}, expect: 1.00000, source: model-computed}
      - {given: {azimuthing: yes}, expect: 1.20000, source: model-computed}

  - value: N_ice
    clause: 5.3.9
    title: Number of ice loads on one blade in the service life, at the nominal speed, with the factor for an icebreaker
    load: yes
    empirical: yes
    cases:
      - when: icebreaker
        formula: 3 * k_1_location * k_2_submersion * k_3_propulsor * N_class * n_n
      - formula: k_1_location * k_2_submersion * k_3_propulsor * N_class * n_n
    doubts:
      - Equation 17 does not say which speed n is. The nominal speed at MCR, free running, is taken, which is the safe side.
    examples:
      - {given: {icebreaker: yes, k_1_location: 3.434, k_2_submersion: 0.7963, k_3_propulsor: 1.126, N_class: 9279000, n_n: 2.673 rps}, expect: 2.29106e+08, source: model-computed}
      - {given: {icebreaker: no, k_1_location: 3.006, k_2_submersion: 0.9195, k_3_propulsor: 0.8508, N_class: 1.726e7, n_n: 2.319 rps}, expect: 9.41260e+07, source: model-computed}

  - value: N_ice_all
    like: fsicr@2021/N_ice_all
    clause: 5.3.9
    title: Number of ice loads on a part that every blade loads
    examples:
      - {given: {Z: 4, N_ice: 2.591e8}, expect: 1.03640e+09, source: model-computed}
