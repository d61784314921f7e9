# `bending` is the way the blade is pushed. It tilts about a line on the side that it is pushed towards.
id: blade-bolts
title: Blade bolts
for_each: shaft_lines.*.propeller.blade_bolts
applies: bolted
clauses:
  Sec.3 [5.4]: Blade bolts and shear pins
  Sec.3 [5.4.1]: {title: Static criteria suffice for bolts and pins, status: informative}
  Sec.3 [5.4.2]: Static stress in the blade bolts
  Sec.3 [5.4.3]: Separation of the blade flange
load_cases:
  bending: [backward, forward]
inputs:
  N_bblt: {from: count}
  PCD: {from: pitch_circle, unit: mm}
  pattern: {from: pattern}
  e_face: {from: tilting_line_face, unit: mm}
  e_back: {from: tilting_line_back, unit: mm}
  d_core: {from: core_diameter, unit: mm}
  d_shank: {from: shank_diameter, unit: mm}
  F_pre: {from: preload, unit: kN}
  sigma_ybblt: {from: material.yield_strength, unit: MPa}
  D_blc: {from: shaft_lines.*.propeller.hub.blade_carrier.diameter, unit: mm}
  flange_kind: {from: shaft_lines.*.propeller.blade.material.kind}
  disk_kind: {from: shaft_lines.*.propeller.mechanism.crank_disk_material.kind}
  hub_kind: {from: shaft_lines.*.propeller.hub.material.kind}
rules:
  - value: D_bblt
    clause: Sec.3 [5.4.2]
    title: Diameter of a blade bolt's smallest section, core or shank
    unit: mm
    formula: min(d_core, d_shank)
    examples:
      - {given: {d_core: 75.47 mm, d_shank: 74.61 mm}, expect: 74.6100 mm, source: model-computed}
  - value: sigma_bpre
    clause: Sec.3 [5.4.2]
    title: Pretension stress in a blade bolt's smallest section
    unit: MPa
    formula: F_pre / (pi/4 * D_bblt**2)
    examples:
      - {given: {F_pre: 795.9 kN, D_bblt: 45.32 mm}, expect: 493.388 MPa, source: model-computed}
  - value: seat_kind
    clause: Sec.3 [5.4.2]
    title: Kind of material that the blade is bolted to; the crank disk's, or the hub's if the pitch is fixed
    type: text
    formula: disk_kind if controllable else hub_kind
    examples:
      - {given: {controllable: yes, disk_kind: titanium, hub_kind: titanium}, expect: titanium, source: model-computed}
      - {given: {controllable: yes, disk_kind: cast steel, hub_kind: bronze}, expect: cast steel, source: model-computed}
      - {given: {controllable: yes, disk_kind: aluminium, hub_kind: lead}, expect: aluminium, source: model-computed}
      - {given: {controllable: no, disk_kind: bronze, hub_kind: stainless steel}, expect: stainless steel, source: model-computed}
      - {given: {controllable: yes, disk_kind: stainless steel, hub_kind: grey cast iron}, expect: stainless steel, source: model-computed}
      - {given: {controllable: yes, disk_kind: nodular cast iron, hub_kind: rolled steel}, expect: nodular cast iron, source: model-computed}
      - {given: {controllable: yes, disk_kind: other, hub_kind: nodular cast iron}, expect: other, source: model-computed}
      - {given: {controllable: no, disk_kind: aluminium, hub_kind: aluminium}, expect: aluminium, source: model-computed}
      - {given: {controllable: yes, disk_kind: cast steel, hub_kind: other}, expect: cast steel, source: model-computed}
      - {given: {controllable: yes, disk_kind: aluminium, hub_kind: cast steel}, expect: aluminium, source: model-computed}
      - {given: {controllable: yes, disk_kind: forged steel, hub_kind: bronze}, expect: forged steel, source: model-computed}
      - {given: {controllable: yes, disk_kind: lead, hub_kind: stainless steel}, expect: lead, source: model-computed}
      - {given: {controllable: no, disk_kind: titanium, hub_kind: forged steel}, expect: forged steel, source: model-computed}
      - {given: {controllable: no, disk_kind: stainless steel, hub_kind: composite}, expect: composite, source: model-computed}
      - {given: {controllable: yes, disk_kind: grey cast iron, hub_kind: bronze}, expect: grey cast iron, source: model-computed}
      - {given: {controllable: yes, disk_kind: rolled steel, hub_kind: aluminium}, expect: rolled steel, source: model-computed}
      - {given: {controllable: no, disk_kind: composite, hub_kind: lead}, expect: lead, source: model-computed}
  - value: k_bblt
    clause: Sec.3 [5.4.2]
    title: Share of the added load that the blade bolts take
    substantiable: yes
    table:
      name: Sec.3 Table 1
      keys: [flange_kind, seat_kind]
      rows:
        bronze:
          forged steel | rolled steel | cast steel | stainless steel: 0.30
          bronze: 0.35
        stainless steel:
          forged steel | rolled steel | cast steel | stainless steel: 0.25
          bronze: 0.30
    examples:
      - {given: {flange_kind: bronze, seat_kind: forged steel}, expect: 0.300000, source: model-computed}
      - {given: {flange_kind: stainless steel, seat_kind: stainless steel}, expect: 0.250000, source: model-computed}
      - {given: {flange_kind: stainless steel, seat_kind: cast steel}, expect: 0.250000, source: model-computed}
      - {given: {flange_kind: stainless steel, seat_kind: bronze}, expect: 0.300000, source: model-computed}
      - {given: {flange_kind: bronze, seat_kind: rolled steel}, expect: 0.300000, source: model-computed}
      - {given: {flange_kind: bronze, seat_kind: bronze}, expect: 0.350000, source: model-computed}
  - value: e_tilt
    clause: Sec.3 [5.4.2]
    title: Spindle axis to the tilting line, on the face side for a backward load and the back side for a forward one
    note: It is half the pitch circle unless the design gives either line.
    applies: pattern == 'listed'
    over: bending
    unit: mm
    cases:
      - when: not given(e_face) and not given(e_back)
        formula: PCD / 2
      - when: bending == 'backward'
        formula: e_face
      - formula: e_back
    examples:
      - {given: {e_back: 137.9 mm, bending: forward, pattern: listed}, expect: 137.900 mm, source: model-computed}
      - {given: {PCD: 472.7 mm}, expect: 236.350 mm, source: model-computed}
      - {given: {e_face: 104.3 mm, bending: backward}, expect: 104.300 mm, source: model-computed}
  - value: A_bblt
    clause: Sec.3 [5.4.2]
    title: Tilting line to one bolt, whose offset from the spindle axis is positive towards the face
    for_each: shaft_lines.*.propeller.blade_bolts.positions.*
    inputs: {offset: {from: offset, unit: mm}}
    applies: pattern == 'listed'
    over: bending
    unit: mm
    cases:
      - when: bending == 'backward'
        formula: e_tilt - offset
      - formula: e_tilt + offset
    valid: offset <= e_tilt if bending == 'backward' else -offset <= e_tilt
    examples:
      - {given: {bending: forward, e_tilt: 218.4 mm, offset: 227.1 mm, pattern: listed}, expect: 445.500 mm, source: model-computed}
      - {given: {bending: backward, e_tilt: 236.9 mm, offset: 140.1 mm}, expect: 96.8000 mm, source: model-computed}
  - value: A2_bblt
    clause: Sec.3 [5.4.2]
    title: Square of one bolt's distance from the tilting line
    for_each: shaft_lines.*.propeller.blade_bolts.positions.*
    applies: pattern == 'listed'
    over: bending
    unit: mm2
    formula: A_bblt**2
    examples:
      - {given: {A_bblt: 0.3831 mm, pattern: listed}, expect: 0.146766 mm2, source: model-computed}
  - value: A_bblt_max
    clause: Sec.3 [5.4.2]
    title: Tilting line to the farthest bolt; the pitch circle diameter for an even circle
    over: bending
    unit: mm
    cases:
      - when: pattern == 'even circle'
        formula: PCD
      - formula: max_of(A_bblt)
    examples:
      - {given: {pattern: listed, A_bblt: [320.8 mm, 452.1 mm, 12.49 mm]}, expect: 452.100 mm, source: model-computed}
      - {given: {pattern: even circle, PCD: 632.2 mm}, expect: 632.200 mm, source: model-computed}
  - value: A2_bblt_sum
    clause: Sec.3 [5.4.2]
    title: Sum over the bolts of the squared distance from the tilting line
    note: For three or more bolts evenly spaced on a circle the sum does not depend on how the circle is turned.
    over: bending
    unit: mm2
    cases:
      - when: pattern == 'even circle'
        formula: 3/8 * N_bblt * PCD**2
      - formula: sum_of(A2_bblt)
    valid: N_bblt >= 3 if pattern == 'even circle' else count_of(A2_bblt) == N_bblt
    examples:
      - {given: {pattern: even circle, N_bblt: 9, PCD: 786.8 mm, A2_bblt: [5.089 mm2, 5.063 mm2, 5.115 mm2]}, expect: 2.08931e+06 mm2, source: model-computed}
      - {given: {pattern: listed, N_bblt: 3, A2_bblt: [9.151 mm2, 4.09 mm2, 4.03 mm2]}, expect: 17.2710 mm2, source: model-computed}
      - {given: {pattern: even circle, N_bblt: 3, PCD: 948.4 mm, A2_bblt: [6.499 mm2, 5.323 mm2, 6.061 mm2]}, expect: 1.01190e+06 mm2, source: model-computed}
  - value: W_bblt
    clause: Sec.3 [5.4.2]
    title: Section modulus of the blade bolts about the tilting line
    over: bending
    unit: mm3
    formula: (N_bblt * pi/64 * D_bblt**4 + pi/4 * D_bblt**2 * A2_bblt_sum) / A_bblt_max
    examples:
      - {given: {N_bblt: 9, D_bblt: 57.5 mm, A2_bblt_sum: 1213000 mm2, A_bblt_max: 518.8 mm}, expect: 6.08067e+06 mm3, source: model-computed}
  - value: k_sup
    clause: Sec.3 [5.4.2]
    title: Support factor; 1 for a fixed-pitch blade, which rests on no blade carrier
    over: bending
    cases:
      - when: controllable
        formula: 0.5 + A_bblt_max / (2 * D_blc)
      - formula: 1.0
    examples:
      - {given: {controllable: yes, A_bblt_max: 489.9 mm, D_blc: 576.2 mm}, expect: 0.925113, source: model-computed}
      - {given: {controllable: no}, expect: 1.00000, source: model-computed}
  - value: M_exbblt
    clause: Sec.3 [5.4.2]
    title: Moment on the blade bolts from blade failure
    over: bending
    unit: kNm
    formula: k_sup * M_bl['blade failure']
    examples:
      - {given: {k_sup: 0.8297, "M_bl[blade failure]": 909.2 kNm}, expect: 754.363 kNm, source: model-computed}
  - value: sigma_bblt
    clause: Sec.3 [5.4.2]
    title: Stress in the farthest blade bolt at blade failure, the greater of the closed and the open joint
    over: bending
    unit: MPa
    formula: max(sigma_bpre + k_bblt * M_exbblt / W_bblt, M_exbblt / W_bblt)
    valid: 0 < k_bblt <= 1
    errata:
      - printed: where the joint opens before the bolts yield, k = 1 and no pretension may be taken
        applied: the greater of the two stresses
        reason: The faces of an open joint carry nothing, so the bolts then have the whole moment. It is not a choice.
        unsafe: yes
        as_printed: sigma_bpre + k_bblt * M_exbblt / W_bblt * 1e6
    examples:
      - {given: {sigma_bpre: 421.7 MPa, k_bblt: 0.2605, M_exbblt: 2054 kNm, W_bblt: 4099000 mm3}, expect: 552.236 MPa, source: model-computed}
      - {given: {k_bblt: 1.013}, expect: out-of-range, source: model-computed}
      - {given: {sigma_bpre: 218.6 MPa, k_bblt: 0.09295, M_exbblt: 1065 kNm, W_bblt: 1936000 mm3}, expect: 550.103 MPa, source: model-computed}
  - check: blade-bolt-yield
    clause: Sec.3 [5.4.2]
    title: Blade bolts against yielding at blade failure
    over: bending
    require: sigma_bblt <= sigma_ybblt
    examples:
      - {given: {sigma_bblt: 470.7 MPa, sigma_ybblt: 547.5 MPa}, expect: pass, utilisation: 0.859726, source: model-computed}
      - {given: {sigma_bblt: 470.7 MPa, sigma_ybblt: 464.6 MPa}, expect: fail, utilisation: 1.01313, source: model-computed}
  - check: blade-bolt-capacity
    clause: Sec.3 [5.4.2]
    title: A moment capacity that the design states covers the moment at blade failure
    inputs:
      M_stated: {from: moment_capacity, unit: kNm, only_stricter: yes}
    applies: given(M_stated)
    require: M_stated >= max_of(M_exbblt)
    examples:
      - {given: {M_stated: 1823 kNm, M_exbblt: [1801 kNm, 1694 kNm]}, expect: pass, utilisation: 0.987932, source: model-computed}
      - {given: {M_stated: 1779 kNm, M_exbblt: [1801 kNm, 1694 kNm]}, expect: fail, utilisation: 1.01237, source: model-computed}
  - value: M_icebblt
    clause: Sec.3 [5.4.3]
    title: Moment on the blade bolts from the largest ice load, with its safety factor
    over: bending
    unit: kNm
    cases:
      - when: bending == 'backward'
        formula: k_sup * M_bl['backward']
      - formula: k_sup * M_bl['forward']
    examples:
      - {given: {bending: forward, k_sup: 1.004, "M_bl[forward]": 945 kNm}, expect: 948.780 kNm, source: model-computed}
      - {given: {bending: backward, k_sup: 1.028, "M_bl[backward]": 818.9 kNm}, expect: 841.829 kNm, source: model-computed}
  - value: sigma_bexternal_ice
    clause: Sec.3 [5.4.3]
    title: The blade bolts' moment under the largest ice load, with its safety factor, over their section modulus
    over: bending
    unit: MPa
    formula: M_icebblt / W_bblt
    examples:
      - {given: {M_icebblt: 680.1 kNm, W_bblt: 3787000 mm3}, expect: 179.588 MPa, source: model-computed}
  - value: sigma_bblt_ice
    like: dnv-cg-0041/sigma_bblt
    with: {M_exbblt: M_icebblt}
    clause: Sec.3 [2.2]
    title: Stress in the farthest blade bolt under the largest ice load, the greater of the closed and the open joint
    over: bending
    examples:
      - {given: {sigma_bpre: 341.3 MPa, k_bblt: 0.3325, M_icebblt: 584.7 kNm, W_bblt: 4185000 mm3}, expect: 387.755 MPa, source: model-computed}
      - {given: {k_bblt: 1.048}, expect: out-of-range, source: model-computed}
      - {given: {sigma_bpre: 158.3 MPa, k_bblt: 0.09409, M_icebblt: 410.9 kNm, W_bblt: 7859000 mm3}, expect: 163.219 MPa, source: model-computed}
  - check: blade-bolt-ice
    clause: Sec.3 [2.2]
    title: Blade bolts against yielding under the largest ice load
    over: bending
    require: sigma_bblt_ice <= sigma_ybblt
    examples:
      - {given: {sigma_bblt_ice: 435.7 MPa, sigma_ybblt: 665.9 MPa}, expect: pass, utilisation: 0.654302, source: model-computed}
      - {given: {sigma_bblt_ice: 435.7 MPa, sigma_ybblt: 430.1 MPa}, expect: fail, utilisation: 1.01302, source: model-computed}
  - value: sigma_bpre_min
    clause: Sec.3 [5.4.3]
    title: Least pretension stress that keeps the blade flange on its seat
    over: bending
    unit: MPa
    formula: (1 - k_bblt) * M_icebblt / W_bblt
    valid: 0 < k_bblt <= 1
    examples:
      - {given: {k_bblt: 0.3041, M_icebblt: 229 kNm, W_bblt: 1922000 mm3}, expect: 82.9142 MPa, source: model-computed}
      - {given: {k_bblt: 1.07}, expect: out-of-range, source: model-computed}
      - {given: {k_bblt: 0.07666, M_icebblt: 3798 kNm, W_bblt: 2193000 mm3}, expect: 1599.11 MPa, source: model-computed}
  - check: blade-separation
    clause: Sec.3 [5.4.3]
    title: The blade flange stays on its seat under the largest ice load
    over: bending
    require: sigma_bpre >= sigma_bpre_min
    examples:
      - {given: {sigma_bpre: 430.8 MPa, sigma_bpre_min: 123.7 MPa}, expect: pass, utilisation: 0.287140, source: model-computed}
      - {given: {sigma_bpre: 430.8 MPa, sigma_bpre_min: 436.3 MPa}, expect: fail, utilisation: 1.01277, source: model-computed}
