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

  - value: I_e
    like: fsicr@2021/I_e
    clause: 5.6.4
    title: Inertia of all on the engine side of the part, reduced to the propeller's speed
    inputs:
      I_e_given: {from: engine_side_inertia, unit: kg m2}

  - value: power_share
    like: fsicr@2021/power_share
    clause: 5.6.4
    title: Power through the part at MCR over the propeller's; above 1 between the engine and a power take-off
    applies: given(model)

  - value: Q_e
    like: fsicr@2021/Q_e
    clause: 5.6.4
    title: Q_emax at the part's own speed, raised in proportion where the part also feeds a power take-off

  - value: Q_vib
    like: fsicr@2021/Q_vib
    clause: 5.6.4
    title: Vibratory torque in open water, as given, or else the greatest sum of the model's engine orders in the speed range
    applies: torque_basis == 'frequency domain' or (torque_basis == 'estimate' and rigid_two_stroke)
    inputs:
      Q_vib_given: {from: vibratory_torque, unit: kNm}
      prime_mover: {from: shaft_lines.*.prime_mover}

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

  - value: Q_Amax
    like: fsicr@2021/Q_Amax
    clause: 5.6.3.2
    title: Greatest torque amplitude in ice, at the part's own speed, as given or else as simulated
    inputs:
      Q_Amax_given: {from: torque_amplitude, unit: kNm}

  - value: Q_average
    like: fsicr@2021/Q_average
    clause: 5.6.3.2
    title: Average torque during ice milling, at the part's own speed, as given or else as simulated
    inputs:
      Q_average_given: {from: average_torque, unit: kNm}
