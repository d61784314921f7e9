id: cylinder-bolts
title: Bolts of the servo cylinder
for_each: shaft_lines.*.propeller.mechanism.cylinder.bolts
applies: crank_driven and clamped
clauses:
  Sec.3 [5.3.3]: Static stress in the clamping bolts
  Sec.3 [5.3.4]: Separation of hub and cylinder
inputs:
  clamped: {from: shaft_lines.*.propeller.mechanism.cylinder.clamped}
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
  - value: sigma_cpre
    clause: Sec.3 [5.3.3]
    title: Pretension stress in a clamping bolt's smallest section
    unit: MPa
    formula: F_pre / (pi/4 * D_cblt**2)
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
  - value: sigma_cadd
    clause: Sec.3 [5.3.3]
    title: The whole crank pin force over the smallest sections of the clamping bolts
    over: load
    unit: MPa
    formula: F_crp / (n_cblt * pi/4 * D_cblt**2)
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
  - check: cylinder-bolt-yield
    clause: Sec.3 [5.3.3]
    title: Clamping bolts against yielding
    over: load
    require: sigma_cblt <= sigma_ycblt
  - value: k_cblt_separation
    clause: Sec.3 [5.3.4]
    title: Bolt factor for separation; k_cblt, but at most 0.25 if only one of hub and cylinder is of bronze
    note: The text has no factor for bronze against steel, so each check takes the one that is worse for it.
    cases:
      - when: hub_kind != cylinder_kind and (hub_kind == 'bronze' or cylinder_kind == 'bronze')
        formula: min(k_cblt, 0.25)
      - formula: k_cblt
  - value: sigma_cpre_min
    clause: Sec.3 [5.3.4]
    title: Least pretension stress that keeps the cylinder on the hub
    applies: load != 'blade failure'
    over: load
    unit: MPa
    formula: (1 - k_cblt_separation) * sigma_cadd
    valid: 0 < k_cblt_separation <= 1
  - check: cylinder-separation
    clause: Sec.3 [5.3.4]
    title: The cylinder stays on the hub under the largest ice load
    applies: load != 'blade failure'
    over: load
    require: sigma_cpre >= sigma_cpre_min
