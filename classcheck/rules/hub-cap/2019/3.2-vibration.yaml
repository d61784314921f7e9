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
  - value: rho_w
    clause: 3.2.1
    title: Density of the water in the cap
    from: water_density
    unit: kg/m3
    formula: 1030
  - value: m_cap
    clause: 3.2.1
    title: Mass per length of the shell and the water in it
    unit: kg/m
    formula: rho_hc*pi*D*t + rho_w*pi*D**2/4
    doubts:
      - The water around the cap moves with it too, and is left out. That is on the unsafe side.
  - value: q_vib
    clause: 3.2.1
    title: Line load at the greatest acceleration
    unit: kN/m
    formula: m_cap * a
  - value: T_vib
    clause: 3.2.4
    title: Shear force at the flange in vibration
    unit: kN
    formula: q_vib * L
  - value: M_vib
    clause: 3.2.2
    title: Bending moment at the flange in vibration
    unit: kNm
    formula: q_vib * L**2 / 2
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
  - check: vibration-stress
    clause: 3.2.2
    title: Stress in the shell in vibration
    unit: MPa
    require: sigma_vib <= sigma_y
    caution: &shell >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
  - value: years
    clause: 3.2.3
    also: ["3"]
    title: Service life in years
    from: service_years
    formula: 40
  - value: share
    clause: 3.2.3
    title: Share of that life in which the shaft turns
    from: running_share
    unit: "%"
    formula: 100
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
  - check: weld-fatigue
    clause: 3.2.3
    title: Fatigue of the flange weld
    unit: MPa
    require: sigma_fatigue <= sigma_fatigue_max
    caution: *shell
  - value: L_vib_slip
    clause: 3.2.4
    title: Greatest length before the flange slips in vibration
    unit: m
    formula: F_fr / q_vib
  - check: vibration-slip
    clause: 3.2.4
    title: Length against slip of the flange in vibration
    unit: m
    require: L < L_vib_slip
    caution: &bolts >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the bolt force
      at this diameter: {force_ratio}. The ratio is not known outside 0.7 to 2.4 m.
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
  - value: k_bolt
    clause: 3.2.5
    title: External load on the worst bolt in vibration, over the length squared
    unit: kN/m2
    formula: 2 * q_vib / (N * D_bolts)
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
  - value: L_vib_open
    clause: 3.2.5
    title: Length at which that bolt would yield in an open joint
    unit: m
    formula: sqrt(2 * F_yield**2 / (3*(q_vib/N)**2 + sqrt(9*(q_vib/N)**4 + 4 * k_bolt**2 * F_yield**2)))
    errata: [*open-joint]
  - value: L_vib_bolts
    clause: 3.2.5
    title: Greatest length before a bolt yields in vibration
    unit: m
    formula: min(L_vib_closed, L_vib_open)
  - check: vibration-bolts
    clause: 3.2.5
    title: Stress in the bolts in vibration
    unit: MPa
    require: sigma_e_vib <= sigma_b
    caution: *bolts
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
  - check: vibration-deflection
    clause: 3.2.6
    title: Deflection in vibration
    unit: mm
    require: w_vib <= w_max
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the deflection
      at this diameter: {deflection_ratio}. The ratio is not known outside 0.7 to 2.4 m.
