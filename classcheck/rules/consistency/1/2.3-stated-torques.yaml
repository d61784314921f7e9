id: stated-torques
title: The torques that a part states
for_each:
  shaft: shaft_lines.*.shafts.*
  gear: shaft_lines.*.gears.*
  clutch: shaft_lines.*.clutches.*
  elastic coupling: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
clauses:
  "2.3": The torques that a part states
inputs:
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  Q_peak: {from: peak_torque, unit: kNm}
  Q_rtd: {from: ice_response_torque, unit: kNm}
  Q_amplitude: {from: torque_amplitude, unit: kNm}
  Q_average: {from: average_torque, unit: kNm}
  Q_vibratory: {from: vibratory_torque, unit: kNm}
  I_e: {from: engine_side_inertia, unit: kg m2}
  I_t: {from: shaft_lines.*.total_inertia, unit: kg m2}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
  Q_drive: {from: shaft_lines.*.max_engine_torque, otherwise: shaft_lines.*.motor_peak_torque, unit: kNm}
  u_given: {from: speed_ratio}
rules:
  - value: part_mean_torque
    clause: "2.3"
    title: Mean torque of the part at MCR, at its own speed
    unit: kNm
    formula: line_nominal_torque * part_power_share / part_speed_ratio
    examples:
      - {given: {line_nominal_torque: 5.172 kNm, part_power_share: 6.664, part_speed_ratio: 5.802}, expect: 5.9404 kNm, source: model-computed}

  - check: peak-covers-mean-torque
    clause: "2.3"
    title: A peak torque is at least the part's mean torque
    unit: kNm
    applies: given(Q_peak)
    require: Q_peak >= 0.99 * part_mean_torque
    on_failure: error
    caution: >-
      The part carries {part_mean_torque} in open water. Correct peak_torque or speed_ratio. For one of several engines,
      give power_share.
    examples:
      - {given: {Q_peak: 4680 kNm, part_mean_torque: 5.649 kNm}, expect: pass, utilisation: 0.00119498, source: model-computed}
      - {given: {Q_peak: 101.4 kNm, part_mean_torque: 102.1 kNm}, expect: pass, utilisation: 0.996834, source: model-computed}
      - {given: {Q_peak: 100.3 kNm, part_mean_torque: 102.1 kNm}, expect: error, utilisation: 1.00777, source: model-computed}

  - check: rating-covers-mean-torque
    clause: "2.3"
    title: An elastic coupling is rated for repeated torques above its mean torque
    note: Equation 70 of IACS UR I3 scales the mean torque down with the rest, and can ask for less than this.
    for_each: shaft_lines.*.elastic_couplings.*
    inputs:
      T_rated: {from: repeated_torque, otherwise: single_torque, unit: kNm}
    applies: given(T_rated)
    unit: kNm
    require: T_rated >= part_mean_torque
    on_failure: error
    caution: The coupling carries {part_mean_torque} in open water. Correct its rating or speed_ratio, or choose a larger one.
    examples:
      - {given: {T_rated: 10920 kNm, part_mean_torque: 6.38 kNm}, expect: pass, utilisation: 0.000584249, source: model-computed}
      - {given: {T_rated: 101.1 kNm, part_mean_torque: 102.3 kNm}, expect: error, utilisation: 1.01187, source: model-computed}
      - {given: {T_rated: 103.6 kNm, part_mean_torque: 102.3 kNm}, expect: pass, utilisation: 0.987452, source: model-computed}

  - check: peak-covers-amplitude
    clause: "2.3"
    title: A torque amplitude is no more than the peak torque
    unit: kNm
    applies: given(Q_peak) and given(Q_amplitude)
    require: Q_amplitude <= Q_peak
    on_failure: error
    caution: The peak is the greatest torque in either direction. Correct one of the two.
    examples:
      - {given: {Q_amplitude: 6261 kNm, Q_peak: 5711 kNm}, expect: error, utilisation: 1.09631, source: model-computed}
      - {given: {Q_amplitude: 5018 kNm, Q_peak: 6868 kNm}, expect: pass, utilisation: 0.730635, source: model-computed}

  - check: peak-covers-average
    clause: "2.3"
    title: An average torque is no more than the peak torque
    unit: kNm
    applies: given(Q_peak) and given(Q_average)
    require: Q_average <= Q_peak
    on_failure: error
    caution: Correct one of the two.
    examples:
      - {given: {Q_average: 4642 kNm, Q_peak: 6402 kNm}, expect: pass, utilisation: 0.725086, source: model-computed}
      - {given: {Q_average: 7699 kNm, Q_peak: 4974 kNm}, expect: error, utilisation: 1.54785, source: model-computed}

  - check: amplitude-covers-peak
    clause: "2.3"
    title: A torque amplitude is at least half the rise from the mean torque to the peak
    unit: kNm
    applies: given(Q_peak) and given(Q_amplitude)
    require: Q_amplitude >= 0.95 * (Q_peak - part_mean_torque) / 2
    on_failure: review
    caution: >-
      A milling sequence starts near the mean torque of {part_mean_torque}, and the amplitude is half its range. Check the
      two figures.
    examples:
      - {given: {Q_amplitude: 5499 kNm, Q_peak: 5815 kNm, part_mean_torque: 5.066 kNm}, expect: pass, utilisation: 0.501858, source: model-computed}
      - {given: {Q_amplitude: 2450 kNm, Q_peak: 5230 kNm, part_mean_torque: 4.825 kNm}, expect: review, utilisation: 1.01304, source: model-computed}
      - {given: {Q_amplitude: 2514 kNm, Q_peak: 5230 kNm, part_mean_torque: 4.825 kNm}, expect: pass, utilisation: 0.987255, source: model-computed}

  - check: amplitude-covers-response
    clause: "2.3"
    title: A torque amplitude is at least half the response that leaves out the mean torque
    unit: kNm
    applies: given(Q_rtd) and given(Q_amplitude)
    require: Q_amplitude >= 0.95 * Q_rtd / 2
    on_failure: review
    caution: That response starts from zero, and the amplitude is half its range. Check the two figures.
    examples:
      - {given: {Q_amplitude: 2282 kNm, Q_rtd: 4867 kNm}, expect: review, utilisation: 1.01307, source: model-computed}
      - {given: {Q_amplitude: 2343 kNm, Q_rtd: 4867 kNm}, expect: pass, utilisation: 0.986694, source: model-computed}

  - check: peak-covers-vibration
    clause: "2.3"
    title: A peak torque is at least the vibratory torque in open water
    unit: kNm
    applies: given(Q_peak) and given(Q_vibratory)
    require: Q_peak >= Q_vibratory
    on_failure: review
    caution: The part sees more torque in open water than the peak in ice. Check the two figures.
    examples:
      - {given: {Q_peak: 5349 kNm, Q_vibratory: 2664 kNm}, expect: pass, utilisation: 0.498037, source: model-computed}
      - {given: {Q_peak: 5349 kNm, Q_vibratory: 5418 kNm}, expect: review, utilisation: 1.0129, source: model-computed}

  - check: inertia-within-total
    clause: "2.3"
    title: The inertia on the engine's side is less than that of the whole line
    unit: kg m2
    applies: given(I_e) and given(I_t)
    require: I_e < I_t
    on_failure: error
    caution: Correct one of the two. Both are reduced to the propeller's speed.
    examples:
      - {given: {I_e: 5306000 kg m2, I_t: 6248000 kg m2}, expect: pass, utilisation: 0.849232, source: model-computed}
      - {given: {I_e: 6317000 kg m2, I_t: 5220000 kg m2}, expect: error, utilisation: 1.21015, source: model-computed}

  - value: modelled_engine_side_inertia
    clause: "2.3"
    title: Inertia on the engine's side of the part, in the torsional model
    applies: given(model) and given(link)
    unit: kg m2
    method: {call: torsion.link, output: engine_side_inertia, arguments: {model: model, link: link, power: P, speed: n_n}}

  - check: engine-side-inertia-agrees
    clause: "2.3"
    title: The inertia on the engine's side agrees with the torsional model
    unit: kg m2
    applies: given(I_e) and given(model) and given(link)
    require: 0.95 * modelled_engine_side_inertia <= I_e <= 1.05 * modelled_engine_side_inertia
    on_failure: review
    caution: The rules take the figure of the model, {modelled_engine_side_inertia}. Check both.
    examples:
      - {given: {modelled_engine_side_inertia: 4.604 kg m2, I_e: 5488000 kg m2, model: given, link: given}, expect: review, source: model-computed}
      - {given: {model: given, link: given, I_e: 25170 kg m2, modelled_engine_side_inertia: 26730 kg m2}, expect: review, source: model-computed}
      - {given: {model: given, link: given, I_e: 25610 kg m2, modelled_engine_side_inertia: 26730 kg m2}, expect: pass, source: model-computed}
      - {given: {model: given, link: given, I_e: 27890 kg m2, modelled_engine_side_inertia: 26730 kg m2}, expect: pass, source: model-computed}
      - {given: {model: given, link: given, I_e: 28270 kg m2, modelled_engine_side_inertia: 26730 kg m2}, expect: review, source: model-computed}

  - check: stated-part-is-linked
    clause: "2.3"
    title: A part that states its torques names its place in the torsional model
    needs: model_link
    applies: given(model) and (given(Q_peak) or given(Q_rtd) or given(Q_amplitude))
    require: given(link)
    on_failure: incomplete
    caution: Give model_link, so that the stated torques can be compared with those of the model.
    examples:
      - {given: {model: given, Q_peak: given}, expect: incomplete, source: model-computed}
      - {given: {link: given, model: given, Q_peak: given, Q_rtd: given}, expect: pass, source: model-computed}

  - value: part_torque_share
    clause: "2.3"
    title: Torque of the part over the propeller's; its share of the power over its speed ratio, which is 1 if not known
    formula: part_power_share / (part_speed_ratio if given(u_given) or (given(model) and given(link)) else 1)
    examples:
      - {given: {part_power_share: 0.9834, part_speed_ratio: 6.105}, expect: 0.9834, source: model-computed}

  - value: part_drive_torque
    clause: "2.3"
    title: The part's share of the prime mover's greatest torque, or of the nominal torque if that is greater or alone given
    unit: kNm
    formula: part_torque_share * (max(Q_drive, line_nominal_torque) if given(Q_drive) else line_nominal_torque)
    examples:
      - {given: {part_torque_share: 5.423, line_nominal_torque: 5.426 kNm}, expect: 29.4252 kNm, source: model-computed}

  - value: part_greatest_torque
    clause: "2.3"
    title: Greatest torque that the design shows for the part; that from the prime mover, or a stated peak if greater
    unit: kNm
    formula: max(Q_peak, part_drive_torque) if given(Q_peak) else part_drive_torque
    examples:
      - {given: {Q_peak: 5121 kNm, part_drive_torque: 6.775 kNm}, expect: 5121 kNm, source: model-computed}

  - check: peak-covers-drive-torque
    clause: "2.3"
    title: A peak torque is at least 99 % of the part's share of the prime mover's greatest torque
    unit: kNm
    applies: given(Q_peak) and given(Q_drive)
    require: Q_peak >= 0.99 * part_drive_torque
    on_failure: review
    caution: >-
      The prime mover alone can put {part_drive_torque} on this part, and the ice rules add the ice to that. Check the
      peak, the prime mover's torque and speed_ratio.
    examples:
      - {given: {Q_peak: 5453 kNm, part_drive_torque: 5.956 kNm, Q_drive: given}, expect: pass, source: model-computed}
      - {given: {Q_peak: 1180 kNm, part_drive_torque: 1230 kNm, Q_drive: given}, expect: review, source: model-computed}
      - {given: {Q_peak: 1180 kNm, part_drive_torque: 1185 kNm, Q_drive: given}, expect: pass, source: model-computed}

  - value: reduced_peak
    clause: "2.3"
    title: The part's stated peak torque, reduced to the propeller; a response without the mean gets the nominal torque added
    unit: kNm
    applies: not given(model) and (given(Q_peak) or given(Q_rtd))
    cases:
      - when: given(Q_peak)
        formula: Q_peak / part_torque_share
      - formula: line_nominal_torque + Q_rtd / part_torque_share
    examples:
      - {given: {part_torque_share: 5.706, line_nominal_torque: 5.534 kNm, Q_rtd: 5310 kNm}, expect: 936.133 kNm, source: model-computed}
      - {given: {Q_peak: 6488 kNm, part_torque_share: 5.697}, expect: 1138.85 kNm, source: model-computed}

  - value: reduced_fast_peak
    clause: "2.3"
    title: The same reduced peak torque for a part that turns faster than the propeller, and 0 for any other part
    unit: kNm
    applies: applies(reduced_peak)
    formula: reduced_peak if part_is_fast else 0 [kNm]
    examples:
      - {given: {part_is_fast: no, reduced_peak: 5.99 kNm}, expect: 0 kNm, source: model-computed}
      - {given: {part_is_fast: yes, reduced_peak: 6.136 kNm}, expect: 6.136 kNm, source: model-computed}

  - value: line_peak
    clause: "2.3"
    title: Greatest reduced peak torque that a part of the line states
    for_each: shaft_lines.*
    unit: kNm
    formula: max_of(reduced_peak)
    examples:
      - {given: {reduced_peak: [5.781 kNm, 5.58 kNm, 4.527 kNm]}, expect: 5.781 kNm, source: model-computed}

  - value: line_fast_peak
    clause: "2.3"
    title: Greatest reduced peak torque that a fast part of the line states
    for_each: shaft_lines.*
    unit: kNm
    formula: max_of(reduced_fast_peak)
    examples:
      - {given: {reduced_fast_peak: [5.628 kNm, 5.706 kNm, 4.841 kNm]}, expect: 5.706 kNm, source: model-computed}

  - check: peaks-agree
    clause: "2.3"
    title: >-
      A part's reduced peak torque is at least 80 % of the line's greatest; for a fast part, 60 % of that, and 80 % of the
      greatest of the fast parts
    note: The torque changes along a line only by what the masses in between take up. A torsional model shows how much.
    unit: kNm
    applies: applies(reduced_peak)
    require: reduced_peak >= (max(0.6 * line_peak, 0.8 * line_fast_peak) if part_is_fast else 0.8 * line_peak)
    on_failure: review
    caution: >-
      Reduced to the propeller, this part states {reduced_peak} and another states {line_peak}. Check the peaks and
      speed_ratio, or show the inertia that takes up the difference.
    examples:
      - {given: {reduced_peak: 5.166 kNm, part_is_fast: no, line_peak: 6.014 kNm, line_fast_peak: 6.188 kNm}, expect: pass, source: model-computed}
      - {given: {reduced_peak: 4.759 kNm, part_is_fast: yes, line_peak: 6.15 kNm, line_fast_peak: 6.32 kNm}, expect: review, source: model-computed}
      - {given: {reduced_peak: 5.109 kNm, part_is_fast: yes, line_peak: 6.006 kNm, line_fast_peak: 6.247 kNm}, expect: pass, source: model-computed}
      - {given: {reduced_peak: 6.751 kNm, part_is_fast: yes, line_peak: 11.1 kNm, line_fast_peak: 6.509 kNm}, expect: pass, source: model-computed}
