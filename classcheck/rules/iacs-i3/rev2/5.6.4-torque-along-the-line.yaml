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
    like: fsicr@2021/u
    clause: 5.6.4
    title: Speed of the part over the speed of the propeller; for a gear, that of its wheel
    note: The wheel of a line's only gear turns with the propeller, and so does every part of a line with no gears.
    inputs:
      no_gears: {is_none: shaft_lines.*.gears}
    examples:
      - {given: {model: given, no_gears: no, part: shaft, kind: propeller shaft, gear_stages: 1.018}, expect: 1, source: model-computed}
      - {given: {no_gears: no, part: gear, kind: intermediate shaft, gear_stages: 0.9618, u_given: 0.9045}, expect: 0.9045, source: model-computed}
      - {given: {no_gears: no, part: elastic coupling, kind: thrust shaft, gear_stages: 1.082, u_given: 3.262}, expect: 3.262, source: model-computed}
      - {given: {link: given, no_gears: yes, part: clutch, kind: propeller shaft, gear_stages: 0.9424}, expect: 1, source: model-computed}
      - {given: {no_gears: no, part: elastic coupling, kind: propeller shaft, gear_stages: 1, u_given: 1.101}, expect: 1.101, source: model-computed}
      - {given: {no_gears: no, part: gear, kind: propeller shaft, gear_stages: 1}, expect: 1, source: model-computed}

  - value: beyond_gear
    like: fsicr@2021/beyond_gear
    clause: 5.6.4
    title: The design shows that the part turns at another speed than the propeller, by more than 2 %
    type: flag
    examples:
      - {given: {model: given, link: given, u: 1.1}, expect: yes, source: model-computed}
      - {given: {u_given: given, u: 1.021}, expect: yes, source: model-computed}

  - value: I_e
    like: fsicr@2021/I_e
    clause: 5.6.4
    title: Inertia of all on the engine side of the part, reduced to the propeller's speed
    inputs:
      I_e_given: {from: engine_side_inertia, unit: kg m2}
    examples:
      - {given: {I_e_given: 6050000 kg m2}, expect: 6.05000e+06 kg m2, source: model-computed}

  - value: power_share
    like: fsicr@2021/power_share
    clause: 5.6.4
    title: Power through the part at MCR over the propeller's; from the model, or as given, or else all of it
    note: It is below 1 for one of several engines, and above 1 between the engine and a power take-off.
    inputs:
      share_given: {from: power_share, unit: ""}
    examples:
      - {given: {model: given}, expect: 1, source: model-computed}
      - {given: {share_given: 0.09514}, expect: 0.09514, source: model-computed}

  - value: Q_e
    like: fsicr@2021/Q_e
    clause: 5.6.4
    title: The part's share of Q_emax, at its own speed
    examples:
      - {given: {Q_emax: 402.1 kNm, power_share: 1.082, u: 3.51}, expect: 123.952 kNm, source: model-computed}

  - value: Q_mean
    like: fsicr@2021/Q_mean
    clause: 5.6.4
    title: Mean torque of the part at MCR in open water; its share of Q_n, at its own speed
    examples:
      - {given: {Q_n: 432.4 kNm, power_share: 0.9507, u: 1.108}, expect: 371.013 kNm, source: model-computed}

  - value: Q_vib
    like: fsicr@2021/Q_vib
    clause: 5.6.4
    title: Vibratory torque in open water, as given, or else the greatest sum of the model's engine orders in the speed range
    applies: torque_basis == 'frequency domain' or (torque_basis == 'estimate' and rigid_two_stroke)
    from: vibratory_torque
    inputs:
      Q_vib_given: {from: vibratory_torque, unit: kNm}
      prime_mover: {from: shaft_lines.*.prime_mover}
    examples:
      - {given: {model: given, prime_mover: electric, Q_vib_given: 2742 kNm, torque_basis: frequency domain, rigid_two_stroke: yes}, expect: 2742 kNm, source: model-computed}
      - {given: {prime_mover: diesel, Q_vib_given: 2614 kNm, torque_basis: frequency domain, rigid_two_stroke: yes}, expect: 2614 kNm, source: model-computed}
      - {given: {prime_mover: turbine, Q_vib_given: 3306 kNm, torque_basis: frequency domain, rigid_two_stroke: no}, expect: 3306 kNm, source: model-computed}
      - {given: {torque_basis: own analysis, rigid_two_stroke: yes}, expect: not-applicable, source: model-computed}

  - value: Q_estimate
    like: fsicr@2021/Q_estimate
    clause: 5.6.4
    title: Peak torque by the estimate for a line with no resonance, at the part's own speed
    applies: torque_basis == 'estimate'
    examples:
      - {given: {rigid_two_stroke: yes, Q_e: 389.9 kNm, Q_vib: 2741 kNm, Q_max: 539.9 kNm, I_e: 7172 kg m2, I_t: 14610 kg m2, u: 0.8663, torque_basis: estimate}, expect: 3436.84 kNm, source: model-computed}
      - {given: {rigid_two_stroke: no, Q_e: 427.8 kNm, Q_max: 566.6 kNm, I_e: 7157 kg m2, I_t: 15170 kg m2, u: 4.464, torque_basis: estimate}, expect: 487.682 kNm, source: model-computed}

  - value: Q_calculated
    clause: 5.6.4
    title: Peak torque as classcheck works it out, at the part's own speed
    applies: torque_basis != 'own analysis'
    unit: kNm
    cases:
      - when: torque_basis == 'estimate' and given(model)
        formula: max(Q_estimate, Q_peak_td)
      - when: torque_basis == 'estimate'
        formula: Q_estimate
      - when: torque_basis == 'frequency domain'
        clause: "5.7"
        formula: max_of(Q_peak_fd)
      - clause: 5.6.3.1
        formula: Q_peak_td
    doubts:
      - >-
        The estimate leaves out the higher blade orders, and can lie below the simulated peak. Where the line has a
        torsional model, the greater of the two is taken, which is the safe side.
    examples:
      - {given: {torque_basis: frequency domain, model: given, Q_peak_fd: [6.298 kNm, 5.666 kNm, 4.476 kNm]}, expect: 6.298 kNm, source: model-computed}
      - {given: {torque_basis: time domain, model: given, Q_peak_td: 1246 kNm}, expect: 1246 kNm, source: model-computed}
      - {given: {torque_basis: estimate, model: given, Q_estimate: 6.091 kNm, Q_peak_td: 1379 kNm}, expect: 1379 kNm, source: model-computed}
      - {given: {torque_basis: estimate, Q_estimate: 5.459 kNm}, expect: 5.459 kNm, source: model-computed}

  - value: Q_rtd
    like: fsicr@2021/Q_rtd
    clause: 5.6.3.1
    title: Peak torque without the engine's mean torque, from the designer's analysis
    applies: given(Q_rtd_given)
    from: ice_response_torque
    examples:
      - {given: {Q_calculated: 1288 kNm, Q_e: 390.1 kNm, Q_rtd_given: given}, expect: 897.9 kNm, source: model-computed}

  - value: Q_response
    like: fsicr@2021/Q_response
    clause: 5.6.4
    title: Peak of the response torque in ice, at the part's own speed, as stated or else as calculated
    note: Give the peak torque from your own analysis, or give the shaft line a torsional model to have it worked out.
    from: peak_torque
    examples:
      - {given: {torque_basis: own analysis, Q_peak_given: 215.1 kNm}, expect: 215.1 kNm, source: model-computed}
      - {given: {torque_basis: time domain, Q_calculated: 1216 kNm}, expect: 1216 kNm, source: model-computed}
      - {given: {Q_rtd_given: given, Q_e: 117.9 kNm, Q_rtd: 5663 kNm}, expect: 5780.9 kNm, source: model-computed}
      - {given: {torque_basis: frequency domain, Q_calculated: 1193 kNm}, expect: 1193 kNm, source: model-computed}
      - {given: {torque_basis: estimate, Q_calculated: 1299 kNm}, expect: 1299 kNm, source: model-computed}

  - value: Q_peak
    like: fsicr@2021/Q_peak
    clause: 5.6.4
    title: Peak torque in ice, at the part's own speed, and no less than its mean torque
    note: The part's speed is not asked for where its torque covers the nominal torque of the propeller.
    load: yes
    examples:
      - {given: {u_given: given, Q_response: 200 kNm, Q_n: 438.8 kNm, Q_mean: 108.1 kNm}, expect: 200 kNm, source: model-computed}
      - {given: {Q_response: 1176 kNm, Q_n: 381.2 kNm}, expect: 1176 kNm, source: model-computed}
      - {given: {Q_response: 300.6 kNm, Q_n: 304.5 kNm, Q_mean: 355.4 kNm}, expect: 355.4 kNm, source: model-computed}

  - value: Q_Amax
    like: fsicr@2021/Q_Amax
    clause: 5.6.3.2
    title: Greatest torque amplitude in ice, at the part's own speed, as stated or else as simulated
    load: yes
    from: torque_amplitude
    inputs:
      Q_Amax_given: {from: torque_amplitude, unit: kNm}
    examples:
      - {given: {model: given, Q_Amax_td: 1000 kNm, Q_Amax_given: 431.6 kNm}, expect: 1000 kNm, source: model-computed}

  - value: Q_average
    like: fsicr@2021/Q_average
    clause: 5.6.3.2
    title: Average torque during ice milling, at the part's own speed, as stated or else as simulated
    from: average_torque
    inputs:
      Q_average_given: {from: average_torque, unit: kNm}
    examples:
      - {given: {model: given, Q_average_td: 665.7 kNm, Q_average_given: 6005 kNm}, expect: 665.7 kNm, source: model-computed}

  - value: wheel_factor
    like: fsicr@2021/wheel_factor
    clause: 5.6.4
    title: Power of all pinions on a gear's wheel, over that of the mesh which stands for the gear
    for_each: shaft_lines.*.gears.*
    applies: given(model) and given(link)

  - value: Q_wheel
    like: fsicr@2021/Q_wheel
    clause: 5.6.4
    title: Peak torque on a gear's wheel, from all its pinions together
    note: A mesh of the torsional model carries one pinion's torque only.
    for_each: shaft_lines.*.gears.*
    examples:
      - {given: {model: given, Q_peak: 991.7 kNm, wheel_factor: 6.155}, expect: 991.7 kNm, source: model-computed}

  - check: peak-torque-has-ice
    like: fsicr@2021/peak-torque-has-ice
    clause: 5.6.4
    also: ["6.5"]
    title: A stated peak torque exceeds the mean torque by a quarter of the ice torque, or by a tenth in a fast part
    note: >-
      The rule's estimate adds the ice torque times the share of the inertia on the engine's side. These two shares are
      classcheck's own bounds for a line with no torsional model. Both torques are reduced to the propeller.
    applies: not given(model) and (given(Q_peak_given) or given(Q_rtd_given))
    on_failure: review
    caution: >-
      The ice torque on the propeller is {Q_max}, and very little of it reaches this part. Check the peak, or show the
      inertias that explain it.
    examples:
      - {given: {u_given: 3.657, Q_peak: 205.4 kNm, power_share: 1.049, Q_n: 460.3 kNm, Q_max: 628.8 kNm, Q_peak_given: given, Q_rtd_given: given}, expect: pass, source: model-computed}
      - {given: {Q_peak: 633 kNm, power_share: 1.101, Q_n: 427.9 kNm, Q_max: 618.1 kNm, Q_peak_given: given}, expect: review, source: model-computed}
      - {given: {u_given: 3.657, Q_peak: 205.4 kNm, power_share: 1.049, Q_n: 460.3 kNm, Q_max: 2590 kNm, Q_peak_given: given, Q_rtd_given: given}, expect: review, source: model-computed}
      - {given: {u_given: 1.106, Q_peak: 1288 kNm, power_share: 0.9379, Q_n: 394.6 kNm, Q_max: 11090 kNm, Q_peak_given: given}, expect: pass, source: model-computed}
