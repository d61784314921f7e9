id: shank
title: Loads and stresses in the shank
for_each: shaft_lines.*.propeller.blade_bolts
applies: ice_class in ('IA Super', 'IA', 'IB', 'IC') and has_bolts
clauses:
  "5.1": Analytical estimate of the joint's strength
load_cases:
  load: [LC1, LC2, LC3, LC4, LC5, blade failure]
over: load
inputs:
  F_LC1: {use: "fsicr/F_case[1]", unit: kN}
  F_LC2: {use: "fsicr/F_case[2]", unit: kN}
  F_LC3: {use: "fsicr/F_case[3]", unit: kN}
  F_LC4: {use: "fsicr/F_case[4]", unit: kN}
  F_LC5: {use: "fsicr/F_case[5]", unit: kN}
  F_ex: {use: fsicr/F_ex, unit: kN}
  z: {from: count}
  F_PL: {from: preload, unit: kN}
  L_shank: {from: shank_length, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  E: {from: material.elastic_modulus, unit: MPa}
rules:
  - value: F_blade
    clause: "5.1"
    title: Force across the blade, that of the FSICR load case or the blade failure load
    applies: >-
      load == 'blade failure' or (load == 'LC1' and applies(F_LC1)) or (load == 'LC2' and applies(F_LC2))
      or (load == 'LC3' and applies(F_LC3)) or (load == 'LC4' and applies(F_LC4)) or (load == 'LC5' and applies(F_LC5))
    unit: kN
    table:
      name: Table 21
      keys: [load]
      rows: {LC1: F_LC1, LC2: F_LC2, LC3: F_LC3, LC4: F_LC4, LC5: F_LC5, blade failure: F_ex}
    examples:
      - {given: {load: LC1, F_LC1: 969.15 kN}, expect: 969.15 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load: LC2, F_LC2: 484.57 kN}, expect: 484.57 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load: LC3, F_LC3: 813.4 kN}, expect: 813.4 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load: LC4, F_LC4: 406.7 kN}, expect: 406.7 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load: LC5, F_LC5: 581.49 kN}, expect: 581.49 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load: blade failure, F_ex: 3926 kN}, expect: 3926 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load: LC3, F_LC3: 720.8 kN}, expect: 720.800 kN, source: model-computed}
      - {given: {load: LC1, F_LC1: 815.7 kN}, expect: 815.700 kN, source: model-computed}
      - {given: {load: blade failure, F_ex: 4844 kN}, expect: 4844.00 kN, source: model-computed}
      - {given: {load: LC5, F_LC5: 472.7 kN}, expect: 472.700 kN, source: model-computed}
      - {given: {load: LC2, F_LC2: 520.5 kN}, expect: 520.500 kN, source: model-computed}
      - {given: {load: LC4, F_LC4: 333.3 kN}, expect: 333.300 kN, source: model-computed}
  - value: F_t
    clause: "5.1"
    title: External tension on one bolt, its shares of the blade force and of the centrifugal force
    applies: applies(F_blade)
    unit: kN
    formula: F_blade / z_t + F_2
    doubts:
      - &no-lever-arm >-
        The blade force is shared among half of the bolts with no lever arm, though it acts far above the flange. This
        errs on the unsafe side, and is applied as printed, as a rough estimate. DNVGL-CG-0041 Sec.3 [5.4] is the check.
    examples:
      - {given: {F_blade: 567 kN, z_t: 5.174, F_2: 90.15 kN}, expect: 199.736 kN, source: model-computed}
  - check: joint-closed
    clause: "5.1"
    title: The preload exceeds the external tension F_t, as the method assumes no gap
    applies: applies(F_blade)
    unit: kN
    require: F_PL >= F_t
    caution: A rough estimate, with no lever arm for the blade force.
    examples:
      - {given: {F_PL: 2073 kN, F_t: 1017 kN}, expect: pass, utilisation: 0.490593, source: model-computed}
      - {given: {F_PL: 776.6 kN, F_t: 786.6 kN}, expect: fail, utilisation: 1.01288, source: model-computed}
  - value: F_t_lever
    clause: "5.1"
    title: External tension on the worst bolt at blade failure, with the lever arm that the thesis leaves out
    note: >-
      By statics. The blade failure load acts at 0.8R, and its arm is measured from the hub's surface. The bolts lie evenly
      on their circle and share the moment in proportion to their distance from its centre line. F_2 is added.
    over: []
    inputs:
      D_propeller: {from: shaft_lines.*.propeller.diameter, unit: m}
      d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: m}
      PCD: {from: pitch_circle, unit: m}
    unit: kN
    formula: 4 * F_ex * (0.8*D_propeller - d_hub)/2 / (z * PCD) + F_2
    examples:
      - {given: {F_ex: 3775 kN, D_propeller: 5.793 m, d_hub: 1.402 m, z: 11, PCD: 0.8224 m, F_2: 111.1 kN}, expect: 2808.82 kN, source: model-computed}
  - check: tension-with-lever-arm
    clause: "5.1"
    title: The tension F_t_lever alone does not yield the bolt's least section
    over: []
    unit: MPa
    require: F_t_lever / A_s <= sigma_y
    on_failure: review
    caution: The other rows leave out the lever arm, and cannot be trusted here. Check the joint by DNVGL-CG-0041 Sec.3 [5.4].
    examples:
      - {given: {F_t_lever: 2789 kN, A_s: 5757 mm2, sigma_y: 635.5 MPa}, expect: pass, source: model-computed}
      - {given: {F_t_lever: 3139 kN, A_s: 4610 mm2, sigma_y: 646 MPa}, expect: review, source: model-computed}
  - value: sigma_tc
    clause: "5.1"
    title: Tensile stress in the shank from the centrifugal force
    over: []
    unit: MPa
    formula: F_2 / A_s
    examples:
      - {given: {F_c: 24.496 kN, z: 10, A_s: 4417.86467 mm2}, expect: 0.554 MPa, source: "Zar Ni (2022), Table 23"}
  - value: sigma_tt
    clause: "5.1"
    title: Tensile stress in the shank from the blade force, shared by z_t bolts
    applies: applies(F_blade)
    unit: MPa
    formula: F_blade / (z_t * A_s)
    doubts: [*no-lever-arm]
    examples:
      - {given: {F_blade: 969.1485 kN, z_t: 5, A_s: 4417.86467 mm2}, expect: 43.874 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 484.574 kN, z_t: 5, A_s: 4417.86467 mm2}, expect: 21.937 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 813.4 kN, z_t: 5, A_s: 4417.86467 mm2}, expect: 36.823 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 406.7 kN, z_t: 5, A_s: 4417.86467 mm2}, expect: 18.412 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 581.489 kN, z_t: 5, A_s: 4417.86467 mm2}, expect: 26.324 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 3926 kN, z_t: 5, A_s: 4417.86467 mm2}, expect: 177.73 MPa, source: "Zar Ni (2022), Table 23"}
  - value: tau_sh
    clause: "5.1"
    title: Shear stress in the shank from the blade force, shared by all the bolts
    applies: applies(F_blade)
    unit: MPa
    formula: F_blade / (z * A_s)
    examples:
      - {given: {F_blade: 969.1485 kN, z: 10, A_s: 4417.86467 mm2}, expect: 21.937 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 484.574 kN, z: 10, A_s: 4417.86467 mm2}, expect: 10.969 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 813.4 kN, z: 10, A_s: 4417.86467 mm2}, expect: 18.412 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 406.7 kN, z: 10, A_s: 4417.86467 mm2}, expect: 9.206 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 581.489 kN, z: 10, A_s: 4417.86467 mm2}, expect: 13.162 MPa, source: "Zar Ni (2022), Table 23"}
      - {given: {F_blade: 3926 kN, z: 10, A_s: 4417.86467 mm2}, expect: 88.866 MPa, source: "Zar Ni (2022), Table 23"}
  - value: n_load
    clause: "5.1"
    title: Load factor n, one bolt's share of the blade failure load and the centrifugal force together (Eq. 23)
    over: []
    formula: (F_1 + F_2) / (F_ex + F_c)
    doubts:
      - >-
        This is one bolt's share of the load, and Eq. 21 applies it to stresses that are already those of one bolt. The load
        is thus shared twice, on the unsafe side. Applied as printed; sigma_VM_full shows the stress without the factor.
    examples:
      - {given: {F_1: 785.20 kN, F_2: 2.45 kN, F_ex: 3926 kN, F_c: 24.496 kN}, expect: 0.1994, source: "Zar Ni (2022), Table 24"}
  - value: sigma_VM
    clause: "5.1"
    title: Von Mises stress in the shank, with no bending (Eq. 21)
    applies: applies(F_blade)
    unit: MPa
    formula: sqrt((sigma_PL + n_load * (sigma_tt + sigma_tc))**2 + 3 * (n_load * tau_sh)**2)
    examples:
      - {given: {sigma_PL: 384 MPa, n_load: 0.19938, sigma_tt: 43.874 MPa, sigma_tc: 0.554 MPa, tau_sh: 21.937 MPa}, expect: 392.93 MPa, source: "Zar Ni (2022), Table 24"}
      - {given: {sigma_PL: 384 MPa, n_load: 0.19938, sigma_tt: 21.937 MPa, sigma_tc: 0.554 MPa, tau_sh: 10.969 MPa}, expect: 388.50 MPa, source: "Zar Ni (2022), Table 24"}
      - {given: {sigma_PL: 384 MPa, n_load: 0.19938, sigma_tt: 36.823 MPa, sigma_tc: 0.554 MPa, tau_sh: 18.412 MPa}, expect: 391.50 MPa, source: "Zar Ni (2022), Table 24"}
      - {given: {sigma_PL: 384 MPa, n_load: 0.19938, sigma_tt: 18.412 MPa, sigma_tc: 0.554 MPa, tau_sh: 9.206 MPa}, expect: 387.79 MPa, source: "Zar Ni (2022), Table 24"}
      - {given: {sigma_PL: 384 MPa, n_load: 0.19938, sigma_tt: 26.324 MPa, sigma_tc: 0.554 MPa, tau_sh: 13.162 MPa}, expect: 389.39 MPa, source: "Zar Ni (2022), Table 24"}
      - {given: {sigma_PL: 384 MPa, n_load: 0.19938, sigma_tt: 177.73 MPa, sigma_tc: 0.554 MPa, tau_sh: 88.866 MPa}, expect: 420.67 MPa, source: "Zar Ni (2022), Table 24"}
  - value: sigma_VM_full
    clause: "5.1"
    title: Von Mises stress in the shank if it takes its whole share of the load (Eq. 21 with n = 1)
    applies: applies(F_blade)
    unit: MPa
    formula: sqrt((sigma_PL + sigma_tt + sigma_tc)**2 + 3 * tau_sh**2)
    examples:
      - {given: {sigma_PL: 420.9 MPa, sigma_tt: 35.19 MPa, sigma_tc: 16.99 MPa, tau_sh: 15.11 MPa}, expect: 473.803 MPa, source: model-computed}
  - check: shank-stress
    clause: "5.1"
    title: Shank stress without the load factor, sigma_VM_full, against the yield strength
    applies: applies(F_blade)
    unit: MPa
    require: sigma_VM_full <= sigma_y
    caution: A rough estimate, with no lever arm for the blade force. With the thesis' load factor the stress is {sigma_VM}.
    examples:
      - {given: {sigma_VM_full: 490.4 MPa, sigma_y: 546.5 MPa}, expect: pass, utilisation: 0.897347, source: model-computed}
      - {given: {sigma_VM_full: 483.4 MPa, sigma_y: 414.7 MPa}, expect: fail, utilisation: 1.16566, source: model-computed}
  - value: epsilon
    clause: "5.1"
    title: Strain of the shank, from sigma_VM (Eq. 24)
    applies: applies(F_blade)
    formula: sigma_VM / E
    examples:
      - {given: {sigma_VM: 392.93 MPa, E: 215000 MPa}, expect: 0.00183, source: "Zar Ni (2022), Table 25"}
      - {given: {sigma_VM: 388.50 MPa, E: 215000 MPa}, expect: 0.00181, source: "Zar Ni (2022), Table 25"}
      - {given: {sigma_VM: 391.50 MPa, E: 215000 MPa}, expect: 0.00182, source: "Zar Ni (2022), Table 25"}
      - {given: {sigma_VM: 387.79 MPa, E: 215000 MPa}, expect: 0.00180, source: "Zar Ni (2022), Table 25"}
      - {given: {sigma_VM: 389.39 MPa, E: 215000 MPa}, expect: 0.00181, source: "Zar Ni (2022), Table 25"}
      - {given: {sigma_VM: 420.67 MPa, E: 215000 MPa}, expect: 0.00196, source: "Zar Ni (2022), Table 25"}
  - value: Delta_L
    clause: "5.1"
    title: Elongation of the shank (Eq. 25)
    applies: applies(F_blade)
    unit: mm
    formula: epsilon * L_shank
    examples:
      - {given: {sigma_VM: 392.93 MPa, E: 215000 MPa, L_shank: 90 mm}, expect: 0.1645 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 388.50 MPa, E: 215000 MPa, L_shank: 90 mm}, expect: 0.1626 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 391.50 MPa, E: 215000 MPa, L_shank: 90 mm}, expect: 0.1639 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 387.79 MPa, E: 215000 MPa, L_shank: 90 mm}, expect: 0.1623 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 389.39 MPa, E: 215000 MPa, L_shank: 90 mm}, expect: 0.1630 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 420.67 MPa, E: 215000 MPa, L_shank: 90 mm}, expect: 0.1761 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 392.93 MPa, E: 215000 MPa, L_shank: 70 mm}, expect: 0.1279 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 388.50 MPa, E: 215000 MPa, L_shank: 70 mm}, expect: 0.1265 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 391.50 MPa, E: 215000 MPa, L_shank: 70 mm}, expect: 0.1275 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 387.79 MPa, E: 215000 MPa, L_shank: 70 mm}, expect: 0.1263 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 389.39 MPa, E: 215000 MPa, L_shank: 70 mm}, expect: 0.1268 mm, source: "Zar Ni (2022), Table 26"}
      - {given: {sigma_VM: 420.67 MPa, E: 215000 MPa, L_shank: 70 mm}, expect: 0.1370 mm, source: "Zar Ni (2022), Table 26"}
