id: shear-pins
title: Spindle torque through the blade flange
for_each: shaft_lines.*.propeller
applies: bolted
clauses:
  Sec.3 [3.3.3]: Torque between blade flange and crank disk
  Sec.3 [5.4.4]: {title: Static stress in the shear pins, needs: "DNV-RU-SHIP Pt.6 Ch.6 for its pin formula; plain shear stands in"}
inputs:
  N_bblt: {from: blade_bolts.count}
  PCD: {from: blade_bolts.pitch_circle, unit: mm}
  k_hcr: {from: hub.blade_carrier.flange_share}
  pins: {from: shear_pins}
  z_pin: {from: shear_pins.count}
  d_pin: {from: shear_pins.diameter, unit: mm}
  PCD_pin: {from: shear_pins.pitch_circle, unit: mm}
  sigma_ypin: {from: shear_pins.material.yield_strength, unit: MPa}
rules:
  - value: mu_flange
    clause: Sec.3 [3.3.3]
    title: Coefficient of friction under the blade flange, dry
    substantiable: yes
    formula: 0.15
    examples:
      - {given: {}, expect: 0.150000, source: model-computed}
  - value: Q_fr2
    clause: Sec.3 [3.3.3]
    title: Friction torque under the blade flange from the bolts' pretension
    unit: kNm
    formula: mu_flange * sigma_bpre * pi/4 * D_bblt**2 * N_bblt * PCD/2
    examples:
      - {given: {mu_flange: 0.1504, sigma_bpre: 497.2 MPa, D_bblt: 47.57 mm, N_bblt: 8, PCD: 436.7 mm}, expect: 232.155 kNm, source: model-computed}
  - value: Q_fr1_flange
    clause: Sec.3 [3.3.3]
    title: Friction torque of the blade carrier on the blade flange alone; zero if the pitch is fixed
    over: load
    unit: kNm
    cases:
      - when: controllable
        formula: 0.5 * Q_frb - k_hcr * Q_frf
      - formula: 0
    doubts:
      - The radial friction is subtracted here and added in [3.3.2]. Applied as printed, which is the safe side.
    examples:
      - {given: {controllable: no}, expect: 0.00000 kNm, source: model-computed}
      - {given: {controllable: yes, Q_frb: 222.8 kNm, k_hcr: 0.5565, Q_frf: 37.61 kNm}, expect: 90.4700 kNm, source: model-computed}
  - value: Q_pin_case
    clause: Sec.3 [3.3.3]
    title: The analysed spindle torque less the share k_case of Q_fr1_flange, and less the friction from pretension
    applies: applies(Q_crp_case)
    over: load
    unit: kNm
    formula: Q_sp_case - k_case * Q_fr1_flange - Q_fr2
    valid: 0 <= k_case <= 1
    examples:
      - {given: {Q_sp_case: 168.3 kNm, k_case: 0.6012, Q_fr1_flange: 13.27 kNm, Q_fr2: 159.8 kNm}, expect: 0.522076 kNm, source: model-computed}
      - {given: {k_case: 1.019, Q_crp_case: 8.806 kNm}, expect: out-of-range, source: model-computed}
      - {given: {Q_sp_case: 35.34 kNm, k_case: 0, Q_fr1_flange: 7.679 kNm, Q_fr2: 127.8 kNm}, expect: -92.4600 kNm, source: model-computed}
  - value: Q_pin
    clause: Sec.3 [3.3.3]
    title: Net spindle torque on the shear pins, not less than zero or than Q_pin_case
    over: load
    unit: kNm
    formula: max(Q_sp - Q_fr1_flange - Q_fr2, Q_pin_case if applies(Q_pin_case) else 0 [kNm], 0 [kNm])
    examples:
      - {given: {Q_sp: 226.4 kNm, Q_fr1_flange: 30.36 kNm, Q_fr2: 310 kNm, Q_pin_case: not-applicable}, expect: 0.00000 kNm, source: model-computed}
      - {given: {Q_sp: 577.2 kNm, Q_fr1_flange: 83.06 kNm, Q_fr2: 357.3 kNm, Q_pin_case: -1.672 kNm}, expect: 136.840 kNm, source: model-computed}
  - value: pinned
    clause: Sec.3 [5.4.4]
    title: Shear pins are needed, as the pitch is controllable or friction leaves some spindle torque in a load case
    type: flag
    formula: controllable or max_of(Q_pin) > 0 [kNm]
    examples:
      - {given: {controllable: no, Q_pin: [334.1 kNm, 0.3839 kNm, 0.4001 kNm]}, expect: yes, source: model-computed}
  - value: sigma_epin
    clause: Sec.3 [5.4.4]
    title: Equivalent stress in the shear pins, √3 times their mean shear stress
    note: Solved for the diameter this is Equation 55 of IACS UR I3, with 66.4 for its 66.
    applies: pinned
    over: load
    unit: MPa
    formula: sqrt(3) * Q_pin / (PCD_pin/2 * z_pin * pi/4 * d_pin**2)
    examples:
      - {given: {Q_pin: 308 kNm, PCD_pin: 443.8 mm, z_pin: 2, d_pin: 87.88 mm}, expect: 198.177 MPa, source: model-computed}
  - check: shear-pin-yield
    clause: Sec.3 [5.4.4]
    title: Shear pins against yielding
    applies: pinned
    over: load
    require: sigma_epin <= sigma_ypin
    examples:
      - {given: {sigma_epin: 300.8 MPa, sigma_ypin: 758.5 MPa}, expect: pass, utilisation: 0.396572, source: model-computed}
      - {given: {sigma_epin: 300.8 MPa, sigma_ypin: 296.9 MPa}, expect: fail, utilisation: 1.01314, source: model-computed}
  - value: Q_pin_capacity
    clause: Sec.3 [5.4.4]
    title: Spindle torque at which the shear pins yield; zero if none are described
    unit: kNm
    cases:
      - when: given(pins)
        formula: sigma_ypin / sqrt(3) * PCD_pin/2 * z_pin * pi/4 * d_pin**2
      - formula: 0
    examples:
      - {given: {pins: given, sigma_ypin: 526.5 MPa, PCD_pin: 275.1 mm, z_pin: 3, d_pin: 59.77 mm}, expect: 351.946 kNm, source: model-computed}
      - {given: {}, expect: 0 kNm, source: model-computed}
  - value: Q_flange
    clause: Sec.3 [3.3.3]
    title: Spindle torque that the pins and the friction from pretension carry together, not less than zero
    over: load
    unit: kNm
    formula: max(Q_sp - Q_fr1_flange, Q_sp_case - k_case * Q_fr1_flange if applies(Q_sp_case) else 0 [kNm], 0 [kNm])
    examples:
      - {given: {Q_sp: 0.3104 kNm, Q_fr1_flange: 76.65 kNm, Q_sp_case: not-applicable, k_case: 0.5244}, expect: 0 kNm, source: model-computed}
      - {given: {Q_sp: 337.9 kNm, Q_fr1_flange: 28.06 kNm, Q_sp_case: not-applicable, k_case: 0.4818}, expect: 309.84 kNm, source: model-computed}
  - value: Q_flange_least
    clause: Sec.3 [3.3.3]
    title: Spindle torque that pins and friction can carry, with the preload divided by the tightening factor
    unit: kNm
    inputs:
      alpha_blade: {use: "alpha_A[blade bolts]"}
    formula: Q_pin_capacity + Q_fr2 / alpha_blade
    examples:
      - {given: {Q_pin_capacity: 1292 kNm, Q_fr2: 639.9 kNm, alpha_blade: 1.248}, expect: 1804.74 kNm, source: model-computed}
  - check: least-preload-slip
    clause: Sec.3 [3.3.3]
    also: ["Sec.3 [5.4.4]"]
    title: Pins and friction carry the spindle torque, with the preload divided by the tightening factor
    applies: given(pins) or not pinned
    require: Q_flange_least >= max_of(Q_flange)
    on_failure: review
    caution: >-
      At the least preload the blade can slip and shear its pins. Give the bolts' tightening_factor, add or enlarge the
      pins, or show that the preload given is the least.
    examples:
      - {given: {Q_flange_least: 316.5 kNm, Q_flange: [73.97 kNm, 149.8 kNm, 323.2 kNm]}, expect: review, utilisation: 1.02117, source: model-computed}
      - {given: {Q_flange_least: 951.7 kNm, Q_flange: [246.2 kNm, 233.1 kNm, 558.6 kNm]}, expect: pass, utilisation: 0.58695, source: model-computed}
