id: shaft-fatigue
title: Fatigue of the shafts under ice torque
for_each: shaft_lines.*.shafts.*
clauses:
  Sec.5 [1]: {title: Units, status: informative}
  Sec.5 [2]: {title: Ice beside the other load cases, needs: "DNVGL-CG-0038, for the load cases in open water"}
  Sec.5 [3]: Miner's sum
  Sec.5 [3.1]: Spectrum of the ice torque
  Sec.5 [3.2]: {title: Design S-N curve, needs: "DNVGL-CG-0038, for the three points of the curve"}
  Sec.5 [3.3]: Damage from ice
  Sec.5 [3.4]: Bending
inputs:
  d: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  tau_vLC: {from: low_cycle_amplitude, unit: MPa}
  tau_vHC: {from: high_cycle_amplitude, unit: MPa}
  tau_f: {from: torsional_fatigue_strength, unit: MPa}
rules:
  - value: n_0_torque
    clause: Sec.5 [3.1]
    title: Number of ice torque cycles on the shaft line, Z·N_ice
    for_each: shaft_lines.*
    inputs:
      Z: {from: shaft_lines.*.propeller.blades}
    formula: Z * N_ice
    examples:
      - {given: {Z: 4, N_ice: 4.509e7}, expect: 1.80360e+08, source: model-computed}

  - value: W_t
    clause: Sec.5 [3.1]
    title: Section modulus of the shaft in torsion
    unit: mm3
    formula: pi * (d**4 - d_i**4) / (16*d)
    examples:
      - {given: {d: 566.5 mm, d_i: 0 mm}, expect: 3.56968e+07 mm3, source: model-computed}

  - value: tau_vice_max
    clause: Sec.5 [3.1]
    title: Greatest nominal amplitude of torsional stress in ice
    unit: MPa
    formula: T_Amax / W_t
    examples:
      - {given: {T_Amax: 2988 kNm, W_t: 3.886e7 mm3}, expect: 76.8914 MPa, source: model-computed}

  - value: q_w
    clause: Sec.5 [3.1]
    also: ["App.A [3]"]
    title: Weibull scale parameter of the stress amplitudes, whose shape parameter is 1
    unit: MPa
    valid: n_0_torque > 1
    formula: tau_vice_max / ln(n_0_torque)
    examples:
      - {given: {tau_vice_max: 103.7 MPa, n_0_torque: 1.046}, expect: 2305.81 MPa, source: model-computed}

  - value: m_1
    clause: Sec.5 [3.2]
    also: ["App.A [2]"]
    title: Inverse slope of the design S-N curve up to 3e6 cycles
    valid: tau_vLC > tau_vHC
    formula: log10(1e4/3e6) / log10(tau_vHC/tau_vLC)
    examples:
      - {given: {tau_vHC: 50.09 MPa, tau_vLC: 155.7 MPa}, expect: 5.02930, source: model-computed}

  - value: a_1
    clause: Sec.5 [3.2]
    title: Intercept of the design S-N curve up to 3e6 cycles, for stresses in MPa
    empirical: yes
    formula: 3e6 * tau_vHC**m_1
    examples:
      - {given: {tau_vHC: 45.63 MPa, m_1: 7.047}, expect: 1.47863e+18, source: model-computed}

  - value: m_2
    clause: Sec.5 [3.2]
    also: ["App.A [2]"]
    title: Inverse slope of the design S-N curve beyond 3e6 cycles
    valid: tau_f < 1.5 * tau_vHC
    formula: log10(3e6/1e9) / log10(tau_f / (1.5*tau_vHC))
    doubts:
      - >-
        The list of points can be read to say that τ_f has the safety factor of 1.5 in it, yet the formula divides by 1.5.
        The formula is applied as printed, so τ_f is the strength without it. That is the safe side.
    examples:
      - {given: {tau_f: 48.48 MPa, tau_vHC: 45.22 MPa}, expect: 17.2967, source: model-computed}
      - {given: {tau_f: 73.85 MPa, tau_vHC: 49.23 MPa}, expect: out-of-range, source: model-computed}

  - value: a_2
    clause: Sec.5 [3.2]
    title: Intercept of the design S-N curve beyond 3e6 cycles, for stresses in MPa
    empirical: yes
    formula: 3e6 * tau_vHC**m_2
    examples:
      - {given: {tau_vHC: 41.5 MPa, m_2: 39.26}, expect: 1.00390e+70, source: model-computed}

  - value: MDR_below_knee
    clause: Sec.5 [3.3]
    also: ["App.A [4.2]"]
    title: Damage from the stress amplitudes below τ_vHC, by integration
    valid: n_0_torque > 1
    method:
      call: miner.integral
      output: below_knee
      arguments: &spectrum
        {highest: tau_vice_max, cycles: n_0_torque, shape: 1, knee: tau_vHC, knee_cycles: 3e6, steep: m_1, flat: m_2}
    examples:
      - {given: {n_0_torque: 0.8819}, expect: out-of-range, source: model-computed}

  - value: MDR_above_knee
    clause: Sec.5 [3.3]
    also: ["App.A [4.2]"]
    title: Damage from the stress amplitudes between τ_vHC and the greatest one, by integration
    valid: n_0_torque > 1
    method: {call: miner.integral, output: above_knee, arguments: *spectrum}
    errata:
      - printed: In App.A [4.2], S_ax as both limits of the second integral
        applied: S_a0, the greatest amplitude, as the upper limit
        reason: The list of symbols beside it defines S_ax twice, the second time as the greatest amplitude.
        unsafe: yes
    examples:
      - {given: {n_0_torque: 0.9586}, expect: out-of-range, source: model-computed}

  - value: MDR
    clause: Sec.5 [3.3]
    also: ["App.A [4.2]"]
    title: Damage ratio of the shaft from ice, by integration over both parts of the S-N curve
    formula: MDR_below_knee + MDR_above_knee
    examples:
      - {given: {MDR_below_knee: 0.0003658, MDR_above_knee: 0.001688}, expect: 0.00205380, source: model-computed}

  - value: tau_eq_ice
    clause: Sec.5 [3.3]
    title: Constant stress amplitude that does the same damage in a million cycles, on the first slope of the S-N curve
    unit: MPa
    empirical: yes
    formula: (MDR * a_1 / 1e6)**(1/m_1)
    errata:
      - printed: (10⁶/(MDR·a1))^(1/m1)
        applied: (MDR·a1/10⁶)^(1/m1)
        reason: It follows from MDR = 10⁶/N and N = a1·τ^(−m1). As printed, more damage would give a lower stress.
        unsafe: yes
        as_printed: (1e6 / (MDR * a_1))**(1/m_1)
    examples:
      - {given: {MDR: 0.4, a_1: 1.39968e17, m_1: 6}, expect: 61.85 MPa, source: model-computed}

  - value: fatigue_negligible
    clause: Sec.5 [3.3]
    also: ["App.A [5]"]
    title: The greatest amplitude lies below the knee of the S-N curve, so that no damage sum is needed
    type: flag
    formula: tau_vice_max < tau_vHC
    examples:
      - {given: {tau_vice_max: 9.72 MPa, tau_vHC: 43.03 MPa}, expect: yes, source: model-computed}

  - check: shaft-ice-fatigue
    clause: Sec.5 [3]
    also: ["Sec.5 [3.3]", "App.A [1]", "App.A [5]"]
    title: Fatigue of the shaft under ice torque
    cases:
      - when: fatigue_negligible
        clause: Sec.5 [3.3]
        require: tau_vice_max / tau_vHC < 1
      - require: MDR <= 1
    examples:
      - {given: {fatigue_negligible: no, MDR: 1.071e-7}, expect: pass, utilisation: 1.07100e-07, source: model-computed}
      - {given: {fatigue_negligible: no, MDR: 1.081}, expect: fail, utilisation: 1.08100, source: model-computed}
      - {given: {fatigue_negligible: yes, tau_vice_max: 43.25 MPa, tau_vHC: 44.36 MPa}, expect: pass, source: model-computed}

  - review: shaft-other-load-cases
    clause: Sec.5 [2]
    title: Damage from ice and from open water together
    documents: [shaft-calculation]
    text: >-
      Assess the shaft's load cases in open water by DNVGL-CG-0038. If two or more cases, counting ice, come near their
      limits, add up their damage.

  - value: sigma_b_ice
    clause: Sec.5 [3.4]
    title: Greatest nominal amplitude of bending stress in a propeller shaft, from the larger of F_b and F_f at 0.8R
    note: Opposite blades bend the shaft in opposite directions, so the whole stress is an amplitude.
    applies: is_propeller_shaft
    unit: MPa
    inputs:
      D: {from: shaft_lines.*.propeller.diameter, unit: m}
    formula: max(F_b, F_f) * 0.8 * D/2 / (W_t/2)
    examples:
      - {given: {F_b: 477.2 kN, F_f: 575.7 kN, D: 3.587 m, W_t: 2.657e7 mm3}, expect: 62.1765 MPa, source: model-computed}

  - value: tau_combined
    clause: Sec.5 [3.4]
    title: That amplitude and the greatest torsional one, combined by von Mises and given as shear
    applies: is_propeller_shaft
    unit: MPa
    formula: sqrt(tau_vice_max**2 + sigma_b_ice**2 / 3)
    examples:
      - {given: {tau_vice_max: 26.55 MPa, sigma_b_ice: 80.98 MPa}, expect: 53.7664 MPa, source: model-computed}

  - value: MDR_combined
    clause: Sec.5 [3.4]
    title: Damage ratio of a propeller shaft from torsion and bending together, on the design S-N curve for torsion
    applies: is_propeller_shaft
    valid: n_0_torque > 1
    method:
      call: shaft_fatigue.damage
      output: total
      arguments: {highest: tau_combined, cycles: n_0_torque, knee: tau_vHC, steep: m_1, flat: m_2}
    examples:
      - {given: {n_0_torque: 0.9731}, expect: out-of-range, source: model-computed}

  - check: shaft-combined-fatigue
    clause: Sec.5 [3.4]
    also: ["Sec.5 [3]", "Sec.5 [3.3]"]
    title: Fatigue of a propeller shaft under ice torque and bending together
    applies: is_propeller_shaft
    cases:
      - when: tau_combined < tau_vHC
        require: tau_combined / tau_vHC < 1
      - require: MDR_combined <= 1
    on_failure: review
    caution: With bending added, the damage exceeds 1. Strengthen the shaft, or show its fatigue strength by a closer analysis.
    doubts:
      - >-
        The clause asks that significant bending be considered, and gives no formula. Both amplitudes are taken to peak
        together, with the spectrum of the torque, which is the safe side. The curve is that for torsion, so a notch that
        is much worse in bending needs its own analysis.
    examples:
      - {given: {tau_combined: 55.08 MPa, tau_vHC: 48.75 MPa, MDR_combined: 2.72e-7}, expect: pass, utilisation: 2.72e-07, source: model-computed}
      - {given: {tau_combined: 47.12 MPa, tau_vHC: 53.71 MPa}, expect: pass, utilisation: 0.877304, source: model-computed}
      - {given: {tau_combined: 39.33 MPa, tau_vHC: 35.77 MPa, MDR_combined: 1.027}, expect: review, utilisation: 1.027, source: model-computed}

  - review: shaft-ice-bending
    clause: Sec.5 [3.4]
    title: Bending from the gear mesh in the fatigue of a gear's or thruster's shaft
    inputs:
      azimuthing: {from: shaft_lines.*.azimuthing}
      prime_mover: {from: shaft_lines.*.prime_mover}
      gears: {from: shaft_lines.*.gears}
    applies: beyond_gear or (azimuthing and (given(gears) or prime_mover != 'electric'))
    text: The damage ratios leave out the bending that ice causes through the mesh. Show that the shaft bears that too.
    examples:
      - {given: {beyond_gear: no, azimuthing: yes, prime_mover: diesel}, expect: review, source: model-computed}

  - check: amplitude-has-ice
    clause: Sec.5 [3.1]
    title: A stated torque amplitude in the propeller shaft is at least an eighth of the greatest ice torque of the ship's classes
    note: This bound is classcheck's own, for a line with no torsional model.
    inputs:
      model: {from: shaft_lines.*.torsional_model}
      T_stated: {from: torque_amplitude, unit: kNm}
      Q_max_polar: {use: iacs-i3/Q_max}
      Q_max_baltic: {use: fsicr/Q_max}
    applies: is_propeller_shaft and given(T_stated) and not given(model)
    unit: kNm
    require: T_stated >= max(Q_max_polar if polar else 0 [kNm], Q_max_baltic if baltic else 0 [kNm]) / 8
    on_failure: review
    caution: Very little of the ice torque reaches the shaft. Check the amplitude, or show the inertias that explain it.
    examples:
      - {given: {T_stated: 2971 kNm, polar: no, Q_max_polar: 244.6 kNm, baltic: yes, Q_max_baltic: 461.1 kNm, is_propeller_shaft: yes}, expect: pass, source: model-computed}
      - {given: {T_stated: 154.7 kNm, polar: yes, Q_max_polar: 433 kNm, baltic: yes, Q_max_baltic: 1253 kNm, is_propeller_shaft: yes}, expect: review, source: model-computed}
