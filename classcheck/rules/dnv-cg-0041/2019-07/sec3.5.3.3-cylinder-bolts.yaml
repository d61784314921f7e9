id: cylinder-bolts
title: Bolts of the servo cylinder
for_each: shaft_lines.*.propeller.mechanism.cylinder.bolts
applies: crank_driven and (given(bolts) or clamped)
clauses:
  Sec.3 [5.3.3]: Static stress in the clamping bolts
  Sec.3 [5.3.4]: Separation of hub and cylinder
inputs:
  clamped: {from: shaft_lines.*.propeller.mechanism.cylinder.clamped}
  bolts: {from: shaft_lines.*.propeller.mechanism.cylinder.bolts}
  cylinder_kind: {from: shaft_lines.*.propeller.mechanism.cylinder.material.kind}
  hub_kind: {from: shaft_lines.*.propeller.hub.material.kind}
  n_cblt: {from: count}
  d_core: {from: core_diameter, unit: mm}
  d_shank: {from: shank_diameter, unit: mm}
  F_pre: {from: preload, unit: kN}
  sigma_ycblt: {from: material.yield_strength, unit: MPa}
rules:
  - value: D_cblt
    clause: Sec.3 [5.3.3]
    title: Diameter of a clamping bolt's smallest section, core or shank
    unit: mm
    formula: min(d_core, d_shank)
    examples:
      - {given: {d_core: 23.45 mm, d_shank: 26.81 mm}, expect: 23.4500 mm, source: model-computed}
  - value: sigma_cpre
    clause: Sec.3 [5.3.3]
    title: Pretension stress in a clamping bolt's smallest section
    unit: MPa
    formula: F_pre / (pi/4 * D_cblt**2)
    examples:
      - {given: {F_pre: 212.1 kN, D_cblt: 28.53 mm}, expect: 331.778 MPa, source: model-computed}
  - value: k_cblt
    clause: Sec.3 [5.3.3]
    title: Share of the added load that the clamping bolts take; that of bronze if hub or cylinder is of bronze
    substantiable: yes
    table:
      keys: [hub_kind, cylinder_kind]
      rows:
        forged steel | rolled steel | cast steel | stainless steel:
          forged steel | rolled steel | cast steel | stainless steel: 0.25
          bronze: 0.33
        bronze:
          forged steel | rolled steel | cast steel | stainless steel | bronze: 0.33
    examples:
      - {given: {hub_kind: bronze, cylinder_kind: cast steel}, expect: 0.330000, source: model-computed}
      - {given: {hub_kind: cast steel, cylinder_kind: cast steel}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: forged steel, cylinder_kind: cast steel}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: bronze, cylinder_kind: stainless steel}, expect: 0.330000, source: model-computed}
      - {given: {hub_kind: bronze, cylinder_kind: bronze}, expect: 0.330000, source: model-computed}
      - {given: {hub_kind: stainless steel, cylinder_kind: cast steel}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: bronze, cylinder_kind: forged steel}, expect: 0.330000, source: model-computed}
      - {given: {hub_kind: rolled steel, cylinder_kind: cast steel}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: cast steel, cylinder_kind: bronze}, expect: 0.330000, source: model-computed}
      - {given: {hub_kind: cast steel, cylinder_kind: rolled steel}, expect: 0.250000, source: model-computed}
  - value: sigma_cadd
    clause: Sec.3 [5.3.3]
    title: The whole crank pin force over the smallest sections of the clamping bolts
    over: load
    unit: MPa
    formula: F_crp / (n_cblt * pi/4 * D_cblt**2)
    examples:
      - {given: {F_crp: 1062 kN, n_cblt: 15, D_cblt: 24.65 mm}, expect: 148.358 MPa, source: model-computed}
  - value: sigma_cblt
    clause: Sec.3 [5.3.3]
    title: Stress in the clamping bolts, the greater of the closed and the open joint
    over: load
    unit: MPa
    formula: max(sigma_cpre + k_cblt * sigma_cadd, sigma_cadd)
    valid: 0 < k_cblt <= 1
    errata:
      - printed: pretension plus the share k_cblt of the load, whatever the load
        applied: not less than the whole load over the bolts' section
        reason: >-
          [5.3.4] keeps the joint closed under the ice loads only. Once blade failure opens it, the bolts alone carry the
          force.
        unsafe: yes
        as_printed: sigma_cpre + k_cblt * sigma_cadd
    examples:
      - {given: {sigma_cpre: 487 MPa, k_cblt: 0.3044, sigma_cadd: 101 MPa}, expect: 517.744 MPa, source: model-computed}
      - {given: {k_cblt: 1.061}, expect: out-of-range, source: model-computed}
      - {given: {sigma_cpre: 1210 MPa, k_cblt: 0.07934, sigma_cadd: 167 MPa}, expect: 1223.25 MPa, source: model-computed}
  - check: cylinder-bolt-yield
    clause: Sec.3 [5.3.3]
    title: Clamping bolts against yielding
    over: load
    require: sigma_cblt <= sigma_ycblt
    examples:
      - {given: {sigma_cblt: 457.3 MPa, sigma_ycblt: 638.3 MPa}, expect: pass, utilisation: 0.716434, source: model-computed}
      - {given: {sigma_cblt: 646.6 MPa, sigma_ycblt: 638.3 MPa}, expect: fail, utilisation: 1.01300, source: model-computed}
  - value: k_cblt_separation
    clause: Sec.3 [5.3.4]
    title: Bolt factor for separation; k_cblt, but at most 0.25 if only one of hub and cylinder is of bronze
    note: The text has no factor for bronze against steel, so each check takes the one that is worse for it.
    cases:
      - when: hub_kind != cylinder_kind and (hub_kind == 'bronze' or cylinder_kind == 'bronze')
        formula: min(k_cblt, 0.25)
      - formula: k_cblt
    examples:
      - {given: {hub_kind: bronze, cylinder_kind: stainless steel, k_cblt: 0.3729}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: grey cast iron, cylinder_kind: titanium, k_cblt: 0.3242}, expect: 0.324200, source: model-computed}
      - {given: {hub_kind: composite, cylinder_kind: nodular cast iron, k_cblt: 0.33}, expect: 0.330000, source: model-computed}
      - {given: {hub_kind: aluminium, cylinder_kind: forged steel, k_cblt: 0.2909}, expect: 0.290900, source: model-computed}
      - {given: {hub_kind: cast steel, cylinder_kind: cast steel, k_cblt: 0.3225}, expect: 0.322500, source: model-computed}
      - {given: {hub_kind: bronze, cylinder_kind: rolled steel, k_cblt: 0.3781}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: grey cast iron, cylinder_kind: grey cast iron, k_cblt: 0.3383}, expect: 0.338300, source: model-computed}
      - {given: {hub_kind: forged steel, cylinder_kind: cast steel, k_cblt: 0.3221}, expect: 0.322100, source: model-computed}
      - {given: {hub_kind: rolled steel, cylinder_kind: cast steel, k_cblt: 0.3211}, expect: 0.321100, source: model-computed}
      - {given: {hub_kind: bronze, cylinder_kind: aluminium, k_cblt: 0.3793}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: other, cylinder_kind: cast steel, k_cblt: 0.3426}, expect: 0.342600, source: model-computed}
      - {given: {hub_kind: bronze, cylinder_kind: composite, k_cblt: 0.2826}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: nodular cast iron, cylinder_kind: stainless steel, k_cblt: 0.2787}, expect: 0.278700, source: model-computed}
      - {given: {hub_kind: lead, cylinder_kind: nodular cast iron, k_cblt: 0.2985}, expect: 0.298500, source: model-computed}
      - {given: {hub_kind: stainless steel, cylinder_kind: bronze, k_cblt: 0.2695}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: bronze, cylinder_kind: other, k_cblt: 0.4462}, expect: 0.250000, source: model-computed}
      - {given: {hub_kind: titanium, cylinder_kind: cast steel, k_cblt: 0.249}, expect: 0.249000, source: model-computed}
      - {given: {hub_kind: forged steel, cylinder_kind: lead, k_cblt: 0.2592}, expect: 0.259200, source: model-computed}
  - value: sigma_cpre_min
    clause: Sec.3 [5.3.4]
    title: Least pretension stress that keeps the cylinder on the hub
    applies: load != 'blade failure'
    over: load
    unit: MPa
    formula: (1 - k_cblt_separation) * sigma_cadd
    valid: 0 < k_cblt_separation <= 1
    examples:
      - {given: {k_cblt_separation: 0.2771, sigma_cadd: 97.88 MPa, load: backward}, expect: 70.7575 MPa, source: model-computed}
      - {given: {k_cblt_separation: 1.013}, expect: out-of-range, source: model-computed}
      - {given: {k_cblt_separation: 0.09439, sigma_cadd: 117.8 MPa}, expect: 106.681 MPa, source: model-computed}
  - check: cylinder-separation
    clause: Sec.3 [5.3.4]
    title: The cylinder stays on the hub under the largest ice load
    applies: load != 'blade failure'
    over: load
    require: sigma_cpre >= sigma_cpre_min
    examples:
      - {given: {sigma_cpre: 368.5 MPa, sigma_cpre_min: 76.33 MPa, load: backward}, expect: pass, utilisation: 0.207137, source: model-computed}
      - {given: {sigma_cpre: 75.34 MPa, sigma_cpre_min: 76.33 MPa}, expect: fail, utilisation: 1.01314, source: model-computed}
