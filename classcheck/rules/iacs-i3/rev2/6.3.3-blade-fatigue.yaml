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
    examples:
      - {given: {}, expect: yes, source: model-computed}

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
    examples:
      - {given: {ducted: yes, sigma_ref2: 577.5 MPa, N_ice: 1.855e8}, expect: 249.118 MPa, source: model-computed}
      - {given: {ducted: no, sigma_ref2: 530.3 MPa, N_ice: 2.252e8}, expect: 157.705 MPa, source: model-computed}

  - value: fatigue_exempt
    like: fsicr@2021/fatigue_exempt
    clause: 6.3.3.1
    title: The blade needs no fatigue calculation
    type: flag
    examples:
      - {given: {two_slopes: yes, sigma_exp: 167.2 MPa, sigma_exp_min: 246.8 MPa}, expect: no, source: model-computed}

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
    examples:
      - {given: {sigma_ice_fmax: 203.2 MPa, sigma_ice_bmax: -159.6 MPa}, expect: 181.400 MPa, source: model-computed}

  - value: m_k
    like: fsicr@2021/m_k
    clause: 6.3.3.2
    title: Slope of the S-N curve over the Weibull shape parameter
    applies: not two_slopes
    examples:
      - {given: {m: 8.205, k_shape: 0.8565}, expect: 9.57968, source: model-computed}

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
    examples:
      - {given: {m_k: 11.57, two_slopes: no}, expect: 1.84745e+08, source: model-computed}
      - {given: {m_k: 10.14, two_slopes: no}, expect: 5.94460e+06, source: model-computed}
      - {given: {m_k: 8.199, two_slopes: no}, expect: 71750.9, source: model-computed}
      - {given: {m_k: 11.36, two_slopes: no}, expect: 1.09704e+08, source: model-computed}
      - {given: {m_k: 9.535, two_slopes: no}, expect: 1.30772e+06, source: model-computed}
      - {given: {m_k: 10.72, two_slopes: no}, expect: 2.42269e+07, source: model-computed}
      - {given: {m_k: 7.021, two_slopes: no}, expect: 5417.75, source: model-computed}
      - {given: {m_k: 6.014, two_slopes: no}, expect: 752.228, source: model-computed}
      - {given: {m_k: 8.739, two_slopes: no}, expect: 235727, source: model-computed}
      - {given: {m_k: 9.384, two_slopes: no}, expect: 954332, source: model-computed}
      - {given: {m_k: 7.597, two_slopes: no}, expect: 19133.5, source: model-computed}
      - {given: {m_k: 5.33, two_slopes: no}, expect: 230.814, source: model-computed}
      - {given: {m_k: 4, two_slopes: no}, expect: 24.0000, source: model-computed}
      - {given: {m_k: 6.681, two_slopes: no}, expect: 3018.18, source: model-computed}
      - {given: {m_k: 3.372, two_slopes: no}, expect: 10.1664, source: model-computed}
      - {given: {m_k: 4.705, two_slopes: no}, expect: 80.0570, source: model-computed}
      - {given: {m_k: 4.159, two_slopes: no}, expect: 32.9994, source: model-computed}
      - {given: {m_k: 5.862, two_slopes: no}, expect: 600.740, source: model-computed}

  - value: rho
    like: fsicr@2021/rho
    clause: 6.3.3.2
    title: Ratio of the equivalent fatigue stress to the largest amplitude, by Equation 47 with Table 13, or Equation 48
    valid: not two_slopes or 5e6 <= N_ice <= 1e8
    examples:
      - {given: {two_slopes: yes, ducted: no, sigma_ice_max: 180.6 MPa, sigma_fl: 63.56 MPa, N_ice: 9.009e7}, expect: 0.0824861, source: model-computed}
      - {given: {two_slopes: yes, ducted: yes, sigma_ice_max: 230.1 MPa, sigma_fl: 65.22 MPa, N_ice: 9.508e7}, expect: 0.126083, source: model-computed}
      - {given: {two_slopes: no, ducted: no, N_ice: 7.027e7, G: 3.045e7, m: 8.42, k_shape: 0.7548}, expect: 0.160461, source: model-computed}
      - {given: {two_slopes: yes, ducted: no, N_ice: 1.014e8}, expect: out-of-range, source: model-computed}

  - value: sigma_fat
    like: fsicr@2021/sigma_fat
    clause: 6.3.3.2
    title: Equivalent fatigue stress for 1e8 cycles
    examples:
      - {given: {rho: 0.1631, sigma_ice_max: 207 MPa}, expect: 33.7617 MPa, source: model-computed}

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
    examples:
      - {given: {grade: 12Cr 1Ni, protected: no}, expect: 114.000 MPa, source: model-computed}
      - {given: {grade: 13Cr 4Ni}, expect: 156.000 MPa, source: model-computed}
      - {given: {grade: 16Cr 5Ni}, expect: 168.000 MPa, source: model-computed}
      - {given: {grade: CU3}, expect: 120.000 MPa, source: model-computed}
      - {given: {grade: CU1}, expect: 84.0000 MPa, source: model-computed}
      - {given: {grade: 12Cr 1Ni, protected: yes}, expect: 144.000 MPa, source: model-computed}
      - {given: {grade: 13Cr 6Ni}, expect: 156.000 MPa, source: model-computed}
      - {given: {grade: CU2}, expect: 84.0000 MPa, source: model-computed}
      - {given: {grade: CU4}, expect: 113.000 MPa, source: model-computed}
      - {given: {grade: 19Cr 10Ni}, expect: 132.000 MPa, source: model-computed}

  - review: blade-fatigue-data
    clause: 6.3.3.3
    title: Fatigue data other than the clause's own
    documents: [blade-fatigue-tests]
    holds_at_any_load: yes
    inputs:
      strength: {from: blade.fatigue_strength}
      scatter: {from: blade.scatter_factor}
      amplitude: {from: blade.variable_amplitude_factor}
      mean: {from: blade.mean_stress_factor}
    applies: given(strength) or given(scatter) or given(amplitude) or given(mean) or given(m)
    text: Show that the society has approved the conditions under which the blade's own fatigue figures were found.

  - value: a_size
    clause: 6.3.3.3
    title: Coefficient a of the size factor, by Table 15
    cases:
      - when: grade in ('CU1', 'CU2', 'CU3', 'CU4') or (grade == 'other' and kind == 'bronze')
        formula: 0.10
      - when: grade != 'other' or kind == 'stainless steel'
        formula: 0.05
    examples:
      - {given: {grade: 16Cr 5Ni, kind: bronze}, expect: 0.0500000, source: model-computed}
      - {given: {grade: CU2, kind: rolled steel}, expect: 0.100000, source: model-computed}
      - {given: {grade: CU1, kind: aluminium}, expect: 0.100000, source: model-computed}
      - {given: {grade: 13Cr 6Ni, kind: stainless steel}, expect: 0.0500000, source: model-computed}
      - {given: {grade: 13Cr 4Ni, kind: lead}, expect: 0.0500000, source: model-computed}
      - {given: {grade: 16Cr 5Ni, kind: titanium}, expect: 0.0500000, source: model-computed}
      - {given: {grade: 12Cr 1Ni, kind: stainless steel}, expect: 0.0500000, source: model-computed}
      - {given: {grade: 16Cr 5Ni, kind: grey cast iron}, expect: 0.0500000, source: model-computed}
      - {given: {grade: CU3, kind: stainless steel}, expect: 0.100000, source: model-computed}
      - {given: {grade: 13Cr 6Ni, kind: cast steel}, expect: 0.0500000, source: model-computed}
      - {given: {grade: 19Cr 10Ni, kind: stainless steel}, expect: 0.0500000, source: model-computed}
      - {given: {grade: 13Cr 4Ni, kind: forged steel}, expect: 0.0500000, source: model-computed}
      - {given: {grade: 16Cr 5Ni, kind: composite}, expect: 0.0500000, source: model-computed}
      - {given: {grade: 13Cr 4Ni, kind: other}, expect: 0.0500000, source: model-computed}
      - {given: {grade: other, kind: stainless steel}, expect: 0.0500000, source: model-computed}
      - {given: {grade: CU1, kind: nodular cast iron}, expect: 0.100000, source: model-computed}
      - {given: {grade: CU4, kind: rolled steel}, expect: 0.100000, source: model-computed}

  - value: gamma_e1
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for scatter
    from: blade.scatter_factor
    formula: 0.85
    examples:
      - {given: {}, expect: 0.850000, source: model-computed}

  - value: gamma_e2
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for size, at the thickness of the root section
    note: The root is the thickest section, so the factor is on the safe side for any place farther out.
    substantiable: yes
    inputs:
      t: {from: blade.root.thickness, unit: m}
    formula: 1 - a_size * ln(t / 0.025 [m])
    examples:
      - {given: {a_size: 0.04544, t: 0.1776 m}, expect: 0.910908, source: model-computed}

  - value: gamma_e
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for scatter and size together
    note: A factor that the blade gives for both together is taken if it is lower.
    inputs:
      gamma_both: {from: blade.scatter_and_size_factor, only_stricter: yes}
    cases:
      - when: given(gamma_both)
        formula: min(gamma_e1 * gamma_e2, gamma_both)
      - formula: gamma_e1 * gamma_e2
    examples:
      - {given: {gamma_e1: 0.9302, gamma_e2: 0.9182}, expect: 0.854110, source: model-computed}
      - {given: {gamma_e1: 0.85, gamma_e2: 0.826, gamma_both: 0.613}, expect: 0.613, source: model-computed}
      - {given: {gamma_e1: 0.85, gamma_e2: 0.826, gamma_both: 0.784}, expect: 0.7021, source: model-computed}

  - value: gamma_v
    like: fsicr@2021/gamma_v
    clause: 6.3.3.3
    title: Reduction of the fatigue strength for variable amplitude
    from: blade.variable_amplitude_factor
    examples:
      - {given: {}, expect: 0.750000, source: model-computed}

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
    examples:
      - {given: {sigma_mean: 42.75 MPa, sigma_u: 752 MPa}, expect: 0.850158, source: model-computed}
      - {given: {}, expect: 0.750000, source: model-computed}

  - value: sigma_fl
    like: fsicr@2021/sigma_fl
    clause: 6.3.3.3
    also: [6.3.3.2]
    title: Characteristic fatigue strength of the blade
    valid: gamma_m > 0
    examples:
      - {given: {gamma_e: 0.7414, gamma_v: 0.8641, gamma_m: 0.9941, sigma_exp: 171.8 MPa}, expect: 109.413 MPa, source: model-computed}

  - check: blade-fatigue
    like: fsicr@2021/blade-fatigue
    clause: 6.3.3.3
    title: Equivalent fatigue stress of the blade, with a safety factor of 1.5
    applies: not fatigue_exempt and not by_blocks
    examples:
      - {given: {sigma_fl: 54.95 MPa, sigma_fat: 35.94 MPa}, expect: pass, utilisation: 0.981074, source: model-computed}
      - {given: {sigma_fl: 67.06 MPa, sigma_fat: 45.28 MPa}, expect: fail, utilisation: 1.01282, source: model-computed}

  - check: blade-fatigue-exemption
    clause: 6.3.3.1
    title: The exemption from a fatigue calculation still holds with reduction factors below the usual ones
    applies: fatigue_exempt and gamma_e1 * gamma_v * gamma_m < 0.85 * 0.75 * 0.75
    unit: MPa
    require: sigma_exp * gamma_e1 * gamma_v * gamma_m / (0.85 * 0.75 * 0.75) >= sigma_exp_min
    on_failure: review
    caution: >-
      The exemption takes no account of the blade's own reduction factors or mean stress, which are worse than the usual
      ones. Show by a fatigue calculation that the blade holds.
    examples:
      - {given: {sigma_exp: 403.3 MPa, gamma_e1: 0.647, gamma_v: 0.7008, gamma_m: 0.6335, sigma_exp_min: 239.2 MPa}, expect: pass, utilisation: 0.987255, source: model-computed}
      - {given: {sigma_exp: 177.5 MPa, gamma_e1: 0.647, gamma_v: 0.7008, gamma_m: 0.6335, sigma_exp_min: 239.2 MPa, fatigue_exempt: yes}, expect: review, utilisation: 2.24315, source: model-computed}
      - {given: {gamma_e1: 0.8895, gamma_v: 0.7968, gamma_m: 0.6851, fatigue_exempt: yes}, expect: not-applicable, source: model-computed}

  - value: sigma_A_beam
    like: fsicr@2021/sigma_A_beam
    clause: 6.3.3.2
    title: Stress amplitude at the root section by beam theory, from Equation 41 with C1 = 1
    inputs:
      D: {from: diameter, unit: m}
      c: {from: blade.root.chord, unit: m}
      t: {from: blade.root.thickness, unit: m}
      r: {from: blade.root.radius, unit: m}
    examples:
      - {given: {F_b: 488.3 kN, F_f: 613.7 kN, D: 3.736 m, r: 0.7715 m, c: 0.7837 m, t: 0.1741 m}, expect: 146.016 MPa, source: model-computed}

  - check: blade-fatigue-amplitude
    like: fsicr@2021/blade-fatigue-amplitude
    clause: 6.3.3.2
    title: The stated stress amplitude is not far below that of beam theory at the root
    applies: not fatigue_exempt
    on_failure: review
    caution: >-
      The stresses for fatigue are well below those of beam theory at the root. Show that they come from the place of
      greatest range, under the full ice loads.
    examples:
      - {given: {sigma_ice_max: 158.3 MPa, sigma_A_beam: 188.3 MPa}, expect: pass, utilisation: 0.951611, source: model-computed}
      - {given: {sigma_ice_max: 226.1 MPa, sigma_A_beam: 286.3 MPa}, expect: review, utilisation: 1.013, source: model-computed}
