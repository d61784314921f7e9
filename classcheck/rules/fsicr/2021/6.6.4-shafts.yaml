id: shaft-strength
title: Strength of the shafts
for_each: shaft_lines.*.shafts.*
clauses:
  "6.6.4": Shaft line
  "6.6.4.1": Shafts under the blade failure load
inputs:
  kind: {from: kind}
  d_o: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  alpha_t: {from: stress_concentration}
rules:
  - value: A_shaft
    clause: 6.6.4
    title: Area of the shaft's section
    unit: mm2
    formula: pi/4 * (d_o**2 - d_i**2)
    examples:
      - {given: {d_o: 332.2 mm, d_i: 0 mm}, expect: 86674.1 mm2, source: model-computed}

  - value: W_shaft
    clause: 6.6.4
    title: Section modulus of the shaft in bending; that in torsion is twice as much
    unit: cm3
    formula: pi/32 * (d_o**4 - d_i**4) / d_o
    examples:
      - {given: {d_o: 277.1 mm, d_i: 0 mm}, expect: 2088.86 cm3, source: model-computed}

  - value: M_ex_forward
    clause: 6.6.4.1
    title: Bending moment from the blade failure load in a shaft other than the propeller shaft
    note: >-
      The clause gives no formula. Unless it is stated, the moment of F_ex at 0.8R falls as IACS UR I3 6.5.2.1 has it: in a
      straight line to 25 % at the second bearing, and to nothing at the third.
    applies: kind != 'propeller shaft'
    unit: kNm
    from: blade_failure_moment
    inputs:
      x: {from: bearing_position}
    cases:
      - when: x <= 2
        formula: F_ex * 0.8 * D/2 * (1 - 0.75 * (x - 1))
      - formula: F_ex * 0.8 * D/2 * max(0.25 * (3 - x), 0)
    examples:
      - {given: {x: 2.144, F_ex: 1740 kN, D: 4.237 m, kind: thrust shaft}, expect: 631.076 kNm, source: model-computed}
      - {given: {x: 1.956, F_ex: 1728 kN, D: 3.848 m}, expect: 752.706 kNm, source: model-computed}
      - {given: {x: 2.627, F_ex: 1811 kN, D: 3.975 m}, expect: 268.512 kNm, source: model-computed}

  - value: M_ex
    clause: 6.6.4.1
    title: Bending moment in the shaft from the blade failure load, which is F_ex at 0.8R for a propeller shaft
    unit: kNm
    cases:
      - when: kind == 'propeller shaft'
        formula: F_ex * 0.8 * D/2
      - formula: M_ex_forward
    examples:
      - {given: {kind: propeller shaft, F_ex: 1207 kN, D: 2.583 m}, expect: 1247.07 kNm, source: model-computed}
      - {given: {kind: intermediate shaft, M_ex_forward: 567.9 kNm}, expect: 567.9 kNm, source: model-computed}
      - {given: {kind: thrust shaft, M_ex_forward: 492.2 kNm}, expect: 492.2 kNm, source: model-computed}

  - value: M_ice
    clause: 6.6.4
    title: Bending moment in the shaft from the larger blade force F, with the same arm as the blade failure load
    unit: kNm
    formula: M_ex * F_max / F_ex
    examples:
      - {given: {M_ex: 9780 kNm, F_max: 846.5 kN, F_ex: 4603 kN}, expect: 1798.56 kNm, source: model-computed}

  - value: sigma_shaft
    clause: 6.6.4
    title: Nominal von Mises stress in the shaft with M_ice, the design thrust and the peak torque acting together
    note: >-
      The clause gives no formula. This is beam theory; the result of an analysis may replace it. The thrust does not pass
      through a gear.
    unit: MPa
    substantiable: yes
    cases:
      - when: beyond_gear
        formula: sqrt((M_ice/W_shaft)**2 + 3 * (Q_peak / (2*W_shaft))**2)
      - formula: sqrt((M_ice/W_shaft + T_r/A_shaft)**2 + 3 * (Q_peak / (2*W_shaft))**2)
    examples:
      - {given: {beyond_gear: yes, M_ice: 2023 kNm, W_shaft: 34500 cm3, Q_peak: 2881 kNm}, expect: 93.1046 MPa, source: model-computed}
      - {given: {beyond_gear: no, M_ice: 319.1 kNm, W_shaft: 3296 cm3, Q_peak: 249.3 kNm, T_r: 798.7 kN, A_shaft: 81970 mm2}, expect: 125.081 MPa, source: model-computed}

  - check: shaft-extreme-load
    clause: 6.6.4
    title: Stress in the shaft under the largest ice loads, with a safety factor of 1.3
    valid: sigma_shaft > 0 [MPa]
    unit: MPa
    require: sigma_shaft <= sigma_y / 1.3
    examples:
      - {given: {sigma_y: 555.9 MPa, sigma_shaft: 422 MPa}, expect: pass, utilisation: 0.986868, source: model-computed}
      - {given: {sigma_y: 555.9 MPa, sigma_shaft: 433.1 MPa}, expect: fail, utilisation: 1.01283, source: model-computed}

  - check: shaft-notch
    clause: 6.6.4
    title: The peak torque does not yield the shaft at its notch
    note: The clause says nothing of notches. IACS UR I3 6.5.2.2 and DNVGL-CG-0041 App.A both set this limit.
    applies: given(alpha_t)
    unit: MPa
    require: alpha_t * Q_peak / (2*W_shaft) <= sigma_y / sqrt(3)
    examples:
      - {given: {alpha_t: 8.18, Q_peak: 712.7 kNm, W_shaft: 11240 cm3, sigma_y: 455.3 MPa}, expect: pass, utilisation: 0.986567, source: model-computed}
      - {given: {alpha_t: 8.395, Q_peak: 712.7 kNm, W_shaft: 11240 cm3, sigma_y: 455.3 MPa}, expect: fail, utilisation: 1.0125, source: model-computed}

  - value: sigma_shaft_ex
    clause: 6.6.4.1
    title: Nominal stress in the shaft from M_ex and from the blade failure load as an axial force
    note: >-
      The clause gives no formula. The load is taken parallel to the shaft: turning it trades bending for torsion, which
      weighs less in the von Mises stress. The result of an analysis may replace this figure.
    unit: MPa
    substantiable: yes
    cases:
      - when: beyond_gear
        formula: M_ex/W_shaft
      - formula: M_ex/W_shaft + F_ex/A_shaft
    examples:
      - {given: {beyond_gear: yes, M_ex: 9270 kNm, W_shaft: 31880 cm3}, expect: 290.778 MPa, source: model-computed}
      - {given: {beyond_gear: no, M_ex: 10610 kNm, W_shaft: 34750 cm3, F_ex: 4349 kN, A_shaft: 411300 mm2}, expect: 315.898 MPa, source: model-computed}

  - check: shaft-blade-failure
    clause: 6.6.4.1
    also: [6.6.4]
    title: Stress in the shaft when a blade fails, against yield
    valid: sigma_shaft_ex > 0 [MPa]
    unit: MPa
    require: sigma_shaft_ex <= sigma_y / 1.0
    examples:
      - {given: {sigma_y: 394.4 MPa, sigma_shaft_ex: 389.3 MPa}, expect: pass, utilisation: 0.987069, source: model-computed}
      - {given: {sigma_y: 239.5 MPa, sigma_shaft_ex: 258 MPa}, expect: fail, utilisation: 1.07724, source: model-computed}

  - value: Q_running
    clause: 6.6.4.1
    title: Torque in the running shaft; its mean torque, or the propeller's where the design gives no speed for it
    unit: kNm
    inputs:
      link: {from: model_link}
      u_given: {from: speed_ratio}
    formula: Q_mean if given(link) or given(u_given) else Q_n
    examples:
      - {given: {u_given: given, Q_mean: 1411 kNm, Q_n: 1207 kNm}, expect: 1411 kNm, source: model-computed}

  - check: shaft-blade-failure-running
    clause: 6.6.4.1
    also: [6.6.4]
    title: Stress in the shaft when a blade fails, with the running torque added, against yield
    applies: sigma_shaft_ex <= sigma_y
    unit: MPa
    require: sqrt(sigma_shaft_ex**2 + 3 * (Q_running / (2*W_shaft))**2) <= sigma_y / 1.0
    on_failure: review
    caution: The shaft passes only without its running torque. Strengthen it, or agree with the society that the torque is left out.
    doubts:
      - >-
        Axial load and torsion count only where significant, which the clause does not define. The axial stress is always
        added. The row goes to review where the running torque decides the verdict.
    examples:
      - {given: {sigma_shaft_ex: 303.8 MPa, Q_running: 4581 kNm, W_shaft: 11710 cm3, sigma_y: 458.5 MPa}, expect: pass, utilisation: 0.992486, source: model-computed}
      - {given: {sigma_shaft_ex: 303.8 MPa, Q_running: 4702 kNm, W_shaft: 11710 cm3, sigma_y: 458.5 MPa}, expect: review, utilisation: 1.0071, source: model-computed}

  - value: carries_propeller
    clause: 6.6.4
    title: The shaft is a propeller shaft
    type: flag
    formula: kind == 'propeller shaft'
    examples:
      - {given: {kind: propeller shaft}, expect: yes, source: model-computed}
      - {given: {kind: intermediate shaft}, expect: no, source: model-computed}
      - {given: {kind: thrust shaft}, expect: no, source: model-computed}
