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

  - value: beyond_gear
    like: fsicr@2021/beyond_gear
    clause: 5.6.4
    title: The design shows that the part turns at another speed than the propeller, by more than 2 %
    type: flag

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

  - value: Q_e
    like: fsicr@2021/Q_e
    clause: 5.6.4
    title: The part's share of Q_emax, at its own speed

  - value: Q_mean
    like: fsicr@2021/Q_mean
    clause: 5.6.4
    title: Mean torque of the part at MCR in open water; its share of Q_n, at its own speed

  - value: Q_vib
    like: fsicr@2021/Q_vib
    clause: 5.6.4
    title: Vibratory torque in open water, as given, or else the greatest sum of the model's engine orders in the speed range
    applies: torque_basis == 'frequency domain' or (torque_basis == 'estimate' and rigid_two_stroke)
    from: vibratory_torque
    inputs:
      Q_vib_given: {from: vibratory_torque, unit: kNm}
      prime_mover: {from: shaft_lines.*.prime_mover}

  - value: Q_estimate
    like: fsicr@2021/Q_estimate
    clause: 5.6.4
    title: Peak torque by the estimate for a line with no resonance, at the part's own speed
    applies: torque_basis == 'estimate'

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

  - value: Q_rtd
    like: fsicr@2021/Q_rtd
    clause: 5.6.3.1
    title: Peak torque without the engine's mean torque, from the designer's analysis
    applies: given(Q_rtd_given)
    from: ice_response_torque

  - value: Q_response
    like: fsicr@2021/Q_response
    clause: 5.6.4
    title: Peak of the response torque in ice, at the part's own speed, as stated or else as calculated
    note: Give the peak torque from your own analysis, or give the shaft line a torsional model to have it worked out.
    from: peak_torque

  - value: Q_peak
    like: fsicr@2021/Q_peak
    clause: 5.6.4
    title: Peak torque in ice, at the part's own speed, and no less than its mean torque
    note: The part's speed is not asked for where its torque covers the nominal torque of the propeller.
    load: yes

  - value: Q_Amax
    like: fsicr@2021/Q_Amax
    clause: 5.6.3.2
    title: Greatest torque amplitude in ice, at the part's own speed, as stated or else as simulated
    load: yes
    from: torque_amplitude
    inputs:
      Q_Amax_given: {from: torque_amplitude, unit: kNm}

  - value: Q_average
    like: fsicr@2021/Q_average
    clause: 5.6.3.2
    title: Average torque during ice milling, at the part's own speed, as stated or else as simulated
    from: average_torque
    inputs:
      Q_average_given: {from: average_torque, unit: kNm}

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
