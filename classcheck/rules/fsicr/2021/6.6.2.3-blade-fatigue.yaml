id: blade-fatigue-strength
title: Fatigue strength of the blade
for_each: shaft_lines.*.propeller
clauses:
  "6.6.2.3": Fatigue design of the blade
  "6.6.2.4": Criterion for fatigue
inputs:
  ducted: {from: ducted}
  m: {from: blade.fatigue_slope}
rules:
  - value: two_slopes
    clause: 6.6.2.3
    title: The two-slope S-N curve is used, as it is unless the blade gives a constant slope
    type: flag
    formula: not given(m)
    examples:
      - {given: {m: given}, expect: no, source: model-computed}

  - value: sigma_exp
    like: iacs-i3@rev2/sigma_exp
    clause: 6.6.2.4
    title: Mean fatigue strength of the blade in sea water at 1e8 cycles, by Table 15 of IACS UR I3 where it is not given
    note: These regulations have no table of their own. That of UR I3 is for the same quantity, in the same formulas.
    from: blade.fatigue_strength
    inputs:
      grade: {from: blade.material.grade}
      protected: {from: blade.galvanic_protection}
    examples:
      - {given: {grade: CU3}, expect: 120 MPa, source: model-computed}
      - {given: {grade: CU1}, expect: 84 MPa, source: model-computed}
      - {given: {grade: 19Cr 10Ni}, expect: 132 MPa, source: model-computed}
      - {given: {grade: 16Cr 5Ni}, expect: 168 MPa, source: model-computed}
      - {given: {grade: 13Cr 4Ni}, expect: 156 MPa, source: model-computed}
      - {given: {grade: 13Cr 6Ni}, expect: 156 MPa, source: model-computed}
      - {given: {grade: CU4}, expect: 113 MPa, source: model-computed}
      - {given: {grade: 12Cr 1Ni, protected: yes}, expect: 144 MPa, source: model-computed}
      - {given: {grade: CU2}, expect: 84 MPa, source: model-computed}
      - {given: {grade: 12Cr 1Ni, protected: no}, expect: 114 MPa, source: model-computed}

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
    examples:
      - {given: {ducted: no, sigma_ref2: 424.6 MPa, N_ice: 1.828e7}, expect: 93.9513 MPa, source: model-computed}
      - {given: {ducted: yes, sigma_ref2: 366 MPa, N_ice: 1.506e7}, expect: 110.955 MPa, source: model-computed}

  - value: fatigue_exempt
    clause: 6.6.2.3
    title: The blade needs no fatigue calculation
    type: flag
    formula: two_slopes and sigma_exp >= sigma_exp_min
    examples:
      - {given: {two_slopes: yes, sigma_exp: 99.69 MPa, sigma_exp_min: 97.68 MPa}, expect: yes, source: model-computed}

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
    examples:
      - {given: {sigma_ice_fmax: 242 MPa, sigma_ice_bmax: -190 MPa}, expect: 216.000 MPa, source: model-computed}
      - {given: {sigma_ice_fmax: 0 MPa, sigma_ice_bmax: -64.15 MPa}, expect: 32.0750 MPa, source: model-computed}

  - value: gamma_e
    clause: 6.6.2.3
    also: [6.6.2.4]
    title: Reduction of the fatigue strength for scatter and specimen size together
    from: blade.scatter_and_size_factor
    note: Where the blade gives a factor for scatter alone that is below the 0.85 of IACS UR I3, the 0.67 falls with it.
    inputs:
      gamma_scatter: {from: blade.scatter_factor, only_stricter: yes}
    cases:
      - when: given(gamma_scatter)
        formula: 0.67 * min(gamma_scatter / 0.85, 1)
      - formula: 0.67
    examples:
      - {given: {}, expect: 0.670000, source: model-computed}
      - {given: {gamma_scatter: 0.734}, expect: 0.578565, source: model-computed}
      - {given: {gamma_scatter: 0.912}, expect: 0.67, source: model-computed}

  - value: gamma_v
    clause: 6.6.2.3
    also: [6.6.2.4]
    title: Reduction of the fatigue strength for variable amplitude
    from: blade.variable_amplitude_factor
    formula: 0.75
    examples:
      - {given: {}, expect: 0.750000, source: model-computed}

  - value: gamma_m
    clause: 6.6.2.3
    also: [6.6.2.4]
    title: Reduction of the fatigue strength for mean stress
    note: >-
      The clause's 0.75 is for a blade whose actual factor is not known. Where the mean stress is given, the factor of
      DNVGL-CG-0041 Sec.3 [6.2.6] and IACS UR I3 Equation 52 is taken if it is lower.
    from: blade.mean_stress_factor
    inputs:
      sigma_mean: {from: blade.mean_stress, unit: MPa, only_stricter: yes}
      sigma_u: {from: blade.material.tensile_strength, unit: MPa}
    cases:
      - when: given(sigma_mean)
        formula: min(1.0 - (1.4 * sigma_mean / sigma_u)**0.75, 0.75)
      - formula: 0.75
    examples:
      - {given: {}, expect: 0.750000, source: model-computed}
      - {given: {sigma_mean: 61.52 MPa, sigma_u: 512.3 MPa}, expect: 0.737448, source: model-computed}
      - {given: {sigma_mean: 49.99 MPa, sigma_u: 689.2 MPa}, expect: 0.75, source: model-computed}

  - value: sigma_fl
    clause: 6.6.2.3
    also: [6.6.2.4]
    title: Characteristic fatigue strength of the blade
    unit: MPa
    valid: gamma_m > 0
    formula: gamma_e * gamma_v * gamma_m * sigma_exp
    examples:
      - {given: {gamma_e: 0.6398, gamma_v: 0.8237, gamma_m: 0.7014, sigma_exp: 101.7 MPa}, expect: 37.5924 MPa, source: model-computed}

  - value: m_k
    clause: 6.6.2.3
    title: Slope of the S-N curve over the Weibull shape parameter
    applies: not two_slopes
    formula: m / k_shape
    examples:
      - {given: {m: 10.81, k_shape: 0.9719}, expect: 11.1225, source: model-computed}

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
    examples:
      - {given: {m_k: 10.75, two_slopes: no}, expect: 2.59080e+07, source: model-computed}
      - {given: {m_k: 9.66, two_slopes: no}, expect: 1.93172e+06, source: model-computed}
      - {given: {m_k: 8.003, two_slopes: no}, expect: 40793.8, source: model-computed}
      - {given: {m_k: 9.472, two_slopes: no}, expect: 1.08987e+06, source: model-computed}
      - {given: {m_k: 11.46, two_slopes: no}, expect: 1.29089e+08, source: model-computed}
      - {given: {m_k: 7.615, two_slopes: no}, expect: 20079.8, source: model-computed}
      - {given: {m_k: 10.11, two_slopes: no}, expect: 5.44840e+06, source: model-computed}
      - {given: {m_k: 6.649, two_slopes: no}, expect: 2815.36, source: model-computed}
      - {given: {m_k: 6.109, two_slopes: no}, expect: 970.918, source: model-computed}
      - {given: {m_k: 7.421, two_slopes: no}, expect: 12612.9, source: model-computed}
      - {given: {m_k: 8.9, two_slopes: no}, expect: 314162, source: model-computed}
      - {given: {m_k: 5.014, two_slopes: no}, expect: 124.701, source: model-computed}
      - {given: {m_k: 11.84, two_slopes: no}, expect: 3.69511e+08, source: model-computed}
      - {given: {m_k: 5.571, two_slopes: no}, expect: 349.258, source: model-computed}
      - {given: {m_k: 3.92, two_slopes: no}, expect: 22.0160, source: model-computed}
      - {given: {m_k: 4.036, two_slopes: no}, expect: 26.0376, source: model-computed}
      - {given: {m_k: 3.355, two_slopes: no}, expect: 9.97600, source: model-computed}
      - {given: {m_k: 4.672, two_slopes: no}, expect: 75.5888, source: model-computed}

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
    examples:
      - {given: {two_slopes: yes, ducted: yes, sigma_ice_max: 237.9 MPa, sigma_fl: 36.4 MPa, N_ice: 1.737e7}, expect: 0.100944, source: model-computed}
      - {given: {two_slopes: yes, ducted: no, sigma_ice_max: 221.6 MPa, sigma_fl: 42.64 MPa, N_ice: 1.789e7}, expect: 0.0696342, source: model-computed}
      - {given: {two_slopes: no, ducted: yes, N_ice: 7.407e7, G: 818000, m: 9.807, k_shape: 0.9937}, expect: 0.210607, source: model-computed}
      - {given: {two_slopes: no, ducted: yes, N_ice: 1.013e8}, expect: out-of-range, source: model-computed}
      - {given: {two_slopes: yes, ducted: no, sigma_ice_max: 181.7 MPa, sigma_fl: 60.76 MPa, N_ice: 5065000}, expect: 0.0566004, source: model-computed}

  - value: sigma_fat
    clause: 6.6.2.3
    title: Equivalent fatigue stress for 1e8 cycles
    unit: MPa
    formula: rho * sigma_ice_max
    examples:
      - {given: {rho: 0.07445, sigma_ice_max: 226 MPa}, expect: 16.8257 MPa, source: model-computed}

  - check: blade-fatigue
    clause: 6.6.2.4
    title: Equivalent fatigue stress of the blade, with a safety factor of 1.5
    applies: not fatigue_exempt
    unit: MPa
    require: sigma_fat <= sigma_fl / 1.5
    examples:
      - {given: {sigma_fl: 26 MPa, sigma_fat: 17.11 MPa}, expect: pass, utilisation: 0.987115, source: model-computed}
      - {given: {sigma_fl: 25.33 MPa, sigma_fat: 17.11 MPa}, expect: fail, utilisation: 1.01323, source: model-computed}

  - check: blade-fatigue-exemption
    clause: 6.6.2.3
    title: The exemption from a fatigue calculation still holds with reduction factors below the usual ones
    applies: fatigue_exempt and gamma_e * gamma_v * gamma_m < 0.67 * 0.75 * 0.75
    unit: MPa
    require: sigma_exp * gamma_e * gamma_v * gamma_m / (0.67 * 0.75 * 0.75) >= sigma_exp_min
    on_failure: review
    caution: >-
      The exemption takes no account of the blade's own reduction factors or mean stress, which are worse than the usual
      ones. Show by a fatigue calculation that the blade holds.
    examples:
      - {given: {sigma_exp: 128.8 MPa, gamma_e: 0.5744, gamma_v: 0.5985, gamma_m: 0.8127, sigma_exp_min: 88.28 MPa}, expect: pass, utilisation: 0.92456, source: model-computed}
      - {given: {sigma_exp: 109.6 MPa, gamma_e: 0.5981, gamma_v: 0.6641, gamma_m: 0.694, sigma_exp_min: 94.25 MPa}, expect: review, utilisation: 1.17571, source: model-computed}
      - {given: {gamma_e: 0.6771, gamma_v: 0.7967, gamma_m: 0.7087, fatigue_exempt: yes}, expect: not-applicable, source: model-computed}

  - value: sigma_A_beam
    clause: 6.6.2.3
    title: Stress amplitude at the root section by beam theory, from formula 6.38 with C1 = 1
    unit: MPa
    inputs:
      D: {from: diameter, unit: m}
      c: {from: blade.root.chord, unit: m}
      t: {from: blade.root.thickness, unit: m}
      r: {from: blade.root.radius, unit: m}
    formula: (F_b + F_f)/2 * (0.75 * D/2 - r) / (0.1 * c * t**2)
    examples:
      - {given: {F_b: 901.7 kN, F_f: 676.5 kN, D: 5.673 m, r: 0.8806 m, c: 0.8718 m, t: 0.3335 m}, expect: 101.464 MPa, source: model-computed}

  - check: blade-fatigue-amplitude
    clause: 6.6.2.3
    title: The stated stress amplitude is not far below that of beam theory at the root
    note: The share of 0.8 is classcheck's own. It allows for the twist of the blade and the shape of the section.
    applies: not fatigue_exempt
    unit: MPa
    require: sigma_ice_max >= 0.8 * sigma_A_beam
    on_failure: review
    caution: >-
      The stresses for fatigue are well below those of beam theory at the root. Show that they come from the place of
      greatest range, under the full ice loads.
    examples:
      - {given: {sigma_ice_max: 78.28 MPa, sigma_A_beam: 96.58 MPa}, expect: pass, utilisation: 0.987021, source: model-computed}
      - {given: {sigma_ice_max: 78.28 MPa, sigma_A_beam: 116.1 MPa}, expect: review, utilisation: 1.18651, source: model-computed}
