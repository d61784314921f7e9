id: blade-fatigue-strength
title: Fatigue strength of the blade
for_each: shaft_lines.*.propeller
clauses:
  "6.6.2.3": Fatigue design of the blade
  "6.6.2.4": Criterion for fatigue
inputs:
  ducted: {from: ducted}
  sigma_exp: {from: blade.fatigue_strength, unit: MPa}
  m: {from: blade.fatigue_slope}
rules:
  - value: two_slopes
    clause: 6.6.2.3
    title: The two-slope S-N curve is used, as it is unless the blade gives a constant slope
    type: flag
    formula: not given(m)

  - value: sigma_exp_min
    clause: 6.6.2.3
    title: Mean fatigue strength at which no fatigue calculation is needed, by formula 6.40 and Table 6-13
    applies: two_slopes
    unit: MPa
    empirical: yes
    cases:
      - when: not ducted
        formula: 0.00328 * sigma_ref2**1.0076 * log10(N_ice)**2.101
      - formula: 0.00223 * sigma_ref2**1.0071 * log10(N_ice)**2.471

  - value: fatigue_exempt
    clause: 6.6.2.3
    title: The blade needs no fatigue calculation
    type: flag
    formula: two_slopes and sigma_exp >= sigma_exp_min

  - value: sigma_ice_max
    clause: 6.6.2.3
    title: Largest stress amplitude from ice, as a magnitude
    note: >-
      The stresses are those of load cases 3 and 1, or 4 and 2, at the worst place. Opposite loads give opposite signs:
      two stresses of one sign are out of range, since a lost minus would hide most of the amplitude.
    unit: MPa
    inputs:
      sigma_ice_fmax: {from: blade.stress_forward, unit: MPa}
      sigma_ice_bmax: {from: blade.stress_backward, unit: MPa}
    valid: min(sigma_ice_fmax, sigma_ice_bmax) <= 0 [MPa] <= max(sigma_ice_fmax, sigma_ice_bmax)
    formula: 0.5 * abs(sigma_ice_fmax - sigma_ice_bmax)

  - value: gamma_e
    clause: 6.6.2.3
    also: [6.6.2.4]
    title: Reduction of the fatigue strength for scatter and specimen size together
    from: blade.scatter_and_size_factor
    formula: 0.67

  - value: gamma_v
    clause: 6.6.2.3
    also: [6.6.2.4]
    title: Reduction of the fatigue strength for variable amplitude
    from: blade.variable_amplitude_factor
    formula: 0.75

  - value: gamma_m
    clause: 6.6.2.3
    also: [6.6.2.4]
    title: Reduction of the fatigue strength for mean stress
    from: blade.mean_stress_factor
    formula: 0.75

  - value: sigma_fl
    clause: 6.6.2.3
    also: [6.6.2.4]
    title: Characteristic fatigue strength of the blade
    unit: MPa
    formula: gamma_e * gamma_v * gamma_m * sigma_exp

  - value: m_k
    clause: 6.6.2.3
    title: Slope of the S-N curve over the Weibull shape parameter
    applies: not two_slopes
    formula: m / k_shape

  - value: G
    clause: 6.6.2.3
    title: Parameter G for a constant slope, interpolated linearly
    applies: not two_slopes
    table:
      name: Table 6-15
      keys: [m_k]
      interpolate: yes
      rows: {3: 6, 3.5: 11.6, 4: 24, 4.5: 52.3, 5: 120, 5.5: 287.9, 6: 720, 6.5: 1871, 7: 5040, 7.5: 14034, 8: 40320,
        8.5: 119292, 9: 362880, 9.5: 1.133e6, 10: 3.629e6, 10.5: 11.899e6, 11: 39.917e6, 11.5: 136.843e6, 12: 479.002e6}

  - value: rho
    clause: 6.6.2.3
    title: Ratio of the equivalent fatigue stress to the largest amplitude, by formula 6.42 with Table 6-14, or 6.44
    empirical: yes
    valid: 5e6 <= N_ice <= 1e8
    cases:
      - when: two_slopes and not ducted
        formula: 0.000747 * sigma_ice_max**0.0645 * sigma_fl**-0.0565 * log10(N_ice)**2.22
      - when: two_slopes
        formula: 0.000534 * sigma_ice_max**0.0533 * sigma_fl**-0.0459 * log10(N_ice)**2.584
      - formula: (G * N_ice/1e8)**(1/m) * ln(N_ice)**(-1/k_shape)

  - value: sigma_fat
    clause: 6.6.2.3
    title: Equivalent fatigue stress for 1e8 cycles
    unit: MPa
    formula: rho * sigma_ice_max

  - check: blade-fatigue
    clause: 6.6.2.4
    title: Fatigue strength of the blade
    applies: not fatigue_exempt
    require: sigma_fl / sigma_fat >= 1.5
