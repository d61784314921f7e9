id: vibration
title: Vibration load
for_each: shaft_lines.*.propeller.hub_cap
if_absent: not-applicable
clauses:
  "3.2": Vibration load
  "3.2.1": The load
  "3.2.2": Stress in the shell
  "3.2.3": Fatigue of the weld
  "3.2.4": Slip of the flange
  "3.2.5": Stress in the bolts
  "3.2.6": Deflection
inputs:
  D: {from: diameter, unit: m}
  L: {from: length, unit: m}
  t: {from: thickness, unit: mm}
  E: {from: material.elastic_modulus, unit: GPa}
  sigma_y: {from: material.yield_strength, unit: MPa}
  N: {from: bolts.count}
  F_pr: {from: bolts.preload, unit: kN}
  sigma_b: {from: bolts.material.yield_strength, unit: MPa}
  rho_hc: {from: material.density, unit: kg/m3}
  a_fatigue: {from: fatigue_acceleration, unit: m/s2}
  n: {from: shaft_lines.*.speed, unit: rpm}
  Z: {from: shaft_lines.*.propeller.blades}
  stress_ratio: {use: "FE_stress[vibration]"}
  force_ratio: {use: "FE_force[vibration]"}
  deflection_ratio: {use: "FE_deflection[vibration]"}
rules:
  - value: a
    clause: 3.2.1
    also: [3.5.1]
    title: Greatest lateral acceleration
    from: peak_acceleration
    unit: m/s2
    formula: 50
    examples:
      - {given: {}, expect: 50.0000 m/s2, source: model-computed}
  - value: rho_w
    clause: 3.2.1
    title: Density of the water in the cap
    from: water_density
    unit: kg/m3
    formula: 1030
    examples:
      - {given: {}, expect: 1030.00 kg/m3, source: model-computed}
  - value: m_cap
    clause: 3.2.1
    title: Mass per length of the shell and the water in it
    unit: kg/m
    formula: rho_hc*pi*D*t + rho_w*pi*D**2/4
    doubts:
      - The water around the cap moves with it too, and is left out. That is on the unsafe side.
    examples:
      - {given: {rho_hc: 8960 kg/m3, D: 2.217 m, t: 20.97 mm, rho_w: 1038 kg/m3}, expect: 5315.64 kg/m, source: model-computed}
  - value: q_vib
    clause: 3.2.1
    title: Line load at the greatest acceleration
    unit: kN/m
    formula: m_cap * a
    examples:
      - {given: {m_cap: 1806 kg/m, a: 51.89 m/s2}, expect: 93.7133 kN/m, source: model-computed}
  - value: T_vib
    clause: 3.2.4
    title: Shear force at the flange in vibration
    unit: kN
    formula: q_vib * L
    examples:
      - {given: {q_vib: 16.31 kN/m, L: 0.6735 m}, expect: 10.9848 kN, source: model-computed}
  - value: M_vib
    clause: 3.2.2
    title: Bending moment at the flange in vibration
    unit: kNm
    formula: q_vib * L**2 / 2
    examples:
      - {given: {q_vib: 110.3 kN/m, L: 1.523 m}, expect: 127.922 kNm, source: model-computed}
  - value: sigma_vib
    clause: 3.2.2
    title: Bending stress in the shell in vibration
    unit: MPa
    formula: M_vib / I * D/2
    examples:
      - {given: {D: 0.7 m, L: 1 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3}, expect: 3.7 MPa, source: "Karlstad thesis (2019), Table 4.12"}
      - {given: {D: 1.6 m, L: 2 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3}, expect: 12.3 MPa, source: "Karlstad thesis (2019), Table 4.15"}
      - {given: {D: 2.4 m, L: 3 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3}, expect: 26.1 MPa, source: "Karlstad thesis (2019), Table 4.18"}
  - value: L_vib_stress
    clause: 3.2.2
    title: Greatest length before the shell yields in vibration
    unit: m
    formula: sqrt(4 * I * sigma_y / (q_vib * D))
    examples:
      - {given: {I: 0.01762 m4, sigma_y: 216 MPa, q_vib: 138.5 kN/m, D: 1.789 m}, expect: 7.83844 m, source: model-computed}
  - check: vibration-stress
    clause: 3.2.2
    title: Stress in the shell in vibration
    unit: MPa
    require: sigma_vib <= sigma_y
    caution: &shell >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {sigma_vib: 1.839 MPa, sigma_y: 198.6 MPa}, expect: pass, utilisation: 0.00925982, source: model-computed}
      - {given: {sigma_vib: 12.74 MPa, sigma_y: 12.58 MPa}, expect: fail, utilisation: 1.01272, source: model-computed}
  - value: years
    clause: 3.2.3
    also: ["3"]
    title: Service life in years
    from: service_years
    formula: 40
    examples:
      - {given: {}, expect: 40.0000, source: model-computed}
  - value: share
    clause: 3.2.3
    title: Share of that life in which the shaft turns
    from: running_share
    unit: "%"
    formula: 100
    examples:
      - {given: {}, expect: 100.000 %, source: model-computed}
  - value: N_hc
    clause: 3.2.3
    title: Number of load cycles, one for each blade passing
    formula: n * Z * 24 [h] * 365 * years * share
    examples:
      - {given: {n: 150 rpm, Z: 4, years: 40, share: 100 %}, expect: 1.26e10, source: "Karlstad thesis (2019), Eq. 3.40"}
  - value: sigma_fatigue
    clause: 3.2.3
    title: Stress amplitude at the weld, at the acceleration for fatigue
    note: The thesis does not give this acceleration, so the design must.
    unit: MPa
    formula: m_cap * a_fatigue * L**2 / 2 / I * D/2
    examples:
      - {given: {m_cap: 368.1 kg/m, a_fatigue: 27.65 m/s2, L: 0.58 m, I: 0.0005682 m4, D: 0.5089 m}, expect: 0.766634 MPa, source: model-computed}
  - value: sigma_fatigue_max
    clause: 3.2.3
    title: Stress amplitude that the weld can bear, half its design range
    unit: MPa
    formula: Delta_sigma_fd / 2
    examples:
      - {given: {Delta_sigma_fd: 26.6 MPa}, expect: 13.3 MPa, source: "Karlstad thesis (2019), Eq. 3.45"}
  - value: L_vib_fatigue
    clause: 3.2.3
    title: Greatest length before the weld fails in fatigue
    unit: m
    formula: sqrt(4 * I * sigma_fatigue_max / (m_cap * a_fatigue * D))
    examples:
      - {given: {I: 0.01161 m4, sigma_fatigue_max: 18.78 MPa, m_cap: 2127 kg/m, a_fatigue: 16.51 m/s2, D: 1.465 m}, expect: 4.11735 m, source: model-computed}
  - check: weld-fatigue
    clause: 3.2.3
    title: Fatigue of the flange weld
    unit: MPa
    require: sigma_fatigue <= sigma_fatigue_max
    caution: *shell
    examples:
      - {given: {sigma_fatigue: 1.554 MPa, sigma_fatigue_max: 33.82 MPa}, expect: pass, utilisation: 0.0459491, source: model-computed}
      - {given: {sigma_fatigue: 5.154 MPa, sigma_fatigue_max: 5.088 MPa}, expect: fail, utilisation: 1.01297, source: model-computed}
  - value: L_vib_slip
    clause: 3.2.4
    title: Greatest length before the flange slips in vibration
    unit: m
    formula: F_fr / q_vib
    examples:
      - {given: {F_fr: 754.4 kN, q_vib: 186.6 kN/m}, expect: 4.04287 m, source: model-computed}
  - check: vibration-slip
    clause: 3.2.4
    title: Length against slip of the flange in vibration
    unit: m
    require: L < L_vib_slip
    caution: &bolts >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the bolt force
      at this diameter: {force_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {L: 1.893 m, L_vib_slip: 1.276 m}, expect: fail, utilisation: 1.48354, source: model-computed}
      - {given: {L: 0.6119 m, L_vib_slip: 5.723 m}, expect: pass, utilisation: 0.106919, source: model-computed}
  - value: F_b_vib
    clause: 3.2.5
    also: [3.1.2]
    title: External load on the worst bolt in vibration, without preload
    unit: kN
    formula: 4 * M_vib / (N * D_bolts)
    examples:
      - {given: {D: 0.7 m, D_bolts: 0.7 m, L: 1 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3, N: 15}, expect: 5.419 kN, source: "Karlstad thesis (2019), Table 4.12"}
      - {given: {D: 1.6 m, D_bolts: 1.6 m, L: 2 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3, N: 15}, expect: 41.092 kN, source: "Karlstad thesis (2019), Table 4.15"}
      - {given: {D: 2.4 m, D_bolts: 2.4 m, L: 3 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3, N: 15}, expect: 131.287 kN, source: "Karlstad thesis (2019), Table 4.18"}
  - value: F_tot_vib
    clause: 3.2.5
    also: [3.1.2]
    title: Tension in that bolt, with preload; the whole external load once the joint has opened
    unit: kN
    formula: max(F_pr + F_b_vib / (1 + c_ratio), F_b_vib)
    errata:
      - &open-joint
        printed: the bolt takes 1/8.66 of the external load, however great (Eq. 3.24)
        applied: the greater of that tension and the external load itself
        reason: By the thesis' 2.3 the clamping force can fall to zero. From then on the bolt alone carries the load.
        unsafe: yes
    examples:
      - {given: {F_pr: 82.22 kN, F_b_vib: 36.87 kN, c_ratio: 9.157}, expect: 85.8500 kN, source: model-computed}
  - value: sigma_e_vib
    clause: 3.2.5
    also: [3.1.2]
    title: Von Mises stress in that bolt, on its stress area, with an equal share of the shear force
    unit: MPa
    formula: sqrt(F_tot_vib**2 + 3 * (T_vib / N)**2) / A_b
    errata:
      - printed: the nominal area of the bolt in Eq. 3.25 to 3.27
        applied: the stress area of Eq. 2.37
        reason: A bolt yields in its thread. For M16 the nominal area is 28 % greater.
        unsafe: yes
    examples:
      - {given: {F_tot_vib: 106.9 kN, T_vib: 137.7 kN, N: 28, A_b: 228.5 mm2}, expect: 469.317 MPa, source: model-computed}
  - value: k_bolt
    clause: 3.2.5
    title: External load on the worst bolt in vibration, over the length squared
    unit: kN/m2
    formula: 2 * q_vib / (N * D_bolts)
    examples:
      - {given: {q_vib: 94.56 kN/m, N: 28, D_bolts: 1.368 m}, expect: 4.93734 kN/m2, source: model-computed}
  - value: L_vib_closed
    clause: 3.2.5
    title: Length at which that bolt would yield if the joint stayed closed; 0 if the preload alone yields it
    note: The positive root of Eq. 3.51, which is a quadratic in L².
    unit: m
    cases:
      - when: F_pr < F_yield
        formula: >-
          sqrt(2 * (F_yield**2 - F_pr**2) / (2*F_pr*k_bolt/(1 + c_ratio) + 3*(q_vib/N)**2
          + sqrt((2*F_pr*k_bolt/(1 + c_ratio) + 3*(q_vib/N)**2)**2 + 4*(k_bolt/(1 + c_ratio))**2 * (F_yield**2 - F_pr**2))))
      - formula: 0
    errata:
      - printed: a closed form with rounded constants (Eq. 3.52)
        applied: the exact root of Eq. 3.51
        reason: The constants hold for one density and one stiffness ratio only.
        unsafe: no
    examples:
      - {given: {F_pr: 161.5 kN, F_yield: 237.4 kN, k_bolt: 5.03 kN/m2, c_ratio: 5.234, q_vib: 206.3 kN/m, N: 34}, expect: 8.50866 m, source: model-computed}
      - {given: {F_pr: 70.34 kN, F_yield: 69.43 kN}, expect: 0.00000 m, source: model-computed}
  - value: L_vib_open
    clause: 3.2.5
    title: Length at which that bolt would yield in an open joint
    unit: m
    formula: sqrt(2 * F_yield**2 / (3*(q_vib/N)**2 + sqrt(9*(q_vib/N)**4 + 4 * k_bolt**2 * F_yield**2)))
    errata: [*open-joint]
    examples:
      - {given: {F_yield: 108.7 kN, q_vib: 131.2 kN/m, N: 15, k_bolt: 10.96 kN/m2}, expect: 3.00141 m, source: model-computed}
  - value: L_vib_bolts
    clause: 3.2.5
    title: Greatest length before a bolt yields in vibration
    unit: m
    formula: min(L_vib_closed, L_vib_open)
    examples:
      - {given: {L_vib_closed: 3.501 m, L_vib_open: 2.887 m}, expect: 2.88700 m, source: model-computed}
  - check: vibration-bolts
    clause: 3.2.5
    title: Stress in the bolts in vibration
    unit: MPa
    require: sigma_e_vib <= sigma_b
    caution: *bolts
    examples:
      - {given: {sigma_e_vib: 499.6 MPa, sigma_b: 631.5 MPa}, expect: pass, utilisation: 0.791132, source: model-computed}
      - {given: {sigma_e_vib: 589.9 MPa, sigma_b: 582.4 MPa}, expect: fail, utilisation: 1.01288, source: model-computed}
  - value: w_vib
    clause: 3.2.6
    title: Deflection of the free end in vibration
    unit: mm
    formula: q_vib * L**4 / (8 * E * I)
    examples:
      - {given: {D: 0.7 m, L: 1 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3, E: 200 GPa}, expect: 0.0132 mm, source: "Karlstad thesis (2019), Table 4.12"}
      - {given: {D: 1.6 m, L: 2 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3, E: 200 GPa}, expect: 0.0766 mm, source: "Karlstad thesis (2019), Table 4.15"}
      - {given: {D: 2.4 m, L: 3 m, t: 10 mm, a: 50 m/s2, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3, E: 200 GPa}, expect: 0.2449 mm, source: "Karlstad thesis (2019), Table 4.18"}
  - value: L_vib_deflection
    clause: 3.2.6
    title: Greatest length for the allowed deflection in vibration
    unit: m
    formula: (8 * E * I * w_max / q_vib)**(1/4)
    examples:
      - {given: {E: 213.2 GPa, I: 0.01591 m4, w_max: 0.8865 mm, q_vib: 126.7 kN/m}, expect: 3.71204 m, source: model-computed}
  - check: vibration-deflection
    clause: 3.2.6
    title: Deflection in vibration
    unit: mm
    require: w_vib <= w_max
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the deflection
      at this diameter: {deflection_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {w_vib: 0.02376 mm, w_max: 1.014 mm}, expect: pass, utilisation: 0.0234320, source: model-computed}
      - {given: {w_vib: 1.075 mm, w_max: 1.061 mm}, expect: fail, utilisation: 1.01320, source: model-computed}
