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

  - value: beyond_gear
    clause: 6.5.3.3
    title: The design shows that the part turns at another speed than the propeller, by more than 2 %
    type: flag
    formula: ((given(model) and given(link)) or given(u_given)) and abs(u - 1) > 0.02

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

  - value: Q_e
    clause: 6.5.3.3
    title: The part's share of Q_emax, at its own speed
    unit: kNm
    formula: Q_emax * power_share / u

  - value: Q_mean
    clause: 6.5.3.3
    title: Mean torque of the part at MCR in open water; its share of Q_n, at its own speed
    unit: kNm
    formula: Q_n * power_share / u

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

  - value: Q_estimate
    clause: 6.5.3.3
    title: Peak torque by the estimate for a line with no resonance, at the part's own speed
    applies: torque_basis == 'estimate'
    unit: kNm
    cases:
      - when: rigid_two_stroke
        formula: Q_e + Q_vib + Q_max * I_e / I_t / u
      - formula: Q_e + Q_max * I_e / I_t / u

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

  - value: Q_rtd
    clause: 6.5.3.4.1
    title: Peak torque without the engine's mean torque, from the designer's analysis
    applies: given(Q_rtd_given)
    from: ice_response_torque
    unit: kNm
    formula: Q_calculated - Q_e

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

  - value: Q_Amax
    clause: 6.5.3.4.1
    title: Greatest torque amplitude in ice, at the part's own speed, as stated or else as simulated
    load: yes
    from: torque_amplitude
    inputs:
      Q_Amax_given: {from: torque_amplitude, unit: kNm}
    unit: kNm
    formula: Q_Amax_td if given(model) else Q_Amax_given

  - value: Q_average
    clause: 6.5.3.4.1
    title: Average torque during ice milling, at the part's own speed, as stated or else as simulated
    from: average_torque
    inputs:
      Q_average_given: {from: average_torque, unit: kNm}
    unit: kNm
    formula: Q_average_td if given(model) else Q_average_given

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
