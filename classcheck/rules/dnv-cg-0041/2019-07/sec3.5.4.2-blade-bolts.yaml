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
  - value: sigma_bpre
    clause: Sec.3 [5.4.2]
    title: Pretension stress in a blade bolt's smallest section
    unit: MPa
    formula: F_pre / (pi/4 * D_bblt**2)
  - value: seat_kind
    clause: Sec.3 [5.4.2]
    title: Kind of material that the blade is bolted to; the crank disk's, or the hub's if the pitch is fixed
    type: text
    formula: disk_kind if controllable else hub_kind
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
  - value: e_tilt
    clause: Sec.3 [5.4.2]
    title: >-
      Spindle axis to the tilting line, on the face side for a backward load and the back side for a forward one; half the
      pitch circle unless the design gives either line
    applies: pattern == 'listed'
    over: bending
    unit: mm
    cases:
      - when: not given(e_face) and not given(e_back)
        formula: PCD / 2
      - when: bending == 'backward'
        formula: e_face
      - formula: e_back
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
  - value: A2_bblt
    clause: Sec.3 [5.4.2]
    title: Square of one bolt's distance from the tilting line
    for_each: shaft_lines.*.propeller.blade_bolts.positions.*
    applies: pattern == 'listed'
    over: bending
    unit: mm2
    formula: A_bblt**2
  - value: A_bblt_max
    clause: Sec.3 [5.4.2]
    title: Tilting line to the farthest bolt; the pitch circle diameter for an even circle
    over: bending
    unit: mm
    cases:
      - when: pattern == 'even circle'
        formula: PCD
      - formula: max_of(A_bblt)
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
  - value: W_bblt
    clause: Sec.3 [5.4.2]
    title: Section modulus of the blade bolts about the tilting line
    over: bending
    unit: mm3
    formula: (N_bblt * pi/64 * D_bblt**4 + pi/4 * D_bblt**2 * A2_bblt_sum) / A_bblt_max
  - value: k_sup
    clause: Sec.3 [5.4.2]
    title: Support factor; 1 for a fixed-pitch blade, which rests on no blade carrier
    over: bending
    cases:
      - when: controllable
        formula: 0.5 + A_bblt_max / (2 * D_blc)
      - formula: 1.0
  - value: M_exbblt
    clause: Sec.3 [5.4.2]
    title: Moment on the blade bolts from blade failure
    over: bending
    unit: kNm
    formula: k_sup * M_bl['blade failure']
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
  - check: blade-bolt-yield
    clause: Sec.3 [5.4.2]
    title: Blade bolts against yielding at blade failure
    over: bending
    require: sigma_bblt <= sigma_ybblt
  - value: M_icebblt
    clause: Sec.3 [5.4.3]
    title: Moment on the blade bolts from the largest ice load, with its safety factor
    over: bending
    unit: kNm
    cases:
      - when: bending == 'backward'
        formula: k_sup * M_bl['backward']
      - formula: k_sup * M_bl['forward']
  - value: sigma_bblt_ice
    like: dnv-cg-0041/sigma_bblt
    with: {M_exbblt: M_icebblt}
    clause: Sec.3 [2.2]
    title: Stress in the farthest blade bolt under the largest ice load, the greater of the closed and the open joint
    over: bending
  - check: blade-bolt-ice
    clause: Sec.3 [2.2]
    title: Blade bolts against yielding under the largest ice load
    over: bending
    require: sigma_bblt_ice <= sigma_ybblt
  - value: sigma_bpre_min
    clause: Sec.3 [5.4.3]
    title: Least pretension stress that keeps the blade flange on its seat
    over: bending
    unit: MPa
    formula: (1 - k_bblt) * M_icebblt / W_bblt
    valid: 0 < k_bblt <= 1
  - check: blade-separation
    clause: Sec.3 [5.4.3]
    title: The blade flange stays on its seat under the largest ice load
    over: bending
    require: sigma_bpre >= sigma_bpre_min
