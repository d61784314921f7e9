id: blade-fatigue-strength
title: Fatigue strength of the blade
for_each: shaft_lines.*.propeller
clauses:
  "6.3.3": Fatigue design of the blade
  "6.3.3.1": When a calculation is needed
  "6.3.3.2": Equivalent fatigue stress
  "6.3.3.3": Criterion for fatigue
inputs:
  ducted: {from: ducted}
  m: {from: blade.fatigue_slope}
  grade: {from: blade.material.grade}
  kind: {from: blade.material.kind}
  sigma_u: {from: blade.material.tensile_strength, unit: MPa}
rules:
  - value: two_slopes
    like: fsicr@2021/two_slopes
    clause: 6.3.3.1
    title: The two-slope S-N curve is used, as it is unless the blade gives a constant slope
    type: flag

  - value: sigma_exp_min
    like: fsicr@2021/sigma_exp_min
    clause: 6.3.3.1
    title: Mean fatigue strength at which no fatigue calculation is needed, by Equation 43 and Table 12
    applies: two_slopes
    errata:
      - printed: B2 on both the second and the third row of Table 12
        applied: B3 on the third row
        reason: Equation 43 has three coefficients, and Table 6-13 of the Finnish-Swedish rules gives these figures as B3.
        unsafe: no

  - value: fatigue_exempt
    like: fsicr@2021/fatigue_exempt
    clause: 6.3.3.1
    title: The blade needs no fatigue calculation
    type: flag

  - value: sigma_ice_max
    clause: 6.3.3.1
    also: [5.3.8, 6.3.3.2]
    title: Largest stress amplitude from ice, by Equation 44
    note: >-
      The stresses are those of load cases 3 and 1, or 4 and 2, at the worst place. Equations 16 and 46 give the same
      when the signs are opposite, and less when they are not.
    unit: MPa
    inputs:
      sigma_ice_fmax: {from: blade.stress_forward, unit: MPa}
      sigma_ice_bmax: {from: blade.stress_backward, unit: MPa}
    formula: (abs(sigma_ice_fmax) + abs(sigma_ice_bmax)) / 2

  - value: m_k
    like: fsicr@2021/m_k
    clause: 6.3.3.2
    title: Slope of the S-N curve over the Weibull shape parameter
    applies: not two_slopes

  - value: G
    clause: 6.3.3.2
    title: Parameter G for a constant slope, interpolated linearly
    applies: not two_slopes
    table:
      name: Table 14
      keys: [m_k]
      interpolate: yes
      rows: {3: 6, 3.5: 11.6, 4: 24, 4.5: 52.3, 5: 120, 5.5: 287.9, 6: 720, 6.5: 1871, 7: 5040, 7.5: 14034, 8: 40320,
        8.5: 119292, 9: 362880, 9.5: 1.133e6, 10: 3.629e6, 10.5: 11.899e6, 11: 39.917e6, 11.5: 136.843e6, 12: 479.002e6}

  - value: rho
    like: fsicr@2021/rho
    clause: 6.3.3.2
    title: Ratio of the equivalent fatigue stress to the largest amplitude, by Equation 47 with Table 13, or Equation 48
    valid: not two_slopes or 5e6 <= N_ice <= 1e8

  - value: sigma_fat
    like: fsicr@2021/sigma_fat
    clause: 6.3.3.2
    title: Equivalent fatigue stress for 1e8 cycles

  - value: sigma_exp
    clause: 6.3.3.3
    title: Mean fatigue strength of the blade in sea water at 1e8 cycles, by Table 15 where it is not given
    unit: MPa
    from: blade.fatigue_strength
    inputs:
      protected: {from: blade.galvanic_protection}
    table:
      name: Table 15
      keys: [grade]
      rows:
        CU1 | CU2: 84
        CU3: 120
        CU4: 113
        12Cr 1Ni: 144 [MPa] if protected else 144 [MPa] - 30 [MPa]
        13Cr 4Ni | 13Cr 6Ni: 156
        16Cr 5Ni: 168
        19Cr 10Ni: 132

  - review: blade-fatigue-data
    clause: 6.3.3.3
    title: Fatigue data other than the clause's own
    inputs:
      strength: {from: blade.fatigue_strength}
      scatter: {from: blade.scatter_factor}
      amplitude: {from: blade.variable_amplitude_factor}
    applies: given(strength) or given(scatter) or given(amplitude)
    text: Show that the society has approved the conditions under which the blade's own fatigue figures were found.

  - value: a_size
    clause: 6.3.3.3
    title: Coefficient a of the size factor, by Table 15
    cases:
      - when: grade in ('CU1', 'CU2', 'CU3', 'CU4') or (grade == 'other' and kind == 'bronze')
        formula: 0.10
      - when: grade != 'other' or kind == 'stainless steel'
        formula: 0.05

  - value: gamma_e1
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for scatter
    from: blade.scatter_factor
    formula: 0.85

  - value: gamma_e2
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for size, at the thickness of the root section
    note: The root is the thickest section, so the factor is on the safe side for any place farther out.
    substantiable: yes
    inputs:
      t: {from: blade.root.thickness, unit: m}
    formula: 1 - a_size * ln(t / 0.025 [m])

  - value: gamma_e
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for scatter and size together
    formula: gamma_e1 * gamma_e2

  - value: gamma_v
    like: fsicr@2021/gamma_v
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for variable amplitude
    from: blade.variable_amplitude_factor

  - value: gamma_m
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for mean stress, by Equation 52 where the mean stress is given
    from: blade.mean_stress_factor
    inputs:
      sigma_mean: {from: blade.mean_stress, unit: MPa}
    cases:
      - when: given(sigma_mean)
        formula: 1.0 - (1.4 * sigma_mean / sigma_u)**0.75
      - formula: 0.75

  - value: sigma_fl
    like: fsicr@2021/sigma_fl
    clause: 6.3.3.3
    also: [6.3.3.2]
    title: Characteristic fatigue strength of the blade
    valid: gamma_m > 0

  - check: blade-fatigue
    like: fsicr@2021/blade-fatigue
    clause: 6.3.3.3
    title: Fatigue strength of the blade
    applies: not fatigue_exempt and not by_blocks
