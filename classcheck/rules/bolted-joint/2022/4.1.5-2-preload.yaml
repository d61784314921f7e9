id: preload
title: Preload and tightening torque
for_each: shaft_lines.*.propeller.blade_bolts
applies: has_bolts
inputs:
  D: {from: thread.diameter, unit: mm}
  p: {from: thread.pitch, unit: mm}
  z: {from: count}
  d_shank: {from: shank_diameter, unit: mm}
  d_core: {from: core_diameter, unit: mm}
  d_o: {from: head_diameter, unit: mm}
  d_h: {from: hole_diameter, unit: mm}
  F_PL: {from: preload, unit: kN}
  M_specified: {from: tightening_torque, unit: Nm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  F_ex: {use: fsicr/F_ex, unit: kN}
rules:
  - value: A_s
    clause: 4.1.5
    title: Area of the shank, or of the thread's core where that is smaller
    unit: mm2
    formula: pi / 4 * min(d_shank, d_core)**2
    examples:
      - {given: {d_shank: 75 mm, d_core: 80.61 mm}, expect: 4417.86 mm2, source: "Zar Ni (2022), Table 16"}
  - value: z_t
    clause: 4.1.5
    title: Number of bolts that a blade force puts in tension, half of them rounded down
    formula: floor(z / 2)
    valid: z >= 2
    examples:
      - {given: {z: 10}, expect: 5, source: "Zar Ni (2022), 4.1.5"}
      - {given: {z: 2}, expect: 1.00000, source: model-computed}
  - value: F_1
    clause: 4.1.5
    title: Tension in one bolt from the blade failure load
    applies: &baltic ice_class in ('IA Super', 'IA', 'IB', 'IC')
    unit: kN
    formula: F_ex / z_t
    examples:
      - {given: {F_ex: 3926 kN, z: 10}, expect: 785.20 kN, source: "Zar Ni (2022), Table 16"}
  - value: F_2
    clause: 4.1.5
    title: Tension in one bolt from the centrifugal force
    unit: kN
    formula: F_c / z
    examples:
      - {given: {F_c: 24.496 kN, z: 10}, expect: 2.45 kN, source: "Zar Ni (2022), Table 16"}
  - value: FoS
    clause: 4.1.5
    title: Factor of safety on the total load of a bolt
    from: preload_safety_factor
    formula: 1.3
    examples:
      - {given: {}, expect: 1.30, source: "Zar Ni (2022), Table 16"}
  - value: sigma_target
    clause: 4.1.5
    title: Pretension aimed at, 60 % of the yield strength
    unit: MPa
    formula: 0.6 * sigma_y
    examples:
      - {given: {sigma_y: 640 MPa}, expect: 384 MPa, source: "Zar Ni (2022), Table 15"}
  - value: F_target
    clause: 4.1.5
    title: Preload that gives the pretension aimed at
    unit: kN
    formula: sigma_target * A_s
    examples:
      - {given: {sigma_target: 348.9 MPa, A_s: 5617 mm2}, expect: 1959.77 kN, source: model-computed}
  - value: P
    clause: 4.1.5
    title: Preload that Eq. 13 leaves beside the external loads F_1 and F_2, with sigma_target as its stress
    applies: *baltic
    unit: kN
    formula: sigma_target * A_s / FoS - (F_1 + F_2)
    valid: sigma_target * A_s / FoS > F_1 + F_2
    doubts:
      - >-
        This preload always falls short of the pretension aimed at, and so of the class rules. It is shown for comparison
        only. Torques and stresses follow from the preload that the design gives.
    examples:
      - {given: {sigma_y: 640 MPa, A_s: 4417.86 mm2, FoS: 1.3, F_1: 785.20 kN, F_2: 2.45 kN}, expect: 517.32 kN, source: "Zar Ni (2022), Table 16"}
  - value: sigma_PL
    clause: 4.1.5
    also: ["5.1"]
    title: Pretension from the preload that the design gives
    unit: MPa
    formula: F_PL / A_s
    examples:
      - {given: {F_PL: 517.32 kN, A_s: 4417.86 mm2}, expect: 117 MPa, source: model-computed}
  - check: pretension
    clause: 4.1.5
    title: The preload reaches the pretension aimed at
    unit: MPa
    require: sigma_PL >= sigma_target
    examples:
      - {given: {sigma_PL: 117 MPa, sigma_target: 384 MPa}, expect: fail, source: model-computed}
      - {given: {sigma_PL: 423.8 MPa, sigma_target: 388 MPa}, expect: pass, utilisation: 0.915526, source: model-computed}
  - value: mu_G
    clause: 4.1.5
    title: Least coefficient of friction in the thread
    from: thread_friction
    formula: 0.15
    examples:
      - {given: {}, expect: 0.15, source: "Zar Ni (2022), Table 17"}
  - value: mu_K
    clause: 4.1.5
    title: Least coefficient of friction under the head
    from: head_friction
    formula: 0.22
    examples:
      - {given: {}, expect: 0.22, source: "Zar Ni (2022), Table 17"}
  - value: D_Km
    clause: 4.1.5
    title: Diameter at which the friction under the head acts, the mean of collar and hole
    unit: mm
    formula: (d_o + d_h) / 2
    errata:
      - printed: 85 mm in Table 17
        applied: the mean of the collar's and the hole's diameter
        reason: The head bears only outside the hole, which is 87 mm across.
        unsafe: yes
    examples:
      - {given: {d_o: 127.5 mm, d_h: 87 mm}, expect: 107.25 mm, source: model-computed}
  - value: M_A
    clause: 4.1.5
    title: Tightening torque for the design's preload, after VDI 2230 (Eq. 14)
    unit: Nm
    formula: F_PL * (0.16*p + 0.58*d_2*mu_G + D_Km/2*mu_K)
    examples:
      - {given: {F_PL: 517.32 kN, p: 4 mm, d_2: 82.342 mm, mu_G: 0.15, D_Km: 85 mm, mu_K: 0.22}, expect: 8873.97 Nm, tolerance: 0.001 %, source: "Zar Ni (2022), Table 17"}
  - value: K
    clause: 4.1.5
    title: Nut factor, by default that of a dry, unplated steel bolt
    from: nut_factor
    formula: 0.2
    examples:
      - {given: {}, expect: 0.2, source: "Zar Ni (2022), Eq. 15"}
  - value: T
    clause: 4.1.5
    title: Tightening torque for the design's preload, by the nut factor (Eq. 15)
    unit: Nm
    formula: K * D * F_PL
    examples:
      - {given: {K: 0.2, D: 84.94 mm, F_PL: 517.32 kN}, expect: 8788.23 Nm, tolerance: 0.001 %, source: "Zar Ni (2022), Table 17"}
  - value: F_M
    clause: 4.1.5
    title: Preload that the specified torque gives (Eq. 14 solved for the preload)
    applies: given(M_specified)
    unit: kN
    formula: M_specified / (0.16*p + 0.58*d_2*mu_G + D_Km/2*mu_K)
    examples:
      - {given: {M_specified: 8873.97 Nm, p: 4 mm, d_2: 82.342 mm, mu_G: 0.15, D_Km: 85 mm, mu_K: 0.22}, expect: 517.32 kN, source: "Zar Ni (2022), Tables 16 and 17"}
  - check: torque-pretension
    clause: 4.1.5
    title: The specified torque gives the pretension aimed at, and stays within yield
    applies: given(M_specified)
    unit: MPa
    require: sigma_target <= F_M / A_s <= sigma_y
    examples:
      - {given: {sigma_target: 401.4 MPa, F_M: 2251 kN, A_s: 4894 mm2, sigma_y: 642 MPa, M_specified: given}, expect: pass, utilisation: 0.872702, source: model-computed}
      - {given: {sigma_target: 390.7 MPa, F_M: 1926 kN, A_s: 4944 mm2, sigma_y: 556.8 MPa, M_specified: given}, expect: fail, utilisation: 1.00292, source: model-computed}
