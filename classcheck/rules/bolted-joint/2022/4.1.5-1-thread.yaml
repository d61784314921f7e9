id: thread
title: Thread and length of engagement
for_each: shaft_lines.*.propeller.blade_bolts
applies: has_bolts
clauses:
  "4.1.5": Design and dimensions of the bolted joint
inputs:
  D: {from: thread.diameter, unit: mm}
  p: {from: thread.pitch, unit: mm}
  d_core: {from: core_diameter, unit: mm}
  L_engaged: {from: engaged_length, unit: mm}
  sigma_u: {from: material.tensile_strength, unit: MPa}
  sigma_u_hub: {from: shaft_lines.*.propeller.hub.material.tensile_strength, unit: MPa}
rules:
  - value: H
    clause: 4.1.5
    title: Height of the fundamental triangle of the 60° thread
    unit: mm
    formula: sqrt(3) / 2 * p
    examples:
      - {given: {p: 4 mm}, expect: 3.464 mm, source: "Zar Ni (2022), Table 15"}
  - value: h_thread
    clause: 4.1.5
    title: Height of the thread, 5/8 of H
    unit: mm
    formula: 5 / 8 * H
    examples:
      - {given: {p: 4 mm}, expect: 2.165 mm, source: "Zar Ni (2022), Table 15"}
  - value: d_2
    clause: 4.1.5
    title: Pitch diameter, the denominator of Eq. 10
    note: Tables 15 and 17 start from 84.94 mm for M85. Here the diameter is that of the designation.
    unit: mm
    formula: D - 0.64952 * p
    examples:
      - {given: {D: 84.94 mm, p: 4 mm}, expect: 82.342 mm, source: "Zar Ni (2022), Table 15"}
  - value: d_1
    clause: 4.1.5
    title: Basic minor diameter, two thread heights below the major diameter
    unit: mm
    formula: D - 2 * h_thread
    valid: D > 2 * h_thread
    examples:
      - {given: {D: 84.94 mm, p: 4 mm}, expect: 80.61 mm, source: "Zar Ni (2022), Table 15"}
      - {given: {D: 5.672 mm, h_thread: 2.798 mm}, expect: 0.0760000 mm, source: model-computed}
  - value: d_s
    clause: 4.1.5
    title: Diameter of the stress area, the corrected bracket of Eq. 10
    unit: mm
    formula: D - 0.938194 * p
    valid: D > 0.938194 * p
    examples:
      - {given: {D: 89.63 mm, p: 3.376 mm}, expect: 86.4627 mm, source: model-computed}
      - {given: {D: 86.98 mm, p: 91.48 mm}, expect: 1.15401 mm, source: model-computed}
  - value: d_3
    clause: 4.1.5
    title: Diameter at the rounded root of the bolt's thread, such that d_s is the mean of it and d_2
    unit: mm
    formula: 2 * d_s - d_2
    examples:
      - {given: {d_s: 93.94 mm, d_2: 80.9 mm}, expect: 106.980 mm, source: model-computed}
  - check: core-diameter
    clause: 4.1.5
    title: The core diameter given is no more than the thread's basic minor diameter
    unit: mm
    require: d_core <= d_1
    caution: At the rounded root this thread measures {d_3}.
    doubts:
      - >-
        The thesis takes the basic minor diameter as the core. The root of a bolt's thread lies 0.144 of the pitch lower,
        so the class checks of the core are on the safe side only with d_3.
    examples:
      - {given: {d_core: 89.31 mm, d_1: 99.5 mm}, expect: pass, utilisation: 0.897588, source: model-computed}
      - {given: {d_core: 98.15 mm, d_1: 97.47 mm}, expect: fail, utilisation: 1.00698, source: model-computed}
  - value: L_e
    clause: 4.1.5
    title: Least length of engagement in a material as strong as the bolt (Eq. 10)
    unit: mm
    formula: (D - 0.938194 * p)**2 / (D - 0.64952 * p)
    errata:
      - printed: D − 0.938194
        applied: D − 0.938194·p
        reason: The print subtracts a number from a length. The bracket is the diameter of the stress area.
        unsafe: no
        as_printed: (D - 0.938194)**2 / (D - 0.64952 * p)
    examples:
      - {given: {D: 85 mm, p: 4 mm}, expect: 80.11 mm, source: model-computed}
  - value: J
    clause: 4.1.5
    title: Tensile strength of the bolt over that of the hub (Eq. 11)
    formula: sigma_u / sigma_u_hub
    examples:
      - {given: {sigma_u: 800 MPa, sigma_u_hub: 590 MPa}, expect: 1.356, source: model-computed}
  - value: L_e1
    clause: 4.1.5
    title: Least length of engagement in the hub (Eq. 12 where J exceeds 1, else L_e)
    unit: mm
    cases:
      - when: J > 1
        formula: L_e * J
      - formula: L_e
    examples:
      - {given: {L_e: 85.70 mm, J: 1.3333}, expect: 114.26 mm, source: "Zar Ni (2022), Table 15"}
      - {given: {J: 1.088, L_e: 89.25 mm}, expect: 97.1040 mm, source: model-computed}
      - {given: {J: 1, L_e: 75.09 mm}, expect: 75.0900 mm, source: model-computed}
  - check: engagement
    clause: 4.1.5
    title: Length of thread in engagement
    unit: mm
    require: L_engaged >= L_e1
    examples:
      - {given: {L_engaged: 120 mm, L_e1: 114.26 mm}, expect: pass, source: "Zar Ni (2022), Table 15"}
      - {given: {L_engaged: 122 mm, L_e1: 132.9 mm}, expect: fail, utilisation: 1.08934, source: model-computed}
