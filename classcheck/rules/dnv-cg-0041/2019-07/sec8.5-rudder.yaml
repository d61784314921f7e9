id: rudder-ice
title: Polar ice on the rudder
for_each: rudders.*
if_absent: not-applicable
applies: polar
clauses:
  Sec.8 [1.5]: Rudder
  Sec.8 [1.5.1]: Ice horn
  Sec.8 [1.5.2]: {title: Ice force on the rudder, needs: DNV-RU-SHIP Pt.3 Ch.14 Sec.1 for the scantlings}
load_cases:
  rudder_case: [LC2, LC3, LC4]
inputs:
  L: {from: vessel.length, unit: m}
  H: {from: height, unit: m}
  l_top: {from: top_chord, unit: m}
  l_bottom: {from: bottom_chord, unit: m}
  Z_BL: {from: polar_ice.waterline_height, unit: m}
  e_horn: {from: polar_ice.horn_extension, unit: m}
  l_upper: {from: polar_ice.upper_length, unit: m}
  upper: {from: polar_ice.upper_capacity, unit: kN}
  below_horn: {from: polar_ice.below_horn_capacity, unit: kN}
  middle: {from: polar_ice.middle_capacity, unit: kN}
  lower_edge: {from: polar_ice.lower_edge_capacity, unit: kN}
rules:
  - check: ice-horn
    clause: Sec.8 [1.5.1]
    title: An ice horn reaches below the top of the rudder, by at most a fifth of its height
    require: 0 [m] < e_horn <= 0.2 * H
    examples:
      - {given: {e_horn: 0.4094 m, H: 3.443 m}, expect: pass, utilisation: 0.594540, source: model-computed}
      - {given: {e_horn: 0.4094 m, H: 2.021 m}, expect: fail, utilisation: 1.01286, source: model-computed}
      - {given: {e_horn: 0.02814 m, H: 0.823 m}, expect: pass, utilisation: 0.170960, source: model-computed}
  - value: Z_load
    clause: Sec.8 [1.5.2]
    title: Rudder bottom to the centre of a patch of height h that lies just under the horn, at mid height or on the lower edge
    over: rudder_case
    unit: m
    table:
      name: Sec.8 Figure 3
      keys: [rudder_case]
      rows: {LC2: H - e_horn - h_patch/2, LC3: H/2, LC4: h_patch/2}
    valid: e_horn + h_patch <= H
    examples:
      - {given: {rudder_case: LC2, H: 3.154 m, e_horn: 0.398 m, h_patch: 0.2711 m}, expect: 2.62045 m, source: model-computed}
      - {given: {rudder_case: LC3, H: 3.011 m, e_horn: 0.4775 m, h_patch: 0.2774 m}, expect: 1.50550 m, source: model-computed}
      - {given: {rudder_case: LC4, H: 3.321 m, e_horn: 0.4096 m, h_patch: 0.2904 m}, expect: 0.145200 m, source: model-computed}
  - value: l_R
    clause: Sec.8 [1.2]
    title: Chord of the rudder at the height of the load, on a straight taper from bottom to top
    over: rudder_case
    unit: m
    formula: l_bottom + (l_top - l_bottom) * Z_load / H
    examples:
      - {given: {l_bottom: 1.812 m, l_top: 2.352 m, Z_load: 0.133 m, H: 3.426 m}, expect: 1.83296 m, source: model-computed}
  - value: K_R
    clause: Sec.8 [1.2]
    title: Factor K for the height of the load
    over: rudder_case
    formula: 1 + Z_load / (Z_BL - 0.01 * L)
    valid: Z_BL > 0.01 * L
    errata:
      - printed: no limit on Z_BL
        applied: out of range where Z_BL is not above 0.01·L
        reason: K is infinite there, and below 1 beyond it.
        unsafe: yes
    examples:
      - {given: {Z_load: 0.1394 m, Z_BL: 4.789 m, L: 472.4 m}, expect: 3.14462, source: model-computed}
  - value: F_R
    clause: Sec.8 [1.2]
    also: ["Sec.8 [1.5.2]"]
    title: Ice force on the rudder below the ice horn, by equation (1)
    load: yes
    over: rudder_case
    unit: kN
    empirical: yes
    formula: 140 * (h_patch * l_R)**0.85 * K_R * sigma_ice * C_6
    examples:
      - {given: {h_patch: 0.267 m, l_R: 1.941 m, K_R: 0.9683, sigma_ice: 3.88 MPa, C_6: 0.5523}, expect: 166.150 kN, source: model-computed}
  - value: F_R_capacity
    clause: Sec.8 [1.5.2]
    title: Ice force that the rudder is shown to bear in a load case
    over: rudder_case
    unit: kN
    table:
      keys: [rudder_case]
      rows: {LC2: below_horn, LC3: middle, LC4: lower_edge}
    examples:
      - {given: {rudder_case: LC4, lower_edge: 251.1 kN}, expect: 251.100 kN, source: model-computed}
      - {given: {rudder_case: LC2, below_horn: 568.6 kN}, expect: 568.600 kN, source: model-computed}
      - {given: {rudder_case: LC3, middle: 434.6 kN}, expect: 434.600 kN, source: model-computed}
  - check: rudder-ice-force
    clause: Sec.8 [1.5.2]
    title: The rudder is designed for the ice force of each load case
    over: rudder_case
    require: F_R_capacity >= F_R
    examples:
      - {given: {F_R_capacity: 306.6 kN, F_R: 296.2 kN}, expect: pass, utilisation: 0.966080, source: model-computed}
      - {given: {F_R_capacity: 534.8 kN, F_R: 535.3 kN}, expect: fail, utilisation: 1.00093, source: model-computed}
  - value: A_upper
    clause: Sec.8 [1.5.2]
    title: Area of the ice patch on the upper part of the rudder (LC1)
    unit: m2
    formula: h_patch * l_upper
    examples:
      - {given: {h_patch: 0.2583 m, l_upper: 3.063 m}, expect: 0.791173 m2, source: model-computed}
  - value: F_upper
    like: dnv-cg-0041/F_nozzle
    with: {A_nozzle: A_upper}
    clause: Sec.8 [1.3]
    title: Ice force on the upper part of the rudder and the ice horn, by equation (2)
    load: yes
    examples:
      - {given: {C_6: 0.626, A_upper: 0.8075 m2, sigma_ice: 4.106 MPa}, expect: 1243.06 kN, source: model-computed}
  - check: upper-rudder-ice-force
    clause: Sec.8 [1.5.2]
    title: The upper part of the rudder and the ice horn are designed for their ice force
    require: upper >= F_upper
    examples:
      - {given: {upper: 1419 kN, F_upper: 1387 kN}, expect: pass, utilisation: 0.977449, source: model-computed}
      - {given: {upper: 1290 kN, F_upper: 1366 kN}, expect: fail, utilisation: 1.05891, source: model-computed}
  - review: rudder-ice-scantlings
    clause: Sec.8 [1.5.2]
    title: The rudder's parts are sized for these forces
    documents: [appendage-analysis]
    text: >-
      Put each force where it bends and shears most, and size blade, stock, pintles, horn and actuator by DNV-RU-SHIP Pt.3
      Ch.14 Sec.1. The girders over the trunk and horns may need a grillage analysis.
