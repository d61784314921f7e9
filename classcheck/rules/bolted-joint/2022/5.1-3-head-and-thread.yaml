id: head-and-thread
title: Stresses under the head and in the thread
for_each: shaft_lines.*.propeller.blade_bolts
applies: ice_class in ('IA Super', 'IA', 'IB', 'IC') and has_bolts
over: load
inputs:
  F_PL: {from: preload, unit: kN}
  sigma_y: {from: material.yield_strength, unit: MPa}
  sigma_y_blade: {from: shaft_lines.*.propeller.blade.material.yield_strength, unit: MPa}
  sigma_y_hub: {from: shaft_lines.*.propeller.hub.material.yield_strength, unit: MPa}
rules:
  - value: sigma_be
    clause: "5.1"
    title: Pressure under the head from the external tension F_t alone, taken as positive
    note: Table 27 prints it with a minus sign, for compression.
    applies: applies(F_blade)
    unit: MPa
    formula: F_t / A_be
    examples:
      - {given: {F_blade: 969.1485 kN, z_t: 5, F_2: 2.4496 kN, A_be: 804.248 mm2}, expect: 244.05 MPa, source: "Zar Ni (2022), Table 27"}
      - {given: {F_blade: 484.574 kN, z_t: 5, F_2: 2.4496 kN, A_be: 804.248 mm2}, expect: 123.55 MPa, source: "Zar Ni (2022), Table 27"}
      - {given: {F_blade: 813.4 kN, z_t: 5, F_2: 2.4496 kN, A_be: 804.248 mm2}, expect: 205.32 MPa, source: "Zar Ni (2022), Table 27"}
      - {given: {F_blade: 406.7 kN, z_t: 5, F_2: 2.4496 kN, A_be: 804.248 mm2}, expect: 104.18 MPa, source: "Zar Ni (2022), Table 27"}
      - {given: {F_blade: 581.489 kN, z_t: 5, F_2: 2.4496 kN, A_be: 804.248 mm2}, expect: 147.65 MPa, source: "Zar Ni (2022), Table 27"}
      - {given: {F_blade: 3926 kN, z_t: 5, F_2: 2.4496 kN, A_be: 804.248 mm2}, expect: 979.36 MPa, source: "Zar Ni (2022), Table 27"}
  - value: p_be
    clause: "5.1"
    title: Pressure under the head from the preload and the external tension together
    note: Table 27 leaves out the preload, which the head carries too.
    applies: applies(F_blade)
    unit: MPa
    formula: (F_PL + F_t) / A_be
    examples:
      - {given: {F_PL: 1988 kN, F_t: 223.8 kN, A_be: 11540 mm2}, expect: 191.664 MPa, source: model-computed}
  - check: bearing-pressure
    clause: "5.1"
    title: Pressure under the head, p_be, against the lesser yield strength of blade and bolt
    applies: applies(F_blade)
    unit: MPa
    require: p_be <= min(sigma_y_blade, sigma_y)
    caution: &rough A rough estimate, with no lever arm for the blade force.
    examples:
      - {given: {p_be: 219.1 MPa, sigma_y_blade: 284.3 MPa, sigma_y: 619.4 MPa}, expect: pass, utilisation: 0.770665, source: model-computed}
      - {given: {p_be: 288 MPa, sigma_y_blade: 284.3 MPa, sigma_y: 619.4 MPa}, expect: fail, utilisation: 1.01301, source: model-computed}
  - value: tau_bt
    clause: "5.1"
    title: Shear stress in the bolt's thread, from the preload and the external tension
    applies: applies(F_blade)
    unit: MPa
    formula: (F_PL + F_t) / A_bt
    examples:
      - {given: {F_PL: 517.32 kN, F_blade: 969.1485 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 36.78 MPa, source: "Zar Ni (2022), Table 28"}
      - {given: {F_PL: 517.32 kN, F_blade: 484.574 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 31.79 MPa, source: "Zar Ni (2022), Table 28"}
      - {given: {F_PL: 517.32 kN, F_blade: 813.4 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 35.18 MPa, source: "Zar Ni (2022), Table 28"}
      - {given: {F_PL: 517.32 kN, F_blade: 406.7 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 30.98 MPa, source: "Zar Ni (2022), Table 28"}
      - {given: {F_PL: 517.32 kN, F_blade: 581.489 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 32.78 MPa, source: "Zar Ni (2022), Table 28"}
      - {given: {F_PL: 517.32 kN, F_blade: 3926 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 67.26 MPa, source: "Zar Ni (2022), Table 28"}
  - check: bolt-thread-shear
    clause: "5.1"
    title: Shear in the bolt's thread, against its yield strength over √3
    applies: applies(F_blade)
    unit: MPa
    require: tau_bt <= sigma_y / sqrt(3)
    caution: *rough
    examples:
      - {given: {tau_bt: 416.4 MPa, sigma_y: 730.9 MPa}, expect: pass, utilisation: 0.986764, source: model-computed}
      - {given: {tau_bt: 427.3 MPa, sigma_y: 730.9 MPa}, expect: fail, utilisation: 1.01259, source: model-computed}
  - value: tau_ht
    clause: "5.1"
    title: Shear stress in the hub's thread, from the preload and the external tension
    applies: applies(F_blade)
    unit: MPa
    formula: (F_PL + F_t) / A_ht
    examples:
      - {given: {F_PL: 517.32 kN, F_blade: 969.1485 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 30.65 MPa, source: "Zar Ni (2022), Table 29"}
      - {given: {F_PL: 517.32 kN, F_blade: 484.574 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 26.49 MPa, source: "Zar Ni (2022), Table 29"}
      - {given: {F_PL: 517.32 kN, F_blade: 813.4 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 29.31 MPa, source: "Zar Ni (2022), Table 29"}
      - {given: {F_PL: 517.32 kN, F_blade: 406.7 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 25.82 MPa, source: "Zar Ni (2022), Table 29"}
      - {given: {F_PL: 517.32 kN, F_blade: 581.489 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 27.32 MPa, source: "Zar Ni (2022), Table 29"}
      - {given: {F_PL: 517.32 kN, F_blade: 3926 kN, z_t: 5, F_2: 2.45 kN, d_2: 82.342 mm, L_engaged: 120 mm}, expect: 56.05 MPa, source: "Zar Ni (2022), Table 29"}
  - check: hub-thread-shear
    clause: "5.1"
    title: Shear in the hub's thread, against its yield strength over √3
    applies: applies(F_blade)
    unit: MPa
    require: tau_ht <= sigma_y_hub / sqrt(3)
    caution: *rough
    examples:
      - {given: {tau_ht: 76.68 MPa, sigma_y_hub: 134.6 MPa}, expect: pass, utilisation: 0.986728, source: model-computed}
      - {given: {tau_ht: 76.68 MPa, sigma_y_hub: 131.1 MPa}, expect: fail, utilisation: 1.01307, source: model-computed}
