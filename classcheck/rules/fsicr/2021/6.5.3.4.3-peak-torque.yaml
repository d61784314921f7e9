id: peak-torque
title: Design torque along the shaft line
for_each:
  shaft: shaft_lines.*.shafts.*
  gear: shaft_lines.*.gears.*
  clutch: shaft_lines.*.clutches.*
  elastic coupling: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
inputs:
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  kind: {from: kind}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
  Q_peak_given: {from: peak_torque, unit: kNm}
  Q_rtd_given: {from: ice_response_torque, unit: kNm}
  u_given: {from: speed_ratio}
rules:
  - value: u
    clause: 6.5.3.3
    title: Speed of the part over the speed of the propeller; for a gear, that of its wheel
    note: The wheel of a line's only gear turns with the propeller, and so does every part of a line with no gears.
    inputs:
      no_gears: {is_none: shaft_lines.*.gears}
    cases:
      - when: given(model) and given(link)
        method: {call: torsion.link, output: ratio, arguments: &link {model: model, link: link, power: P, speed: n_n}}
      - when: no_gears or (part == 'shaft' and kind == 'propeller shaft') or (part == 'gear' and gear_stages == 1)
        formula: 1
      - formula: u_given
    examples:
      - {given: {model: given, no_gears: no, part: shaft, kind: propeller shaft, gear_stages: 1.049}, expect: 1, source: model-computed}
      - {given: {model: given, no_gears: no, part: gear, kind: intermediate shaft, gear_stages: 1.188, u_given: 14.77}, expect: 14.77, source: model-computed}
      - {given: {no_gears: no, part: shaft, kind: thrust shaft, gear_stages: 0.285, u_given: 21.22}, expect: 21.22, source: model-computed}
      - {given: {model: given, no_gears: no, part: clutch, kind: propeller shaft, gear_stages: 0.9865, u_given: 17.7}, expect: 17.7, source: model-computed}
      - {given: {no_gears: yes, part: elastic coupling, kind: propeller shaft, gear_stages: 0}, expect: 1, source: model-computed}
      - {given: {link: given, no_gears: no, part: gear, kind: propeller shaft, gear_stages: 1}, expect: 1, source: model-computed}

  - value: beyond_gear
    clause: 6.5.3.3
    title: The design shows that the part turns at another speed than the propeller, by more than 2 %
    type: flag
    formula: ((given(model) and given(link)) or given(u_given)) and abs(u - 1) > 0.02
    examples:
      - {given: {model: given, link: given, u: 1.006}, expect: no, source: model-computed}

  - value: I_e
    clause: 6.5.3.3
    title: Inertia of all on the engine side of the part, reduced to the propeller's speed
    unit: kg m2
    inputs:
      I_e_given: {from: engine_side_inertia, unit: kg m2}
    cases:
      - when: given(model)
        method: {call: torsion.link, output: engine_side_inertia, arguments: *link}
      - formula: I_e_given
    examples:
      - {given: {I_e_given: 7363000 kg m2}, expect: 7.36300e+06 kg m2, source: model-computed}

  - value: power_share
    clause: 6.5.3.3
    title: Power through the part at MCR over the propeller's; from the model, or as given, or else all of it
    note: It is below 1 for one of several engines, and above 1 between the engine and a power take-off.
    inputs:
      share_given: {from: power_share, unit: ""}
    cases:
      - when: given(model) and given(link)
        method: {call: torsion.link, output: power_share, arguments: *link}
      - when: given(share_given)
        formula: share_given
      - formula: 1
    examples:
      - {given: {}, expect: 1, source: model-computed}
      - {given: {link: given, share_given: 0.09702}, expect: 0.09702, source: model-computed}

  - value: Q_e
    clause: 6.5.3.3
    title: The part's share of Q_emax, at its own speed
    unit: kNm
    formula: Q_emax * power_share / u
    examples:
      - {given: {Q_emax: 380.5 kNm, power_share: 1.009, u: 0.9783}, expect: 392.44 kNm, source: model-computed}

  - value: Q_mean
    clause: 6.5.3.3
    title: Mean torque of the part at MCR in open water; its share of Q_n, at its own speed
    unit: kNm
    formula: Q_n * power_share / u
    examples:
      - {given: {Q_n: 95.66 kNm, power_share: 1.05, u: 1.156}, expect: 86.8884 kNm, source: model-computed}

  - value: Q_vib
    clause: 6.5.3.3
    also: [6.5.3.4.2]
    title: Vibratory torque in open water, as given, or else the greatest sum of the model's engine orders in the speed range
    unit: kNm
    applies: torque_basis == 'frequency domain' or (torque_basis == 'estimate' and rigid_two_stroke)
    from: vibratory_torque
    inputs:
      Q_vib_given: {from: vibratory_torque, unit: kNm}
      prime_mover: {from: shaft_lines.*.prime_mover}
    cases:
      - when: not given(model) or prime_mover != 'diesel'
        formula: Q_vib_given
      - method:
          call: torsion.engine_response
          output: amplitude
          arguments: {model: model, link: link, power: P, speed: n_n, bollard_speed: n_bollard, low: n_bottom, high: n_top}
    examples:
      - {given: {model: given, prime_mover: turbine, Q_vib_given: 2734 kNm, torque_basis: frequency domain, rigid_two_stroke: no}, expect: 2734 kNm, source: model-computed}
      - {given: {torque_basis: own analysis, rigid_two_stroke: yes}, expect: not-applicable, source: model-computed}
      - {given: {model: given, prime_mover: electric, Q_vib_given: 2576 kNm}, expect: 2576 kNm, source: model-computed}
      - {given: {prime_mover: diesel, Q_vib_given: 3050 kNm, torque_basis: estimate, rigid_two_stroke: yes}, expect: 3050 kNm, source: model-computed}

  - value: Q_estimate
    clause: 6.5.3.3
    title: Peak torque by the estimate for a line with no resonance, at the part's own speed
    applies: torque_basis == 'estimate'
    unit: kNm
    cases:
      - when: rigid_two_stroke
        formula: Q_e + Q_vib + Q_max * I_e / I_t / u
      - formula: Q_e + Q_max * I_e / I_t / u
    examples:
      - {given: {rigid_two_stroke: yes, Q_e: 409.8 kNm, Q_vib: 2933 kNm, Q_max: 1356 kNm, I_e: 27400 kg m2, I_t: 36940 kg m2, u: 0.9692, torque_basis: estimate}, expect: 4380.57 kNm, source: model-computed}
      - {given: {rigid_two_stroke: no, Q_e: 613.3 kNm, Q_max: 661.2 kNm, I_e: 24010 kg m2, I_t: 38370 kg m2, u: 0.7674, torque_basis: estimate}, expect: 1152.45 kNm, source: model-computed}

  - value: Q_calculated
    clause: 6.5.3.3
    title: Peak torque as classcheck works it out, at the part's own speed
    applies: torque_basis != 'own analysis'
    unit: kNm
    cases:
      - when: torque_basis == 'estimate' and given(model)
        formula: max(Q_estimate, Q_peak_td)
      - when: torque_basis == 'estimate'
        formula: Q_estimate
      - when: torque_basis == 'frequency domain'
        clause: 6.5.3.4.2
        formula: max_of(Q_peak_fd)
      - clause: 6.5.3.4.1
        formula: Q_peak_td
    doubts:
      - >-
        The estimate leaves out the higher blade orders, and can lie below the simulated peak. Where the line has a
        torsional model, the greater of the two is taken, which is the safe side.
    examples:
      - {given: {torque_basis: frequency domain, model: given, Q_peak_fd: [5.408 kNm, 5.462 kNm, 6.06 kNm]}, expect: 6.06 kNm, source: model-computed}
      - {given: {torque_basis: time domain, model: given, Q_peak_td: 519.8 kNm}, expect: 519.8 kNm, source: model-computed}
      - {given: {torque_basis: estimate, Q_estimate: 5.438 kNm}, expect: 5.438 kNm, source: model-computed}
      - {given: {torque_basis: estimate, model: given, Q_estimate: 6.486 kNm, Q_peak_td: 163.6 kNm}, expect: 163.6 kNm, source: model-computed}

  - value: Q_rtd
    clause: 6.5.3.4.1
    title: Peak torque without the engine's mean torque, from the designer's analysis
    applies: given(Q_rtd_given)
    from: ice_response_torque
    unit: kNm
    formula: Q_calculated - Q_e
    examples:
      - {given: {Q_calculated: 616 kNm, Q_e: 1340 kNm, Q_rtd_given: given}, expect: -724 kNm, source: model-computed}

  - value: Q_response
    clause: 6.5.3.3
    title: Peak of the response torque in ice, at the part's own speed, as stated or else as calculated
    note: Give the peak torque from your own analysis, or give the shaft line a torsional model to have it worked out.
    from: peak_torque
    unit: kNm
    cases:
      - when: given(Q_rtd_given)
        formula: Q_e + Q_rtd
      - when: torque_basis == 'own analysis'
        formula: Q_peak_given
      - formula: Q_calculated
    examples:
      - {given: {torque_basis: own analysis, Q_peak_given: 2994 kNm}, expect: 2994 kNm, source: model-computed}
      - {given: {torque_basis: time domain, Q_calculated: 708.2 kNm}, expect: 708.2 kNm, source: model-computed}
      - {given: {Q_rtd_given: given, Q_e: 71.56 kNm, Q_rtd: 6193 kNm}, expect: 6264.56 kNm, source: model-computed}
      - {given: {torque_basis: estimate, Q_calculated: 708.9 kNm}, expect: 708.9 kNm, source: model-computed}
      - {given: {torque_basis: frequency domain, Q_calculated: 763.1 kNm}, expect: 763.1 kNm, source: model-computed}

  - value: Q_peak
    clause: 6.5.3.3
    also: [6.5.3.4]
    title: Peak torque in ice, at the part's own speed, and no less than its mean torque
    note: The part's speed is not asked for where its torque covers the nominal torque of the propeller.
    load: yes
    unit: kNm
    cases:
      - when: not given(link) and not given(u_given) and Q_response >= Q_n
        formula: Q_response
      - formula: max(Q_response, Q_mean)
    examples:
      - {given: {Q_response: 618.1 kNm, Q_n: 442.8 kNm}, expect: 618.1 kNm, source: model-computed}
      - {given: {link: given, Q_response: 857.9 kNm, Q_n: 452.4 kNm, Q_mean: 460.3 kNm}, expect: 857.9 kNm, source: model-computed}
      - {given: {Q_response: 362.5 kNm, Q_n: 367.3 kNm, Q_mean: 495.9 kNm}, expect: 495.9 kNm, source: model-computed}

  - value: Q_Amax
    clause: 6.5.3.4.1
    title: Greatest torque amplitude in ice, at the part's own speed, as stated or else as simulated
    load: yes
    from: torque_amplitude
    inputs:
      Q_Amax_given: {from: torque_amplitude, unit: kNm}
    unit: kNm
    formula: Q_Amax_td if given(model) else Q_Amax_given
    examples:
      - {given: {model: given, Q_Amax_td: 254.2 kNm, Q_Amax_given: 4851 kNm}, expect: 254.2 kNm, source: model-computed}

  - value: Q_average
    clause: 6.5.3.4.1
    title: Average torque during ice milling, at the part's own speed, as stated or else as simulated
    from: average_torque
    inputs:
      Q_average_given: {from: average_torque, unit: kNm}
    unit: kNm
    formula: Q_average_td if given(model) else Q_average_given
    examples:
      - {given: {model: given, Q_average_td: 135.2 kNm, Q_average_given: 6523 kNm}, expect: 135.2 kNm, source: model-computed}

  - value: wheel_factor
    clause: 6.5.3.3
    title: Power of all pinions on a gear's wheel, over that of the mesh which stands for the gear
    for_each: shaft_lines.*.gears.*
    applies: given(model) and given(link)
    method: {call: torsion_parts.place, output: wheel_factor, arguments: {model: model, link: link}}

  - value: Q_wheel
    clause: 6.5.3.3
    title: Peak torque on a gear's wheel, from all its pinions together
    note: A mesh of the torsional model carries one pinion's torque only.
    for_each: shaft_lines.*.gears.*
    unit: kNm
    formula: Q_peak * wheel_factor if given(model) and given(link) else Q_peak
    examples:
      - {given: {model: given, link: given, Q_peak: 678.1 kNm, wheel_factor: 1.055}, expect: 715.395 kNm, source: model-computed}

  - check: peak-torque-has-ice
    clause: 6.5.3.3
    also: [6.5.3.4.1, 6.6.4]
    title: A stated peak torque exceeds the mean torque by a quarter of the ice torque, or by a tenth in a fast part
    note: >-
      The rule's estimate adds the ice torque times the share of the inertia on the engine's side. These two shares are
      classcheck's own bounds for a line with no torsional model. Both torques are reduced to the propeller.
    applies: not given(model) and (given(Q_peak_given) or given(Q_rtd_given))
    on_failure: review
    caution: >-
      The ice torque on the propeller is {Q_max}, and very little of it reaches this part. Check the peak, or show the
      inertias that explain it.
    unit: kNm
    cases:
      - when: given(u_given) and u_given > 1.02
        require: Q_peak * u_given / power_share >= Q_n + Q_max / 10
      - require: Q_peak / power_share >= Q_n + Q_max / 4
    examples:
      - {given: {Q_peak: 230.9 kNm, power_share: 0.9458, Q_n: 207.5 kNm, Q_max: 157.1 kNm, Q_peak_given: given, Q_rtd_given: given}, expect: review, source: model-computed}
      - {given: {u_given: 17.72, Q_peak: 267.4 kNm, power_share: 1.068, Q_n: 107.7 kNm, Q_max: 160.4 kNm, Q_peak_given: given}, expect: pass, source: model-computed}
      - {given: {u_given: 24.14, Q_peak: 3134 kNm, power_share: 11.47, Q_n: 1976 kNm, Q_max: 1355 kNm, Q_rtd_given: given}, expect: pass, source: model-computed}
