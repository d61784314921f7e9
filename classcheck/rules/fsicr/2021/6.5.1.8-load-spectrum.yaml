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
    examples:
      - {given: {ducted: yes}, expect: 1.00000, source: model-computed}
      - {given: {ducted: no}, expect: 0.750000, source: model-computed}

  - value: P_exceed
    clause: 6.5.1.8
    title: Probability that an ice load exceeds a level, which is given in per cent of the largest load
    over: load_level
    formula: exp(-(load_level/100)**k_shape * ln(N_ice))
    examples:
      - {given: {load_level: 50, k_shape: 0.7765, N_ice: 2.058e7}, expect: 5.37709e-05, source: model-computed}

  - value: N_class
    clause: 6.5.1.9
    title: Reference number of impacts in the service life, for one revolution a second
    table:
      name: Table 6-6
      keys: [design_class]
      rows: {IA Super: 9e6, IA: 6e6, IB: 3.4e6, IC: 2.1e6}
    examples:
      - {given: {design_class: IA}, expect: 6.00000e+06, source: model-computed}
      - {given: {design_class: IA Super}, expect: 9.00000e+06, source: model-computed}
      - {given: {design_class: IB}, expect: 3.40000e+06, source: model-computed}
      - {given: {design_class: IC}, expect: 2.10000e+06, source: model-computed}

  - value: k_1_location
    clause: 6.5.1.9
    title: Propeller location factor k1 of Table 6-7
    cases:
      - when: pulling or position == 'bow' or stern_first
        formula: 3
      - when: position == 'wing'
        formula: 2
      - formula: 1
    examples:
      - {given: {pulling: no, position: centre, stern_first: no}, expect: 1.00000, source: model-computed}
      - {given: {pulling: no, position: wing, stern_first: yes}, expect: 3.00000, source: model-computed}
      - {given: {pulling: no, position: wing, stern_first: no}, expect: 2.00000, source: model-computed}
      - {given: {pulling: yes, position: bow, stern_first: yes}, expect: 3.00000, source: model-computed}

  - value: f_immersion
    clause: 6.5.1.9
    title: Immersion function f
    formula: (h_0 - H_ice) / (D/2) - 1
    examples:
      - {given: {h_0: 2.813 m, H_ice: 1.625 m, D: 4.922 m}, expect: -0.517269, source: model-computed}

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
    examples:
      - {given: {f: 1.013}, expect: 0.397400, source: model-computed}
      - {given: {f: 1}, expect: 0.400000, source: model-computed}
      - {given: {f: 2.513}, expect: 0.100000, source: model-computed}
      - {given: {f: -0.6155}, expect: 1.41550, source: model-computed}
      - {given: {f: 0.09717}, expect: 0.761132, source: model-computed}

  - value: k_3_propulsor
    clause: 6.5.1.9
    title: Factor k3 for the type of propulsor
    cases:
      - when: azimuthing
        formula: 1.2
      - formula: 1
    examples:
      - {given: {azimuthing: yes}, expect: 1.20000, source: model-computed}
      - {given: {azimuthing: no}, expect: 1.00000, source: model-computed}

  - value: N_ice
    clause: 6.5.1.9
    title: Number of ice loads on one blade in the service life
    load: yes
    empirical: yes
    formula: k_1_location * k_2_submersion * k_3_propulsor * N_class * n_n
    examples:
      - {given: {k_1_location: 0.9848, k_2_submersion: 0.8953, k_3_propulsor: 0.9796, N_class: 8512000, n_n: 2.338 rps}, expect: 1.71886e+07, source: model-computed}

  - value: N_ice_all
    clause: 6.5.1.9
    title: Number of ice loads on a part that every blade loads
    formula: Z * N_ice
    examples:
      - {given: {Z: 4, N_ice: 6.806e7}, expect: 2.72240e+08, source: model-computed}
