id: load-spectrum
title: Distribution and number of the ice loads
for_each: shaft_lines.*.propeller
clauses:
  "6.5.1.8": Distribution of the blade loads
  "6.5.1.9": Number of ice loads
load_cases:
  load_level: [25, 50, 75, 100]
inputs:
  ducted: {from: ducted}
  position: {from: position}
  pulling: {from: pulling}
  D: {from: diameter, unit: m}
  Z: {from: blades}
  h_0: {from: immersion, unit: m}
  n_n: {from: shaft_lines.*.speed, unit: rps}
  azimuthing: {from: shaft_lines.*.azimuthing}
  stern_first: {from: vessel.stern_first}
rules:
  - value: k_shape
    clause: 6.5.1.8
    title: Shape parameter k of the Weibull distribution of the blade loads
    cases:
      - when: ducted
        formula: 1.0
      - formula: 0.75

  - value: P_exceed
    clause: 6.5.1.8
    title: Probability that an ice load exceeds a level, which is given in per cent of the largest load
    over: load_level
    formula: exp(-(load_level/100)**k_shape * ln(N_ice))

  - value: N_class
    clause: 6.5.1.9
    title: Reference number of impacts in the service life, for one revolution a second
    table:
      name: Table 6-6
      keys: [design_class]
      rows: {IA Super: 9e6, IA: 6e6, IB: 3.4e6, IC: 2.1e6}

  - value: k_1_location
    clause: 6.5.1.9
    title: Propeller location factor k1 of Table 6-7
    cases:
      - when: pulling or position == 'bow' or stern_first
        formula: 3
      - when: position == 'wing'
        formula: 2
      - formula: 1

  - value: f_immersion
    clause: 6.5.1.9
    title: Immersion function f
    formula: (h_0 - H_ice) / (D/2) - 1

  - value: k_2_submersion
    clause: 6.5.1.9
    title: Submersion factor k2
    inputs:
      f: {use: f_immersion}
    cases:
      - when: f < 0
        formula: 0.8 - f
      - when: f <= 1
        formula: 0.8 - 0.4*f
      - when: f <= 2.5
        formula: 0.6 - 0.2*f
      - formula: 0.1

  - value: k_3_propulsor
    clause: 6.5.1.9
    title: Factor k3 for the type of propulsor
    cases:
      - when: azimuthing
        formula: 1.2
      - formula: 1

  - value: N_ice
    clause: 6.5.1.9
    title: Number of ice loads on one blade in the service life
    empirical: yes
    formula: k_1_location * k_2_submersion * k_3_propulsor * N_class * n_n

  - value: N_ice_all
    clause: 6.5.1.9
    title: Number of ice loads on a part that every blade loads
    formula: Z * N_ice
