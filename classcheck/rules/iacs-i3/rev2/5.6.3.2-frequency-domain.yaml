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
  "5.6.3.2": Excitation in the frequency domain
inputs:
  model: {from: shaft_lines.*.torsional_model}
  chosen_method: {from: shaft_lines.*.torsional_model.method}
  link: {from: model_link}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
  Z: {from: shaft_lines.*.propeller.blades}
rules:
  - value: Q_rf1
    like: fsicr@2021/Q_rf1
    clause: 5.6.3.2
    also: ["5.7"]
    title: Steady torque amplitude at order Z·E_0, at the speed where the two orders together are greatest

  - value: Q_rf2
    like: fsicr@2021/Q_rf2
    clause: 5.6.3.2
    also: ["5.7"]
    title: Steady torque amplitude at order 2·Z·E_0, at the same speed

  - value: Q_peak_fd
    like: fsicr@2021/Q_peak_fd
    clause: "5.7"
    title: Peak torque of one excitation case in the frequency domain, at the part's own speed
    note: >-
      Equation 38, with Q_vib for Q_opw. Q_ice is the part's share of the mean ice torque, plus the amplitudes of both
      orders. Q_emax and Q_max are held constant over the range of speeds.
    examples:
      - {given: {Q_e: 434.3 kNm, Q_vib: 5.634 kNm, Q_max: 589.1 kNm, C_q0: 0.2372, I_e: 7573 kg m2, I_t: 15590 kg m2, u: 3.678, Q_rf1: 4.793 kNm, Q_rf2: 5.969 kNm, ice_class: PC3, chosen_method: frequency domain}, expect: 469.151 kNm, source: model-computed}
