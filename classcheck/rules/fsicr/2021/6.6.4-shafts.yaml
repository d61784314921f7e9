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

  - value: M_ex
    clause: 6.6.4.1
    title: Bending moment in the shaft from the blade failure load, F_ex at 0.8R for a propeller shaft and else as given
    unit: kNm
    inputs:
      M_given: {from: blade_failure_moment, unit: kNm}
    cases:
      - when: kind == 'propeller shaft'
        formula: F_ex * 0.8 * D/2
      - formula: M_given
    examples:
      - {given: {kind: propeller shaft, F_ex: 3904 kN, D: 6.445 m}, expect: 10064.5 kNm, source: model-computed}
      - {given: {kind: intermediate shaft, M_given: 13120 kNm}, expect: 13120.0 kNm, source: model-computed}
      - {given: {kind: thrust shaft, M_given: 13190 kNm}, expect: 13190.0 kNm, source: model-computed}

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
    note: The clause gives no formula. This is beam theory; the result of an analysis may replace it.
    unit: MPa
    substantiable: yes
    formula: sqrt((M_ice/W_shaft + T_r/A_shaft)**2 + 3 * (Q_peak / (2*W_shaft))**2)
    examples:
      - {given: {M_ice: 352.8 kNm, W_shaft: 2987 cm3, T_r: 979.5 kN, A_shaft: 75730 mm2, Q_peak: 238.5 kNm}, expect: 148.171 MPa, source: model-computed}

  - check: shaft-extreme-load
    clause: 6.6.4
    title: Stress in the shaft under the largest ice loads, with a safety factor of 1.3
    valid: sigma_shaft > 0 [MPa]
    unit: MPa
    require: sigma_shaft <= sigma_y / 1.3
    examples:
      - {given: {sigma_y: 555.9 MPa, sigma_shaft: 422 MPa}, expect: pass, utilisation: 0.986868, source: model-computed}
      - {given: {sigma_y: 555.9 MPa, sigma_shaft: 433.1 MPa}, expect: fail, utilisation: 1.01283, source: model-computed}

  - check: shaft-fatigue
    clause: 6.6.4
    title: Safety of the shaft against fatigue, by analysis
    inputs:
      S_fat: {from: ice_fatigue_safety}
    require: S_fat >= 1.5
    examples:
      - {given: {S_fat: 1.638}, expect: pass, utilisation: 0.915751, source: model-computed}
      - {given: {S_fat: 1.493}, expect: fail, utilisation: 1.00469, source: model-computed}

  - value: sigma_shaft_ex
    clause: 6.6.4.1
    title: Nominal stress in the shaft from M_ex and from the blade failure load as an axial force
    note: >-
      The clause gives no formula. The load is taken parallel to the shaft: turning it trades bending for torsion, which
      weighs less in the von Mises stress. The result of an analysis may replace this figure.
    unit: MPa
    substantiable: yes
    formula: M_ex/W_shaft + F_ex/A_shaft
    doubts:
      - >-
        Axial load and torsion count only where significant, which the clause does not define. The axial stress, a few
        per cent, is always added, which is the safe side. The engine's torque is not.
    examples:
      - {given: {M_ex: 9143 kNm, W_shaft: 35060 cm3, F_ex: 3862 kN, A_shaft: 354300 mm2}, expect: 271.682 MPa, source: model-computed}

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
  - value: carries_propeller
    clause: 6.6.4
    title: The shaft is a propeller shaft
    type: flag
    formula: kind == 'propeller shaft'
    examples:
      - {given: {kind: propeller shaft}, expect: yes, source: model-computed}
      - {given: {kind: intermediate shaft}, expect: no, source: model-computed}
      - {given: {kind: thrust shaft}, expect: no, source: model-computed}
