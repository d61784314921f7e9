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
    like: fsicr@2021/u
    clause: 5.6.4
    title: Speed of the part over the speed of the propeller
    inputs:
      u_given: {from: speed_ratio}
    examples:
      - {given: {model: given, part: shaft, kind: propeller shaft}, expect: 1.00000, source: model-computed}
      - {given: {part: gear, kind: thrust shaft, u_given: 3.569}, expect: 3.56900, source: model-computed}
      - {given: {model: given, part: elastic coupling, kind: intermediate shaft, u_given: 1.163}, expect: 1.16300, source: model-computed}
      - {given: {link: given, part: clutch, kind: propeller shaft, u_given: 3.703}, expect: 3.70300, source: model-computed}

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
    title: Power through the part at MCR over the propeller's; above 1 between the engine and a power take-off
    applies: given(model)

  - value: Q_e
    like: fsicr@2021/Q_e
    clause: 5.6.4
    title: Q_emax at the part's own speed, raised in proportion where the part also feeds a power take-off
    examples:
      - {given: {model: given, link: given, Q_emax: 587.4 kNm, power_share: 0.8586, u: 3.166}, expect: 185.534 kNm, source: model-computed}
      - {given: {Q_emax: 357.8 kNm, u: 3.473}, expect: 103.023 kNm, source: model-computed}

  - value: Q_vib
    like: fsicr@2021/Q_vib
    clause: 5.6.4
    title: Vibratory torque in open water, as given, or else the greatest sum of the model's engine orders in the speed range
    applies: torque_basis == 'frequency domain' or (torque_basis == 'estimate' and rigid_two_stroke)
    inputs:
      Q_vib_given: {from: vibratory_torque, unit: kNm}
      prime_mover: {from: shaft_lines.*.prime_mover}
    examples:
      - {given: {Q_vib_given: 2382 kNm, model: given, prime_mover: diesel, torque_basis: frequency domain, rigid_two_stroke: no}, expect: 2382.00 kNm, source: model-computed}
      - {given: {Q_vib_given: 3148 kNm, model: given, prime_mover: electric, torque_basis: estimate, rigid_two_stroke: yes}, expect: 3148.00 kNm, source: model-computed}
      - {given: {Q_vib_given: 2056 kNm, model: given, prime_mover: turbine}, expect: 2056.00 kNm, source: model-computed}

  - value: Q_peak
    clause: 5.6.4
    title: Peak of the response torque Q_r in ice, at the part's own speed
    note: Give the peak torque from your own analysis, or give the shaft line a torsional model to have it worked out.
    unit: kNm
    cases:
      - when: given(Q_peak_given) or (not given(Q_rtd) and torque_basis == 'own analysis')
        formula: Q_peak_given
      - when: given(Q_rtd)
        clause: 5.6.3.1
        formula: Q_e + Q_rtd
      - when: torque_basis == 'estimate' and rigid_two_stroke
        formula: Q_e + Q_vib + Q_max * I_e / I_t / u
      - when: torque_basis == 'estimate'
        formula: Q_e + Q_max * I_e / I_t / u
      - when: torque_basis == 'frequency domain'
        clause: "5.7"
        formula: max_of(Q_peak_fd)
      - clause: 5.6.3.1
        formula: Q_peak_td
    examples:
      - {given: {torque_basis: frequency domain, rigid_two_stroke: yes, Q_peak_fd: [4.749 kNm, 5.843 kNm, 5.728 kNm]}, expect: 5.84300 kNm, source: model-computed}
      - {given: {Q_peak_given: 185.3 kNm, Q_rtd: given, torque_basis: own analysis}, expect: 185.300 kNm, source: model-computed}
      - {given: {Q_rtd: 6307 kNm, torque_basis: estimate, Q_e: 403.5 kNm}, expect: 6710.50 kNm, source: model-computed}
      - {given: {Q_peak_given: 949 kNm, torque_basis: time domain}, expect: 949.000 kNm, source: model-computed}
      - {given: {torque_basis: estimate, Q_e: 164.8 kNm, rigid_two_stroke: no, Q_max: 714.9 kNm, I_e: 9487 kg m2, I_t: 17430 kg m2, u: 4.875}, expect: 244.618 kNm, source: model-computed}
      - {given: {torque_basis: estimate, Q_e: 333.7 kNm, rigid_two_stroke: yes, Q_vib: 5.246 kNm, Q_max: 739.1 kNm, I_e: 6309 kg m2, I_t: 17020 kg m2, u: 0.9096}, expect: 640.145 kNm, source: model-computed}
      - {given: {torque_basis: time domain, rigid_two_stroke: no, Q_peak_td: 1042 kNm}, expect: 1042.00 kNm, source: model-computed}

  - value: Q_Amax
    like: fsicr@2021/Q_Amax
    clause: 5.6.3.2
    title: Greatest torque amplitude in ice, at the part's own speed, as given or else as simulated
    inputs:
      Q_Amax_given: {from: torque_amplitude, unit: kNm}
    examples:
      - {given: {model: given, Q_Amax_td: 836.9 kNm}, expect: 836.900 kNm, source: model-computed}
      - {given: {Q_Amax_given: 77.41 kNm}, expect: 77.4100 kNm, source: model-computed}

  - value: Q_average
    like: fsicr@2021/Q_average
    clause: 5.6.3.2
    title: Average torque during ice milling, at the part's own speed, as given or else as simulated
    inputs:
      Q_average_given: {from: average_torque, unit: kNm}
    examples:
      - {given: {model: given, Q_average_td: 597.8 kNm}, expect: 597.800 kNm, source: model-computed}
      - {given: {Q_average_given: 6301 kNm, model: given}, expect: 6301.00 kNm, source: model-computed}
