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
  Q_rtd: {from: ice_response_torque, unit: kNm}
rules:
  - value: u
    clause: 6.5.3.3
    title: Speed of the part over the speed of the propeller
    inputs:
      u_given: {from: speed_ratio}
    cases:
      - when: given(model) and given(link)
        method: {call: torsion.link, output: ratio, arguments: &link {model: model, link: link, power: P, speed: n_n}}
      - when: part == 'shaft' and kind == 'propeller shaft'
        formula: 1
      - formula: u_given
    examples:
      - {given: {part: shaft, kind: propeller shaft}, expect: 1.00000, source: model-computed}
      - {given: {part: gear, kind: intermediate shaft, u_given: 15.57}, expect: 15.5700, source: model-computed}
      - {given: {part: elastic coupling, kind: thrust shaft, u_given: 19.69}, expect: 19.6900, source: model-computed}
      - {given: {part: clutch, kind: propeller shaft, u_given: 17.16}, expect: 17.1600, source: model-computed}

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
    title: Power through the part at MCR over the propeller's; above 1 between the engine and a power take-off
    applies: given(model)
    method: {call: torsion.link, output: power_share, arguments: *link}

  - value: Q_e
    clause: 6.5.3.3
    title: Q_emax at the part's own speed, raised in proportion where the part also feeds a power take-off
    unit: kNm
    cases:
      - when: given(model) and given(link)
        formula: Q_emax * max(power_share, 1) / u
      - formula: Q_emax / u
    examples:
      - {given: {model: given, link: given, Q_emax: 391.7 kNm, power_share: 1.031, u: 4.03}, expect: 100.209 kNm, source: model-computed}
      - {given: {model: given, Q_emax: 412.5 kNm, u: 1.12}, expect: 368.304 kNm, source: model-computed}

  - value: Q_vib
    clause: 6.5.3.3
    also: [6.5.3.4.2]
    title: Vibratory torque in open water, as given, or else the greatest sum of the model's engine orders in the speed range
    unit: kNm
    applies: torque_basis == 'frequency domain' or (torque_basis == 'estimate' and rigid_two_stroke)
    inputs:
      Q_vib_given: {from: vibratory_torque, unit: kNm}
      prime_mover: {from: shaft_lines.*.prime_mover}
    cases:
      - when: given(Q_vib_given) or not given(model) or prime_mover != 'diesel'
        formula: Q_vib_given
      - method:
          call: torsion.engine_response
          output: amplitude
          arguments: {model: model, link: link, power: P, speed: n_n, bollard_speed: n_bollard, low: n_bottom, high: n_top}
    examples:
      - {given: {Q_vib_given: 2962 kNm, model: given, prime_mover: turbine, torque_basis: frequency domain, rigid_two_stroke: no}, expect: 2962.00 kNm, source: model-computed}
      - {given: {Q_vib_given: 2778 kNm, model: given, prime_mover: diesel}, expect: 2778.00 kNm, source: model-computed}
      - {given: {torque_basis: own analysis, rigid_two_stroke: yes}, expect: not-applicable, source: model-computed}
      - {given: {Q_vib_given: 4764 kNm, model: given, prime_mover: electric}, expect: 4764.00 kNm, source: model-computed}

  - value: Q_peak
    clause: 6.5.3.3
    also: [6.5.3.4]
    title: Peak torque in ice, at the part's own speed
    note: Give the peak torque from your own analysis, or give the shaft line a torsional model to have it worked out.
    unit: kNm
    cases:
      - when: given(Q_peak_given) or (not given(Q_rtd) and torque_basis == 'own analysis')
        clause: 6.5.3.4
        formula: Q_peak_given
      - when: given(Q_rtd)
        clause: 6.5.3.4.1
        formula: Q_e + Q_rtd
      - when: torque_basis == 'estimate' and rigid_two_stroke
        formula: Q_e + Q_vib + Q_max * I_e / I_t / u
      - when: torque_basis == 'estimate'
        formula: Q_e + Q_max * I_e / I_t / u
      - when: torque_basis == 'frequency domain'
        clause: 6.5.3.4.2
        formula: max_of(Q_peak_fd)
      - clause: 6.5.3.4.1
        formula: Q_peak_td
    examples:
      - {given: {torque_basis: time domain, rigid_two_stroke: yes, Q_peak_td: 746.2 kNm}, expect: 746.200 kNm, source: model-computed}
      - {given: {Q_peak_given: 216.4 kNm, torque_basis: own analysis}, expect: 216.400 kNm, source: model-computed}
      - {given: {torque_basis: frequency domain, rigid_two_stroke: no, Q_peak_fd: [6.552 kNm, 5.997 kNm, 6.521 kNm]}, expect: 6.55200 kNm, source: model-computed}
      - {given: {Q_rtd: 4867 kNm, torque_basis: estimate, Q_e: 117.7 kNm}, expect: 4984.70 kNm, source: model-computed}
      - {given: {torque_basis: estimate, Q_e: 139.3 kNm, rigid_two_stroke: yes, Q_vib: 6.068 kNm, Q_max: 311 kNm, I_e: 26680 kg m2, I_t: 39570 kg m2, u: 3.405}, expect: 206.951 kNm, source: model-computed}
      - {given: {torque_basis: estimate, Q_e: 137.9 kNm, rigid_two_stroke: no, Q_max: 648.3 kNm, I_e: 20820 kg m2, I_t: 29920 kg m2, u: 3.695}, expect: 259.990 kNm, source: model-computed}

  - value: Q_Amax
    clause: 6.5.3.4.1
    title: Greatest torque amplitude in ice, at the part's own speed, as given or else as simulated
    unit: kNm
    inputs:
      Q_Amax_given: {from: torque_amplitude, unit: kNm}
    cases:
      - when: given(Q_Amax_given) or not given(model)
        formula: Q_Amax_given
      - formula: Q_Amax_td
    examples:
      - {given: {model: given, Q_Amax_td: 259 kNm}, expect: 259.000 kNm, source: model-computed}
      - {given: {Q_Amax_given: 6043 kNm}, expect: 6043.00 kNm, source: model-computed}

  - value: Q_average
    clause: 6.5.3.4.1
    title: Average torque during ice milling, at the part's own speed, as given or else as simulated
    unit: kNm
    inputs:
      Q_average_given: {from: average_torque, unit: kNm}
    cases:
      - when: given(Q_average_given) or not given(model)
        formula: Q_average_given
      - formula: Q_average_td
    examples:
      - {given: {model: given, Q_average_td: 556.9 kNm}, expect: 556.900 kNm, source: model-computed}
      - {given: {Q_average_given: 5528 kNm}, expect: 5528.00 kNm, source: model-computed}
