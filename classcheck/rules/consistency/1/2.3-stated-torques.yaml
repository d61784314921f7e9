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
rules:
  - value: part_mean_torque
    clause: "2.3"
    title: Mean torque of the part at MCR, at its own speed
    unit: kNm
    formula: line_nominal_torque * part_power_share / part_speed_ratio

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

  - check: peak-covers-amplitude
    clause: "2.3"
    title: A torque amplitude is no more than the peak torque
    unit: kNm
    applies: given(Q_peak) and given(Q_amplitude)
    require: Q_amplitude <= Q_peak
    on_failure: error
    caution: The peak is the greatest torque in either direction. Correct one of the two.

  - check: peak-covers-average
    clause: "2.3"
    title: An average torque is no more than the peak torque
    unit: kNm
    applies: given(Q_peak) and given(Q_average)
    require: Q_average <= Q_peak
    on_failure: error
    caution: Correct one of the two.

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

  - check: amplitude-covers-response
    clause: "2.3"
    title: A torque amplitude is at least half the response that leaves out the mean torque
    unit: kNm
    applies: given(Q_rtd) and given(Q_amplitude)
    require: Q_amplitude >= 0.95 * Q_rtd / 2
    on_failure: review
    caution: That response starts from zero, and the amplitude is half its range. Check the two figures.

  - check: peak-covers-vibration
    clause: "2.3"
    title: A peak torque is at least the vibratory torque in open water
    unit: kNm
    applies: given(Q_peak) and given(Q_vibratory)
    require: Q_peak >= Q_vibratory
    on_failure: review
    caution: The part sees more torque in open water than the peak in ice. Check the two figures.

  - check: inertia-within-total
    clause: "2.3"
    title: The inertia on the engine's side is less than that of the whole line
    unit: kg m2
    applies: given(I_e) and given(I_t)
    require: I_e < I_t
    on_failure: error
    caution: Correct one of the two. Both are reduced to the propeller's speed.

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

  - check: stated-part-is-linked
    clause: "2.3"
    title: A part that states its torques names its place in the torsional model
    needs: model_link
    applies: given(model) and (given(Q_peak) or given(Q_rtd) or given(Q_amplitude))
    require: given(link)
    on_failure: incomplete
    caution: Give model_link, so that the stated torques can be compared with those of the model.
