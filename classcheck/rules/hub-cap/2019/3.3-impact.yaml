id: impact
title: Impact load
for_each: shaft_lines.*.propeller.hub_cap
if_absent: not-applicable
applies: impact_exposure
clauses:
  "3.3": Impact load
  "3.3.1": The load
  "3.3.2": Stress in the shell
  "3.3.3": Slip of the flange
  "3.3.4": Stress in the bolts
  "3.3.5": Deflection
inputs:
  D: {from: diameter, unit: m}
  L: {from: length, unit: m}
  t: {from: thickness, unit: mm}
  E: {from: material.elastic_modulus, unit: GPa}
  sigma_y: {from: material.yield_strength, unit: MPa}
  N: {from: bolts.count}
  F_pr: {from: bolts.preload, unit: kN}
  sigma_b: {from: bolts.material.yield_strength, unit: MPa}
  stress_ratio: {use: "FE_stress[impact]"}
  force_ratio: {use: "FE_force[impact]"}
  deflection_ratio: {use: "FE_deflection[impact]"}
rules:
  - value: F_imp
    clause: 3.3.1
    title: Lateral force of an impact at the free end
    from: impact_force
    unit: kN
    formula: 75
    examples:
      - {given: {}, expect: 75.0000 kN, source: model-computed}
  - value: M_imp
    clause: 3.3.2
    title: Bending moment at the flange under impact
    unit: kNm
    formula: F_imp * L
    examples:
      - {given: {F_imp: 75.07 kN, L: 2.355 m}, expect: 176.790 kNm, source: model-computed}
  - value: sigma_imp
    clause: 3.3.2
    title: Bending stress in the shell under impact
    unit: MPa
    formula: M_imp / I * D/2
    examples:
      - {given: {D: 0.7 m, L: 1 m, t: 10 mm, F_imp: 75 kN}, expect: 19.5 MPa, source: "Karlstad thesis (2019), Table 4.13"}
      - {given: {D: 1.6 m, L: 2 m, t: 10 mm, F_imp: 75 kN}, expect: 7.5 MPa, source: "Karlstad thesis (2019), Table 4.16"}
      - {given: {D: 2.4 m, L: 3 m, t: 10 mm, F_imp: 75 kN}, expect: 5.0 MPa, source: "Karlstad thesis (2019), Table 4.19"}
  - value: L_imp_stress
    clause: 3.3.2
    title: Greatest length before the shell yields under impact
    unit: m
    formula: pi * t * sigma_y * D**2 / (4 * F_imp)
    examples:
      - {given: {t: 9.774 mm, sigma_y: 199.5 MPa, D: 1.359 m, F_imp: 81.95 kN}, expect: 34.5140 m, source: model-computed}
  - check: impact-stress
    clause: 3.3.2
    title: Stress in the shell under impact
    unit: MPa
    require: sigma_imp <= sigma_y
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {sigma_imp: 1.877 MPa, sigma_y: 421.1 MPa}, expect: pass, utilisation: 0.00445737, source: model-computed}
      - {given: {sigma_imp: 205.4 MPa, sigma_y: 202.9 MPa}, expect: fail, utilisation: 1.01232, source: model-computed}
  - check: impact-slip
    clause: 3.3.3
    title: Friction against slip of the flange under impact
    unit: kN
    require: F_fr > F_imp
    caution: &bolts >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the bolt force
      at this diameter: {force_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {F_fr: 153.6 kN, F_imp: 82.01 kN}, expect: pass, utilisation: 0.533919, source: model-computed}
      - {given: {F_fr: 81.87 kN, F_imp: 82.93 kN}, expect: fail, utilisation: 1.01295, source: model-computed}
  - value: F_b_imp
    clause: 3.3.4
    title: External load on the worst bolt under impact, without preload
    unit: kN
    formula: 4 * M_imp / (N * D_bolts)
    examples:
      - {given: {D: 0.7 m, D_bolts: 0.7 m, L: 1 m, F_imp: 75 kN, N: 15}, expect: 28.571 kN, source: "Karlstad thesis (2019), Table 4.13"}
      - {given: {D: 1.6 m, D_bolts: 1.6 m, L: 2 m, F_imp: 75 kN, N: 15}, expect: 25.000 kN, source: "Karlstad thesis (2019), Table 4.16"}
      - {given: {D: 2.4 m, D_bolts: 2.4 m, L: 3 m, F_imp: 75 kN, N: 15}, expect: 25.000 kN, source: "Karlstad thesis (2019), Table 4.19"}
  - value: F_tot_imp
    like: hub-cap@2019/F_tot_vib
    with: {F_b_vib: F_b_imp}
    clause: 3.3.4
    title: Tension in that bolt, with preload; the whole external load once the joint has opened
    examples:
      - {given: {F_pr: 70.63 kN, F_b_imp: 27.51 kN, c_ratio: 9.413}, expect: 73.2719 kN, source: model-computed}
  - value: sigma_e_imp
    like: hub-cap@2019/sigma_e_vib
    with: {F_tot_vib: F_tot_imp, T_vib: F_imp}
    clause: 3.3.4
    title: Von Mises stress in that bolt, on its stress area, with an equal share of the shear force
    examples:
      - {given: {F_tot_imp: 71.37 kN, F_imp: 76.54 kN, N: 16, A_b: 160.2 mm2}, expect: 448.498 MPa, source: model-computed}
  - value: F_allowed_imp
    clause: 3.3.4
    title: Tension at which a bolt yields while it carries its share of the impact in shear; 0 if shear alone yields it
    unit: kN
    formula: sqrt(max(F_yield**2 - 3 * (F_imp / N)**2, (0 [kN])**2))
    examples:
      - {given: {F_yield: 110.2 kN, F_imp: 75.84 kN, N: 16}, expect: 109.894 kN, source: model-computed}
      - {given: {F_yield: 0 kN, F_imp: 80.03 kN, N: 28}, expect: 0.00000 kN, source: model-computed}
  - value: L_imp_bolts
    clause: 3.3.4
    title: Greatest length before a bolt yields under impact, in a closed or an open joint; never below 0
    unit: m
    formula: max(min((F_allowed_imp - F_pr) * (1 + c_ratio), F_allowed_imp), 0 [kN]) * N * D_bolts / (4 * F_imp)
    errata:
      - printed: the bolt takes 1/8.66 of the external load, however great (Eq. 3.65)
        applied: the lesser of that length and the one for an open joint
        reason: By the thesis' 2.3 the clamping force can fall to zero. From then on the bolt alone carries the load.
        unsafe: yes
    examples:
      - {given: {F_allowed_imp: 232.1 kN, F_pr: 129.5 kN, c_ratio: 6.3, N: 36, D_bolts: 2.353 m, F_imp: 119.5 kN}, expect: 41.1312 m, source: model-computed}
      - {given: {F_allowed_imp: 0 kN, F_pr: 111.9 kN, c_ratio: 6.057, N: 28, D_bolts: 1.215 m, F_imp: 78.45 kN}, expect: 0.00000 m, source: model-computed}
      - {given: {F_allowed_imp: 164.3 kN, F_pr: 143.1 kN, c_ratio: 5.99, N: 26, D_bolts: 1.436 m, F_imp: 92.88 kN}, expect: 14.8922 m, source: model-computed}
  - check: impact-bolts
    clause: 3.3.4
    title: Stress in the bolts under impact
    unit: MPa
    require: sigma_e_imp <= sigma_b
    caution: *bolts
    examples:
      - {given: {sigma_e_imp: 514.8 MPa, sigma_b: 573.6 MPa}, expect: pass, utilisation: 0.897490, source: model-computed}
      - {given: {sigma_e_imp: 514.8 MPa, sigma_b: 508.1 MPa}, expect: fail, utilisation: 1.01319, source: model-computed}
  - value: w_imp
    clause: 3.3.5
    title: Deflection of the free end under impact
    unit: mm
    formula: F_imp * L**3 / (3 * E * I)
    examples:
      - {given: {D: 0.7 m, L: 1 m, t: 10 mm, F_imp: 75 kN, E: 200 GPa}, expect: 0.0928 mm, source: "Karlstad thesis (2019), Table 4.13"}
      - {given: {D: 1.6 m, L: 2 m, t: 10 mm, F_imp: 75 kN, E: 200 GPa}, expect: 0.0622 mm, source: "Karlstad thesis (2019), Table 4.16"}
      - {given: {D: 2.4 m, L: 3 m, t: 10 mm, F_imp: 75 kN, E: 200 GPa}, expect: 0.0622 mm, source: "Karlstad thesis (2019), Table 4.19"}
  - value: L_imp_deflection
    clause: 3.3.5
    title: Greatest length for the allowed deflection under impact
    unit: m
    formula: D * cbrt(3 * pi * E * t * w_max / (8 * F_imp))
    examples:
      - {given: {D: 1.527 m, E: 220.4 GPa, t: 10.87 mm, w_max: 0.8196 mm, F_imp: 89.88 kN}, expect: 4.50844 m, source: model-computed}
  - check: impact-deflection
    clause: 3.3.5
    title: Deflection under impact
    unit: mm
    require: w_imp <= w_max
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the deflection
      at this diameter: {deflection_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {w_imp: 0.009338 mm, w_max: 0.7224 mm}, expect: pass, utilisation: 0.0129264, source: model-computed}
      - {given: {w_imp: 0.06087 mm, w_max: 0.06008 mm}, expect: fail, utilisation: 1.01315, source: model-computed}
