# Gathers what the fatigue chain needs from each part. A part that is missing is reported by its own section.
id: fatigue-parts
title: Parts of the hub that are assessed for fatigue
for_each:
  blade carrier: shaft_lines.*.propeller.hub.blade_carrier
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
  retaining wall: shaft_lines.*.propeller.mechanism.retaining_wall
  rod notch: shaft_lines.*.propeller.mechanism.rod.notches.*
  rod weld: shaft_lines.*.propeller.mechanism.rod.welds.*
  hot spot: shaft_lines.*.propeller.hub.hot_spots.*
if_absent: not-applicable
applies: >-
  part == 'hot spot' or (part == 'blade carrier' and controllable)
  or (part in ('crank pin', 'retaining wall') and crank_driven) or (part in ('rod notch', 'rod weld') and rod_driven)
clauses:
  Sec.3 [6]: Strength of materials
  Sec.3 [6.1]: Static strength
  Sec.3 [6.1.1]: Yielding under the largest ice load
  Sec.3 [6.1.2]: Yielding at blade failure
inputs:
  Z: {from: shaft_lines.*.propeller.blades}
  wetted: {from: in_sea_water}
  all_blades: {from: loaded_by_all_blades}
  sigma_A_spot: {from: stress_amplitude, unit: MPa}
  sigma_m_spot: {from: mean_stress, unit: MPa}
  K_t_spot: {from: stress_concentration}
  loading_spot: {from: loading}
  r_notch: {from: notch_radius, unit: mm}
  r_fillet: {from: fillet_radius, unit: mm}
  r_rod: {from: radius, unit: mm}
  thickness: {from: thickness, unit: mm}
  diameter: {from: diameter, unit: mm}
rules:
  - value: sigma_u
    clause: Sec.3 [6.2.2]
    title: Tensile strength of the part; the hub's for the blade carrier, the rod's for its notches and welds
    unit: MPa
    inputs:
      of_hub: {from: shaft_lines.*.propeller.hub.material.tensile_strength, unit: MPa}
      of_rod: {from: shaft_lines.*.propeller.mechanism.rod.material.tensile_strength, unit: MPa}
      of_part: {from: material.tensile_strength, unit: MPa}
    cases: &by-part
      - {when: part == 'blade carrier', formula: of_hub}
      - {when: "part in ('rod notch', 'rod weld')", formula: of_rod}
      - {formula: of_part}
  - value: sigma_y
    clause: Sec.3 [6.2.5]
    title: Yield strength of the part; the hub's for the blade carrier, the rod's for its notches and welds
    unit: MPa
    inputs:
      of_hub: {from: shaft_lines.*.propeller.hub.material.yield_strength, unit: MPa}
      of_rod: {from: shaft_lines.*.propeller.mechanism.rod.material.yield_strength, unit: MPa}
      of_part: {from: material.yield_strength, unit: MPa}
    cases: *by-part
  - value: in_sea_water
    clause: Sec.3 [6.2.2]
    title: Sea water reaches the part, which only a blade carrier or a hot spot can state
    type: flag
    formula: part in ('blade carrier', 'hot spot') and wetted
  - value: part_kind
    clause: Sec.3 [6.2.3]
    title: Kind of the part's material
    type: text
    inputs:
      of_hub: {from: shaft_lines.*.propeller.hub.material.kind}
      of_rod: {from: shaft_lines.*.propeller.mechanism.rod.material.kind}
      of_part: {from: material.kind}
    cases: *by-part
  - value: part_grade
    clause: Sec.3 [6.2.2]
    title: Casting grade of a part in sea water
    type: text
    applies: in_sea_water
    inputs:
      of_hub: {from: shaft_lines.*.propeller.hub.material.grade}
      of_rod: {from: shaft_lines.*.propeller.mechanism.rod.material.grade}
      of_part: {from: material.grade}
    cases: *by-part
  - value: material_group
    clause: Sec.3 [6.2.3]
    title: Row of Table 2 for the part's kind of material
    note: Stainless steel may be cast or forged, and other materials are by agreement, so the design must name their row.
    applies: part != 'rod weld'
    type: text
    inputs:
      of_hub: {from: shaft_lines.*.propeller.hub.material.fatigue_group}
      of_rod: {from: shaft_lines.*.propeller.mechanism.rod.material.fatigue_group}
      of_part: {from: material.fatigue_group}
    cases:
      - {when: part_kind == 'bronze', formula: "'bronze alloy'"}
      - {when: "part_kind in ('forged steel', 'rolled steel')", formula: "'forged or rolled steel'"}
      - {when: "part_kind in ('cast steel', 'nodular cast iron')", formula: part_kind}
      - {when: part == 'blade carrier', formula: of_hub}
      - {when: part == 'rod notch', formula: of_rod}
      - {formula: of_part}
  - value: sigma_Amax_part
    clause: Sec.3 [5.1.2]
    title: Largest nominal stress amplitude in the part, with no safety factor
    unit: MPa
    table:
      keys: [part]
      rows:
        blade carrier: sigma_pblc
        crank pin: sigma_pcr
        retaining wall: sigma_prw
        rod notch: sigma_app
        rod weld: sigma_awld
        hot spot: sigma_A_spot
  - value: sigma_mean
    clause: Sec.3 [5.1.2]
    title: Nominal mean stress in the part
    unit: MPa
    table:
      keys: [part]
      rows:
        blade carrier: sigma_mblc
        crank pin: sigma_mcr
        retaining wall: sigma_mrw
        rod notch: sigma_mpp
        rod weld: sigma_mwld
        hot spot: sigma_m_spot
  - value: K_t
    clause: Sec.3 [6.2.1]
    also: ["Sec.3 [5.2.3]", "Sec.3 [5.5.3]", "Sec.3 [5.7.3]", "Sec.3 [5.8.3]"]
    title: Total geometrical stress concentration factor of the part; 1 for a weld, whose S-N curve allows for it
    table:
      keys: [part]
      rows:
        blade carrier: beta_cblc * alpha_bblc
        crank pin: beta_ccr * alpha_bcr
        retaining wall: beta_crw * alpha_brw
        rod notch: alpha_app
        rod weld: 1
        hot spot: K_t_spot
  - value: r
    clause: Sec.3 [6.2.5]
    title: Notch radius of the part
    applies: part != 'rod weld'
    unit: mm
    table:
      keys: [part]
      rows: {blade carrier | hot spot: r_notch, crank pin | retaining wall: r_fillet, rod notch: r_rod}
  - value: t
    clause: Sec.3 [6.2.7]
    title: Size of the part; the diameter of a pin or rod, else its thickness
    applies: part != 'rod weld'
    unit: mm
    formula: diameter if part in ('crank pin', 'rod notch') else thickness
  - value: loading
    clause: Sec.3 [6.2.9]
    title: Kind of stress that dominates; axial in the rod, as stated in a hot spot, else bending
    type: text
    cases:
      - {when: part == 'hot spot', formula: loading_spot}
      - {when: "part in ('rod notch', 'rod weld')", formula: "'axial'"}
      - {formula: "'bending'"}
  - value: Z_ice
    clause: Sec.3 [4.3]
    title: Number of blades whose ice loads the part takes; all for the rod, and for a hot spot that says so
    cases:
      - when: part in ('rod notch', 'rod weld') or (part == 'hot spot' and all_blades)
        formula: Z
      - formula: 1
