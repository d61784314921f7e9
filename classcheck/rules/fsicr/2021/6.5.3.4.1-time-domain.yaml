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
  "6.5.3.4.1": Time-domain analysis
  "6.5.3.4.3": Guidance on the torsional analysis
inputs:
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  prime_mover: {from: shaft_lines.*.prime_mover}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
  Z: {from: shaft_lines.*.propeller.blades}
rules:
  - value: Q_peak_td
    clause: 6.5.3.4.1
    also: [6.5.3.4.3]
    title: Greatest torque in any simulated milling sequence, with the mean torque, at the part's own speed
    note: >-
      All four cases are run from MCR, from the bollard condition, and from speeds in steps of 1 % or less across the
      range, with Q_max held constant. The turbocharger's run-down time and the limit on the time step are those of
      DNVGL-CG-0041 Sec.4.
    unit: kNm
    method:
      call: torsion.simulate
      output: peak
      arguments: &milling
        model: model
        link: link
        power: P
        speed: n_n
        bollard_speed: n_bollard
        low: n_bottom
        high: n_top
        prime_mover: prime_mover
        max_torque: Q_emax
        firing: firing_needed
        ice_torque: Q_max
        blades: Z
        factors: each(C_q)
        durations: each(alpha_i)
        blocks: each(E_0)
        revolutions: N_Q
        ramp: 360 [deg]
        turbocharger_time: 3 [s]
        step_share: 5 [%]

  - value: excitation_td
    clause: 6.5.3.4.1
    title: Excitation case of the simulated sequence with the greatest torque
    method: {call: torsion.simulate, output: case, arguments: *milling}

  - value: n_start_td
    clause: 6.5.3.4.1
    title: Propeller speed at the start of the simulated sequence with the greatest torque
    unit: rpm
    method: {call: torsion.simulate, output: start_speed, arguments: *milling}

  - value: Q_Amax_td
    clause: 6.5.3.4.1
    title: Half the greatest range of torque within one simulated milling sequence, at the part's own speed
    unit: kNm
    method: {call: torsion.simulate, output: amplitude, arguments: *milling}

  - value: Q_average_td
    clause: 6.5.3.4.1
    title: Greatest time average of the torque over one simulated milling sequence, at the part's own speed
    unit: kNm
    method: {call: torsion.simulate, output: average, arguments: *milling}

  - figure: milling-torque
    clause: 6.5.3.4.1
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
