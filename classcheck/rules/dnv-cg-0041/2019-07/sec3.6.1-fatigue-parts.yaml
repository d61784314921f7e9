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
    examples:
      - {given: {part: crank pin, of_part: 611.7 MPa}, expect: 611.700 MPa, source: model-computed}
      - {given: {part: rod notch, of_rod: 880.2 MPa}, expect: 880.200 MPa, source: model-computed}
      - {given: {part: blade carrier, of_hub: 677.5 MPa}, expect: 677.500 MPa, source: model-computed}
      - {given: {part: retaining wall, of_part: 621.5 MPa}, expect: 621.500 MPa, source: model-computed}
      - {given: {part: hot spot, of_part: 717.7 MPa}, expect: 717.700 MPa, source: model-computed}
      - {given: {part: rod weld, of_rod: 872.9 MPa}, expect: 872.900 MPa, source: model-computed}
  - value: sigma_y
    clause: Sec.3 [6.2.5]
    title: Yield strength of the part; the hub's for the blade carrier, the rod's for its notches and welds
    unit: MPa
    inputs:
      of_hub: {from: shaft_lines.*.propeller.hub.material.yield_strength, unit: MPa}
      of_rod: {from: shaft_lines.*.propeller.mechanism.rod.material.yield_strength, unit: MPa}
      of_part: {from: material.yield_strength, unit: MPa}
    cases: *by-part
    examples:
      - {given: {part: rod weld, of_rod: 608.9 MPa}, expect: 608.900 MPa, source: model-computed}
      - {given: {part: retaining wall, of_part: 752.9 MPa}, expect: 752.900 MPa, source: model-computed}
      - {given: {part: blade carrier, of_hub: 279.3 MPa}, expect: 279.300 MPa, source: model-computed}
      - {given: {part: crank pin, of_part: 787.2 MPa}, expect: 787.200 MPa, source: model-computed}
      - {given: {part: hot spot, of_part: 750.2 MPa}, expect: 750.200 MPa, source: model-computed}
      - {given: {part: rod notch, of_rod: 596.7 MPa}, expect: 596.700 MPa, source: model-computed}
  - value: in_sea_water
    clause: Sec.3 [6.2.2]
    title: Sea water reaches the part, which only a blade carrier or a hot spot can state
    type: flag
    formula: part in ('blade carrier', 'hot spot') and wetted
    examples:
      - {given: {part: hot spot, wetted: no}, expect: no, source: model-computed}
      - {given: {part: blade carrier, wetted: no}, expect: no, source: model-computed}
      - {given: {part: retaining wall, wetted: no}, expect: no, source: model-computed}
      - {given: {part: rod notch, wetted: no}, expect: no, source: model-computed}
      - {given: {part: rod weld, wetted: yes}, expect: no, source: model-computed}
      - {given: {part: crank pin, wetted: yes}, expect: no, source: model-computed}
  - value: part_kind
    clause: Sec.3 [6.2.3]
    title: Kind of the part's material
    type: text
    inputs:
      of_hub: {from: shaft_lines.*.propeller.hub.material.kind}
      of_rod: {from: shaft_lines.*.propeller.mechanism.rod.material.kind}
      of_part: {from: material.kind}
    cases: *by-part
    examples:
      - {given: {part: rod notch, of_rod: rolled steel}, expect: rolled steel, source: model-computed}
      - {given: {part: hot spot, of_part: aluminium}, expect: aluminium, source: model-computed}
      - {given: {part: blade carrier, of_hub: other}, expect: other, source: model-computed}
      - {given: {part: crank pin, of_part: other}, expect: other, source: model-computed}
      - {given: {part: retaining wall, of_part: bronze}, expect: bronze, source: model-computed}
      - {given: {part: rod weld, of_rod: forged steel}, expect: forged steel, source: model-computed}
      - {given: {part: hot spot, of_part: rolled steel}, expect: rolled steel, source: model-computed}
      - {given: {part: blade carrier, of_hub: bronze}, expect: bronze, source: model-computed}
      - {given: {part: retaining wall, of_part: stainless steel}, expect: stainless steel, source: model-computed}
      - {given: {part: retaining wall, of_part: composite}, expect: composite, source: model-computed}
      - {given: {part: retaining wall, of_part: forged steel}, expect: forged steel, source: model-computed}
      - {given: {part: blade carrier, of_hub: cast steel}, expect: cast steel, source: model-computed}
      - {given: {part: crank pin, of_part: grey cast iron}, expect: grey cast iron, source: model-computed}
      - {given: {part: hot spot, of_part: titanium}, expect: titanium, source: model-computed}
      - {given: {part: crank pin, of_part: cast steel}, expect: cast steel, source: model-computed}
      - {given: {part: crank pin, of_part: nodular cast iron}, expect: nodular cast iron, source: model-computed}
      - {given: {part: rod notch, of_rod: aluminium}, expect: aluminium, source: model-computed}
      - {given: {part: rod notch, of_rod: other}, expect: other, source: model-computed}
      - {given: {part: rod notch, of_rod: composite}, expect: composite, source: model-computed}
      - {given: {part: rod weld, of_rod: cast steel}, expect: cast steel, source: model-computed}
      - {given: {part: rod weld, of_rod: nodular cast iron}, expect: nodular cast iron, source: model-computed}
      - {given: {part: rod notch, of_rod: stainless steel}, expect: stainless steel, source: model-computed}
      - {given: {part: blade carrier, of_hub: nodular cast iron}, expect: nodular cast iron, source: model-computed}
      - {given: {part: blade carrier, of_hub: lead}, expect: lead, source: model-computed}
      - {given: {part: blade carrier, of_hub: grey cast iron}, expect: grey cast iron, source: model-computed}
      - {given: {part: rod weld, of_rod: grey cast iron}, expect: grey cast iron, source: model-computed}
      - {given: {part: crank pin, of_part: lead}, expect: lead, source: model-computed}
      - {given: {part: blade carrier, of_hub: stainless steel}, expect: stainless steel, source: model-computed}
      - {given: {part: rod weld, of_rod: bronze}, expect: bronze, source: model-computed}
      - {given: {part: blade carrier, of_hub: rolled steel}, expect: rolled steel, source: model-computed}
      - {given: {part: rod weld, of_rod: titanium}, expect: titanium, source: model-computed}
      - {given: {part: blade carrier, of_hub: aluminium}, expect: aluminium, source: model-computed}
      - {given: {part: blade carrier, of_hub: forged steel}, expect: forged steel, source: model-computed}
      - {given: {part: blade carrier, of_hub: titanium}, expect: titanium, source: model-computed}
      - {given: {part: rod weld, of_rod: lead}, expect: lead, source: model-computed}
      - {given: {part: blade carrier, of_hub: composite}, expect: composite, source: model-computed}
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
    examples:
      - {given: {part: hot spot, of_part: CU3}, expect: CU3, source: model-computed}
      - {given: {part: rod notch, of_rod: 16Cr 5Ni, in_sea_water: yes}, expect: 16Cr 5Ni, source: model-computed}
      - {given: {part: blade carrier, of_hub: CU3}, expect: CU3, source: model-computed}
      - {given: {part: retaining wall, of_part: other, in_sea_water: yes}, expect: other, source: model-computed}
      - {given: {part: crank pin, of_part: CU2, in_sea_water: yes}, expect: CU2, source: model-computed}
      - {given: {part: crank pin, of_part: 12Cr 1Ni, in_sea_water: yes}, expect: 12Cr 1Ni, source: model-computed}
      - {given: {part: hot spot, of_part: CU1}, expect: CU1, source: model-computed}
      - {given: {part: blade carrier, of_hub: 13Cr 4Ni}, expect: 13Cr 4Ni, source: model-computed}
      - {given: {part: rod weld, of_rod: 13Cr 4Ni, in_sea_water: yes}, expect: 13Cr 4Ni, source: model-computed}
      - {given: {part: blade carrier, of_hub: CU4}, expect: CU4, source: model-computed}
      - {given: {part: blade carrier, of_hub: other}, expect: other, source: model-computed}
      - {given: {part: blade carrier, of_hub: 13Cr 6Ni}, expect: 13Cr 6Ni, source: model-computed}
      - {given: {part: blade carrier, of_hub: CU2}, expect: CU2, source: model-computed}
      - {given: {part: rod notch, of_rod: CU3, in_sea_water: yes}, expect: CU3, source: model-computed}
      - {given: {part: blade carrier, of_hub: 16Cr 5Ni}, expect: 16Cr 5Ni, source: model-computed}
      - {given: {part: rod weld, of_rod: 19Cr 10Ni, in_sea_water: yes}, expect: 19Cr 10Ni, source: model-computed}
      - {given: {part: hot spot, of_part: 13Cr 6Ni}, expect: 13Cr 6Ni, source: model-computed}
      - {given: {part: rod notch, of_rod: 12Cr 1Ni, in_sea_water: yes}, expect: 12Cr 1Ni, source: model-computed}
      - {given: {part: blade carrier, of_hub: CU1}, expect: CU1, source: model-computed}
      - {given: {part: rod notch, of_rod: CU1, in_sea_water: yes}, expect: CU1, source: model-computed}
      - {given: {part: blade carrier, of_hub: 12Cr 1Ni}, expect: 12Cr 1Ni, source: model-computed}
      - {given: {part: rod notch, of_rod: CU4, in_sea_water: yes}, expect: CU4, source: model-computed}
      - {given: {part: crank pin, of_part: CU4, in_sea_water: yes}, expect: CU4, source: model-computed}
      - {given: {part: retaining wall, of_part: 16Cr 5Ni, in_sea_water: yes}, expect: 16Cr 5Ni, source: model-computed}
      - {given: {part: hot spot, of_part: 13Cr 4Ni}, expect: 13Cr 4Ni, source: model-computed}
      - {given: {part: blade carrier, of_hub: 19Cr 10Ni}, expect: 19Cr 10Ni, source: model-computed}
      - {given: {part: retaining wall, of_part: 19Cr 10Ni, in_sea_water: yes}, expect: 19Cr 10Ni, source: model-computed}
      - {given: {part: rod notch, of_rod: CU2, in_sea_water: yes}, expect: CU2, source: model-computed}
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
    examples:
      - {given: {part_kind: stainless steel, part: hot spot, of_part: nodular cast iron}, expect: nodular cast iron, source: model-computed}
      - {given: {part_kind: other, part: blade carrier, of_hub: forged or rolled steel}, expect: forged or rolled steel, source: model-computed}
      - {given: {part_kind: stainless steel, part: rod notch, of_rod: bronze alloy}, expect: bronze alloy, source: model-computed}
      - {given: {part_kind: cast steel, part: crank pin}, expect: cast steel, source: model-computed}
      - {given: {part_kind: forged steel, part: retaining wall}, expect: forged or rolled steel, source: model-computed}
      - {given: {part_kind: bronze}, expect: bronze alloy, source: model-computed}
      - {given: {part_kind: lead, part: hot spot, of_part: cast steel}, expect: cast steel, source: model-computed}
      - {given: {part_kind: nodular cast iron}, expect: nodular cast iron, source: model-computed}
      - {given: {part_kind: stainless steel, part: hot spot, of_part: forged or rolled steel}, expect: forged or rolled steel, source: model-computed}
      - {given: {part_kind: titanium, part: rod notch, of_rod: cast steel}, expect: cast steel, source: model-computed}
      - {given: {part_kind: stainless steel, part: rod notch, of_rod: forged or rolled steel}, expect: forged or rolled steel, source: model-computed}
      - {given: {part_kind: composite, part: hot spot, of_part: bronze alloy}, expect: bronze alloy, source: model-computed}
      - {given: {part_kind: aluminium, part: retaining wall, of_part: forged or rolled steel}, expect: forged or rolled steel, source: model-computed}
      - {given: {part_kind: grey cast iron, part: blade carrier, of_hub: bronze alloy}, expect: bronze alloy, source: model-computed}
      - {given: {part_kind: rolled steel}, expect: forged or rolled steel, source: model-computed}
      - {given: {part_kind: composite, part: rod notch, of_rod: nodular cast iron}, expect: nodular cast iron, source: model-computed}
      - {given: {part_kind: composite, part: blade carrier, of_hub: nodular cast iron}, expect: nodular cast iron, source: model-computed}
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
    examples:
      - {given: {part: hot spot, sigma_A_spot: 148.6 MPa}, expect: 148.600 MPa, source: model-computed}
      - {given: {part: retaining wall, sigma_prw: 59.67 MPa}, expect: 59.6700 MPa, source: model-computed}
      - {given: {part: rod notch, sigma_app: 43.03 MPa}, expect: 43.0300 MPa, source: model-computed}
      - {given: {part: crank pin, sigma_pcr: 63.13 MPa}, expect: 63.1300 MPa, source: model-computed}
      - {given: {part: rod weld, sigma_awld: 20.08 MPa}, expect: 20.0800 MPa, source: model-computed}
      - {given: {part: blade carrier, sigma_pblc: 23.21 MPa}, expect: 23.2100 MPa, source: model-computed}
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
    examples:
      - {given: {part: rod weld, sigma_mwld: 4.046 MPa}, expect: 4.04600 MPa, source: model-computed}
      - {given: {part: retaining wall, sigma_mrw: 71.69 MPa}, expect: 71.6900 MPa, source: model-computed}
      - {given: {part: rod notch, sigma_mpp: 5.564 MPa}, expect: 5.56400 MPa, source: model-computed}
      - {given: {part: blade carrier, sigma_mblc: 6.093 MPa}, expect: 6.09300 MPa, source: model-computed}
      - {given: {part: crank pin, sigma_mcr: 7.768 MPa}, expect: 7.76800 MPa, source: model-computed}
      - {given: {part: hot spot, sigma_m_spot: 20.52 MPa}, expect: 20.5200 MPa, source: model-computed}
  - value: K_t
    clause: Sec.3 [6.2.1]
    also: ["Sec.3 [5.2.3]", "Sec.3 [5.5.3]", "Sec.3 [5.7.3]", "Sec.3 [5.8.3]"]
    title: Total geometrical stress concentration factor of the part; 1 for a weld, whose S-N curve allows for it
    table:
      keys: [part]
      rows:
        blade carrier: beta_cblc * alpha_bblc
        crank pin: max(beta_ccr, 1) * alpha_bcr
        retaining wall: max(beta_crw, 1) * alpha_brw
        rod notch: alpha_app
        rod weld: 1
        hot spot: K_t_spot
    examples:
      - {given: {part: hot spot, K_t_spot: 1}, expect: 1.00000, source: model-computed}
      - {given: {part: blade carrier, beta_cblc: 1, alpha_bblc: 1}, expect: 1.00000, source: model-computed}
      - {given: {part: retaining wall, beta_crw: 1, alpha_brw: 1}, expect: 1.00000, source: model-computed}
      - {given: {part: crank pin, beta_ccr: 1, alpha_bcr: 1}, expect: 1.00000, source: model-computed}
      - {given: {part: rod notch, alpha_app: 1}, expect: 1.00000, source: model-computed}
      - {given: {part: rod weld}, expect: 1.00000, source: model-computed}
      - {given: {part: crank pin, beta_ccr: 0.934, alpha_bcr: 2.173}, expect: 2.173, source: model-computed}
      - {given: {part: retaining wall, beta_crw: 0.912, alpha_brw: 1.864}, expect: 1.864, source: model-computed}
  - value: r
    clause: Sec.3 [6.2.5]
    title: Notch radius of the part
    applies: part != 'rod weld'
    unit: mm
    table:
      keys: [part]
      rows: {blade carrier | hot spot: r_notch, crank pin | retaining wall: r_fillet, rod notch: r_rod}
    examples:
      - {given: {part: blade carrier, r_notch: 8.768 mm}, expect: 8.76800 mm, source: model-computed}
      - {given: {part: retaining wall, r_fillet: 12.24 mm}, expect: 12.2400 mm, source: model-computed}
      - {given: {part: rod notch, r_rod: 6.981 mm}, expect: 6.98100 mm, source: model-computed}
      - {given: {part: hot spot, r_notch: 11.31 mm}, expect: 11.3100 mm, source: model-computed}
      - {given: {part: crank pin, r_fillet: 9.901 mm}, expect: 9.90100 mm, source: model-computed}
  - value: t
    clause: Sec.3 [6.2.7]
    title: Size of the part; the diameter of a pin or rod, else its thickness
    applies: part != 'rod weld'
    unit: mm
    formula: diameter if part in ('crank pin', 'rod notch') else thickness
    examples:
      - {given: {part: hot spot, diameter: 114.6 mm, thickness: 18.76 mm}, expect: 18.7600 mm, source: model-computed}
      - {given: {part: crank pin, diameter: 600.5 mm, thickness: 99.19 mm}, expect: 600.500 mm, source: model-computed}
      - {given: {part: blade carrier, diameter: 115.3 mm, thickness: 21.31 mm}, expect: 21.3100 mm, source: model-computed}
      - {given: {part: rod notch, diameter: 165 mm, thickness: 114.3 mm}, expect: 165.000 mm, source: model-computed}
      - {given: {part: retaining wall, diameter: 575.4 mm, thickness: 73.44 mm}, expect: 73.4400 mm, source: model-computed}
  - value: loading
    clause: Sec.3 [6.2.9]
    title: Kind of stress that dominates; axial in the rod, as stated in a hot spot, else bending
    type: text
    cases:
      - {when: part == 'hot spot', formula: loading_spot}
      - {when: "part in ('rod notch', 'rod weld')", formula: "'axial'"}
      - {formula: "'bending'"}
    examples:
      - {given: {part: hot spot, loading_spot: shear}, expect: shear, source: model-computed}
      - {given: {part: retaining wall}, expect: bending, source: model-computed}
      - {given: {part: rod notch}, expect: axial, source: model-computed}
      - {given: {part: blade carrier}, expect: bending, source: model-computed}
      - {given: {part: rod weld}, expect: axial, source: model-computed}
      - {given: {part: hot spot, loading_spot: axial}, expect: axial, source: model-computed}
      - {given: {part: crank pin}, expect: bending, source: model-computed}
      - {given: {part: hot spot, loading_spot: bending}, expect: bending, source: model-computed}
  - value: Z_ice
    clause: Sec.3 [4.3]
    title: Number of blades whose ice loads the part takes; all for the rod, and for a hot spot that says so
    cases:
      - when: part in ('rod notch', 'rod weld') or (part == 'hot spot' and all_blades)
        formula: Z
      - formula: 1
    examples:
      - {given: {part: retaining wall, all_blades: yes}, expect: 1.00000, source: model-computed}
      - {given: {part: rod weld, all_blades: yes, Z: 4}, expect: 4.00000, source: model-computed}
      - {given: {part: crank pin, all_blades: no}, expect: 1.00000, source: model-computed}
      - {given: {part: hot spot, all_blades: no}, expect: 1.00000, source: model-computed}
      - {given: {part: blade carrier, all_blades: no}, expect: 1.00000, source: model-computed}
      - {given: {part: rod notch, all_blades: yes, Z: 4}, expect: 4.00000, source: model-computed}
