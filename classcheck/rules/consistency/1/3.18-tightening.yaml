id: tightening
title: Tightening and engagement of the blade bolts
for_each: shaft_lines.*.propeller.blade_bolts
if_absent: not-applicable
clauses:
  "3.18": Tightening and engagement of the blade bolts
inputs:
  M_A: {from: tightening_torque, unit: Nm}
  F_pre: {from: preload, unit: kN}
  d: {from: thread.diameter, unit: mm}
  L_engaged: {from: engaged_length, unit: mm}
  sigma_u: {from: material.tensile_strength, unit: MPa}
  sigma_u_hub: {from: shaft_lines.*.propeller.hub.material.tensile_strength, unit: MPa}
  alpha_A: {from: tightening_factor}
  method: {from: tightening_method}
  d_head: {from: head_diameter, unit: mm}
  d_under: {from: hole_diameter, otherwise: thread.diameter, unit: mm}
  sigma_u_blade: {from: shaft_lines.*.propeller.blade.material.tensile_strength, unit: MPa}
rules:
  - check: torque-gives-preload
    clause: "3.18"
    title: The tightening torque over the preload times the thread's diameter is 0.12 to 0.3
    note: This ratio is the nut factor. The pack bolted-joint takes 0.2 for a dry steel bolt.
    require: 0.12 <= M_A / (F_pre * d) <= 0.3
    on_failure: review
    caution: The class rules are checked with the preload, but this torque is unlikely to give it. Confirm both.
    examples:
      - {given: {M_A: 55610 Nm, F_pre: 2168 kN, d: 96.93 mm}, expect: pass, source: model-computed}
      - {given: {M_A: 54170 Nm, F_pre: 2257 kN, d: 79.76 mm}, expect: review, source: model-computed}
      - {given: {M_A: 37680 Nm, F_pre: 2597 kN, d: 112.9 mm}, expect: pass, source: model-computed}
  - check: blade-bolt-engagement
    clause: "3.18"
    title: The thread is engaged over at least 80 % of its diameter, and more in a hub that is weaker than the bolt
    note: In a weaker hub, that length is multiplied by the bolt's tensile strength over the hub's.
    unit: mm
    require: L_engaged >= 0.8 * d * max(1, sigma_u / sigma_u_hub)
    on_failure: review
    caution: The class rules take the bolt to break before its thread strips. Lengthen the thread, or show that it holds.
    examples:
      - {given: {L_engaged: 129.7 mm, d: 105.4 mm, sigma_u: 801.4 MPa, sigma_u_hub: 570.4 MPa}, expect: pass, source: model-computed}
      - {given: {L_engaged: 127.6 mm, d: 102.4 mm, sigma_u: 1099 MPa, sigma_u_hub: 551.8 MPa}, expect: review, source: model-computed}
      - {given: {L_engaged: 92.61 mm, d: 109.3 mm, sigma_u: 554.8 MPa, sigma_u_hub: 1236 MPa}, expect: pass, source: model-computed}
  - check: scatter-suits-method
    clause: "3.18"
    title: The tightening factor is not below that of its method in IACS UR I3 6.4.2
    note: Bolts with a tightening torque and no method are taken to be tightened by torque.
    applies: (given(method) and method != 'stretched') or (not given(method) and given(M_A))
    cases:
      - when: not given(method) or method == 'torque'
        require: alpha_A >= 1.6
      - when: method == 'elongation'
        require: alpha_A >= 1.3
      - require: alpha_A >= 1.2
    on_failure: review
    caution: This method usually scatters more. Correct `tightening_factor` or `tightening_method`, or show it by tests.
    examples:
      - {given: {M_A: 50200 Nm, alpha_A: 1.55}, expect: review, utilisation: 1.03226, source: model-computed}
      - {given: {method: torque, alpha_A: 1.63}, expect: pass, utilisation: 0.981595, source: model-computed}
      - {given: {method: elongation, alpha_A: 1.33}, expect: pass, utilisation: 0.977444, source: model-computed}
      - {given: {method: elongation, alpha_A: 1.27}, expect: review, utilisation: 1.02362, source: model-computed}
      - {given: {method: angle, alpha_A: 1.23}, expect: pass, utilisation: 0.97561, source: model-computed}
      - {given: {method: angle, alpha_A: 1.17}, expect: review, utilisation: 1.02564, source: model-computed}
  - check: flange-carries-head
    clause: "3.18"
    title: The preload does not press the head into the blade flange
    note: A face under a head is confined, so a pressure a little above yield is not unusual. The pack bolted-joint checks that.
    unit: kN
    require: F_pre <= sigma_u_blade * pi/4 * (d_head**2 - d_under**2)
    on_failure: review
    caution: The pressure under the head is above the flange's tensile strength. Widen the head, or show that the preload lasts.
    examples:
      - {given: {sigma_u_blade: 270 MPa, d_head: 141 mm, d_under: 97 mm, F_pre: 2170 kN}, expect: pass, utilisation: 0.977184, source: model-computed}
      - {given: {sigma_u_blade: 270 MPa, d_head: 141 mm, d_under: 97 mm, F_pre: 2280 kN}, expect: review, utilisation: 1.02672, source: model-computed}
