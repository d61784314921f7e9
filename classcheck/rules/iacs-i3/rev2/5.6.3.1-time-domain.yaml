id: time-domain
title: Response to ice milling, in the time domain
for_each:
  shaft: shaft_lines.*.shafts.*
  gear: shaft_lines.*.gears.*
  clutch: shaft_lines.*.clutches.*
  elastic coupling: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
applies: given(model)
clauses:
  "5.6.3.1": Excitation in the time domain
  "5.7": Guidance on the torsional analysis
inputs:
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  prime_mover: {from: shaft_lines.*.prime_mover}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
  Z: {from: shaft_lines.*.propeller.blades}
rules:
  - value: Q_peak_td
    like: fsicr@2021/Q_peak_td
    clause: 5.6.3.1
    also: ["5.7"]
    title: Greatest torque in any simulated milling sequence, with the mean torque, at the part's own speed
    note: >-
      All four cases are run from MCR, from the bollard condition, and from speeds in steps of 1 % or less across the
      range, with Q_max held constant. The turbocharger's run-down time and the limit on the time step are those of
      DNVGL-CG-0041 Sec.4.

  - value: excitation_td
    like: fsicr@2021/excitation_td
    clause: 5.6.3.1
    title: Excitation case of the simulated sequence with the greatest torque

  - value: n_start_td
    like: fsicr@2021/n_start_td
    clause: 5.6.3.1
    title: Propeller speed at the start of the simulated sequence with the greatest torque

  - value: Q_Amax_td
    like: fsicr@2021/Q_Amax_td
    clause: 5.6.3.2
    title: Half the greatest range of torque within one simulated milling sequence, at the part's own speed

  - value: Q_average_td
    like: fsicr@2021/Q_average_td
    clause: 5.6.3.1
    title: Greatest time average of the torque over one simulated milling sequence, at the part's own speed

  - figure: milling-torque
    clause: 5.6.3.1
    title: Torque and speed in the milling sequence with the greatest torque
    panels:
      - x: {label: Time, unit: s}
        y: {label: Torque, unit: kNm}
        series:
          - {label: Simulated, x: Q_peak_td.time, y: Q_peak_td.torque}
          - {label: Peak, y: Q_peak_td}
      - x: {label: Time, unit: s}
        y: {label: Propeller speed, unit: rpm}
        series:
          - {label: Without its vibration, x: Q_peak_td.time, y: Q_peak_td.speed}
