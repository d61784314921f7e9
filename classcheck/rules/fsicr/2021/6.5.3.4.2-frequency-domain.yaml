id: frequency-domain
title: Response to ice milling, in the frequency domain
for_each:
  shaft: shaft_lines.*.shafts.*
  gear: shaft_lines.*.gears.*
  clutch: shaft_lines.*.clutches.*
  elastic coupling: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
applies: given(chosen_method) and chosen_method == 'frequency domain'
over: excitation
clauses:
  "6.5.3.4.2": Frequency-domain analysis
inputs:
  model: {from: shaft_lines.*.torsional_model}
  chosen_method: {from: shaft_lines.*.torsional_model.method}
  link: {from: model_link}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
  Z: {from: shaft_lines.*.propeller.blades}
rules:
  - value: Q_rf1
    clause: 6.5.3.4.2
    also: [6.5.3.4.3]
    title: Steady torque amplitude at order Z·E_0, at the speed where the two orders together are greatest
    unit: kNm
    method:
      call: torsion.ice_response
      output: first
      arguments: &orders
        model: model
        link: link
        power: P
        speed: n_n
        bollard_speed: n_bollard
        low: n_bottom
        high: n_top
        order: Z * E_0
        first: C_q1 * Q_max
        second: C_q2_applied * Q_max

  - value: Q_rf2
    clause: 6.5.3.4.2
    also: [6.5.3.4.3]
    title: Steady torque amplitude at order 2·Z·E_0, at the same speed
    unit: kNm
    method: {call: torsion.ice_response, output: second, arguments: *orders}

  - value: Q_peak_fd
    clause: 6.5.3.4.2
    title: Peak torque of one excitation case in the frequency domain, at the part's own speed
    note: Q_max is held constant over the range of speeds, as 6.5.3.4.1 allows.
    unit: kNm
    formula: Q_e + Q_vib + Q_max * C_q0 * I_e / I_t / u + Q_rf1 + Q_rf2
    examples:
      - {given: {Q_e: 913.7 kNm, Q_vib: 5.706 kNm, Q_max: 200.5 kNm, C_q0: 0.9959, I_e: 27640 kg m2, I_t: 44810 kg m2, u: 1.16, Q_rf1: 5.746 kNm, Q_rf2: 6.409 kNm, ice_class: IA, chosen_method: frequency domain}, expect: 1037.74 kNm, source: model-computed}
