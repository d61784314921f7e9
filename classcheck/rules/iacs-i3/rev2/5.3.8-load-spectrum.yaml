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

  - value: P_exceed
    like: fsicr@2021/P_exceed
    clause: 5.3.8
    title: Probability that an ice load exceeds a level, which is given in per cent of the largest load
    over: load_level

  - value: N_exceed
    clause: 5.3.8
    title: Number of ice loads N on a blade that exceed the level, N_ice times the probability
    over: load_level
    formula: N_ice * P_exceed

  - value: sigma_ice_A
    clause: 5.3.8
    title: Stress amplitude in the blade that is exceeded N times, by Equation 15
    over: load_level
    unit: MPa
    formula: sigma_ice_max * (1 - log10(N_exceed)/log10(N_ice))**(1/k_shape)

  - value: N_class
    clause: 5.3.9
    title: Reference number of impacts in the service life, for one revolution a second
    table:
      name: Table 6
      keys: [ice_class]
      rows: {PC1: 21e6, PC2: 17e6, PC3: 15e6, PC4: 13e6, PC5: 11e6, PC6: 9e6, PC7: 6e6}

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

  - value: h_0
    clause: 5.3.9
    title: Depth of the propeller's centreline below the lower ice waterline
    unit: m
    from: immersion
    formula: D/2

  - value: f_immersion
    like: fsicr@2021/f_immersion
    clause: 5.3.9
    title: Immersion function f

  - value: k_2_submersion
    like: fsicr@2021/k_2_submersion
    clause: 5.3.9
    title: Submersion factor k2
    inputs:
      f: {use: f_immersion}

  - value: k_3_propulsor
    like: fsicr@2021/k_3_propulsor
    clause: 5.3.9
    title: Factor k3 for the type of propulsor

  - value: N_ice
    clause: 5.3.9
    title: Number of ice loads on one blade in the service life, at the nominal speed, with the factor for an icebreaker
    empirical: yes
    cases:
      - when: icebreaker
        formula: 3 * k_1_location * k_2_submersion * k_3_propulsor * N_class * n_n
      - formula: k_1_location * k_2_submersion * k_3_propulsor * N_class * n_n
    doubts:
      - Equation 17 does not say which speed n is. The nominal speed at MCR, free running, is taken, which is the safe side.

  - value: N_ice_all
    like: fsicr@2021/N_ice_all
    clause: 5.3.9
    title: Number of ice loads on a part that every blade loads
