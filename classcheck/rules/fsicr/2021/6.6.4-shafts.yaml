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

  - value: W_shaft
    clause: 6.6.4
    title: Section modulus of the shaft in bending; that in torsion is twice as much
    unit: cm3
    formula: pi/32 * (d_o**4 - d_i**4) / d_o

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

  - value: M_ice
    clause: 6.6.4
    title: Bending moment in the shaft from the larger blade force F, with the same arm as the blade failure load
    unit: kNm
    formula: M_ex * F_max / F_ex

  - value: sigma_shaft
    clause: 6.6.4
    title: Nominal von Mises stress in the shaft with M_ice, the design thrust and the peak torque acting together
    note: The clause gives no formula. This is beam theory; the result of an analysis may replace it.
    unit: MPa
    substantiable: yes
    formula: sqrt((M_ice/W_shaft + T_r/A_shaft)**2 + 3 * (Q_peak / (2*W_shaft))**2)

  - check: shaft-extreme-load
    clause: 6.6.4
    title: Safety of the shaft against yield under the largest ice loads
    valid: sigma_shaft > 0 [MPa]
    require: sigma_y / sigma_shaft >= 1.3

  - check: shaft-fatigue
    clause: 6.6.4
    title: Safety of the shaft against fatigue, by analysis
    inputs:
      S_fat: {from: ice_fatigue_safety}
    require: S_fat >= 1.5

  - value: sigma_shaft_ex
    clause: 6.6.4.1
    title: Nominal stress in the shaft from M_ex and from the blade failure load as an axial force
    note: >-
      The clause gives no formula. The load is taken parallel to the shaft: turning it trades bending for torsion, which
      weighs less in the von Mises stress. The result of an analysis may replace this figure.
    unit: MPa
    substantiable: yes
    formula: M_ex/W_shaft + F_ex/A_shaft

  - check: shaft-blade-failure
    clause: 6.6.4.1
    also: [6.6.4]
    title: Safety of the shaft against yield when a blade fails
    valid: sigma_shaft_ex > 0 [MPa]
    require: sigma_y / sigma_shaft_ex >= 1.0
