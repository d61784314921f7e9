id: hub-bolt-fit
title: The dimensions of a bolt in the propeller
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  cylinder bolts: shaft_lines.*.propeller.mechanism.cylinder.bolts
  rod bolts: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
  cap bolts: shaft_lines.*.propeller.hub_cap.bolts
if_absent: not-applicable
clauses:
  "1.5": The dimensions of a bolt in the propeller
inputs:
  d: {from: thread.diameter, unit: mm}
  p: {from: thread.pitch, unit: mm}
  d_core: {from: core_diameter, unit: mm}
  d_hole: {from: hole_diameter, unit: mm}
  d_widest: {from: head_diameter, otherwise: core_diameter, unit: mm}
  N: {from: count}
  PCD: {from: pitch_circle, unit: mm}
  F_pre: {from: preload, unit: kN}
  sigma_u: {from: material.tensile_strength, unit: MPa}
  d_head: {from: head_diameter, unit: mm}
  d_under: {from: hole_diameter, otherwise: thread.diameter, unit: mm}
  alpha_A: {from: tightening_factor}
rules:
  - check: core-within-thread
    clause: "1.5"
    title: The core is no wider than the thread allows
    require: d_core <= d - 5/8 * sqrt(3) * p + 0.05 [mm]
    on_failure: error
    caution: A metric thread is cut at least 0.54 pitches deep on each side. Correct `core_diameter` or `thread`.
    examples:
      - {given: {d_core: 19.47 mm, d: 65.21 mm, p: 41.72 mm}, expect: pass, utilisation: 0.968812, source: model-computed}
      - {given: {d_core: 19.47 mm, d: 65.21 mm, p: 42.82 mm}, expect: error, utilisation: 1.02983, source: model-computed}
  - check: core-within-plain-thread
    clause: "1.5"
    title: The core is usual for a thread whose pitch is not given
    applies: not given(p)
    require: d_core <= 0.95 * d
    on_failure: review
    caution: Only a fine thread has so wide a core. Give the thread with its pitch, such as M85x4.
    examples:
      - {given: {d_core: 18.79 mm, d: 19.53 mm}, expect: review, utilisation: 1.01275, source: model-computed}
      - {given: {d_core: 18.79 mm, d: 51.48 mm}, expect: pass, utilisation: 0.384206, source: model-computed}
  - check: thread-passes-hole
    clause: "1.5"
    title: The thread passes through its hole
    require: d_hole >= d
    on_failure: error
    caution: The clearance hole is narrower than the thread. Correct `hole_diameter` or `thread`.
    examples:
      - {given: {d_hole: 24.48 mm, d: 71.98 mm}, expect: error, utilisation: 2.94036, source: model-computed}
      - {given: {d_hole: 72.9 mm, d: 71.98 mm}, expect: pass, utilisation: 0.98738, source: model-computed}
  - check: bolts-fit-circle
    clause: "1.5"
    title: The bolts have room on their circle
    require: N * d_widest <= pi * PCD
    on_failure: error
    caution: So many bolts overlap on this circle. Correct `count` or `pitch_circle`.
    examples:
      - {given: {N: 15, d_widest: 39.1 mm, PCD: 464.4 mm}, expect: pass, utilisation: 0.402, source: model-computed}
      - {given: {N: 15, d_widest: 39.1 mm, PCD: 184.3 mm}, expect: error, utilisation: 1.01296, source: model-computed}
  - check: preload-within-strength
    clause: "1.5"
    title: The preload does not break the bolt
    inputs:
      d_core: {from: core_diameter, otherwise: thread.diameter, unit: mm}
    require: F_pre <= sigma_u * pi/4 * d_core**2
    on_failure: error
    caution: The preload is above the breaking load of the core. Give the preload of one bolt.
    examples:
      - {given: {F_pre: 1974 kN, sigma_u: 2953 MPa, d_core: 29.36 mm}, expect: pass, utilisation: 0.987374, source: model-computed}
      - {given: {F_pre: 1974 kN, sigma_u: 230.4 MPa, d_core: 29.36 mm}, expect: error, utilisation: 12.655, source: model-computed}
  - check: bolts-form-circle
    clause: "1.5"
    title: A joint has at least three bolts
    applies: part != 'rod bolts'
    require: N >= 3
    on_failure: review
    caution: The formulas take a ring of bolts that holds a moment in any direction. Correct `count`, or show the joint.
    examples:
      - {given: {part: blade bolts, N: 3}, expect: pass, utilisation: 1, source: model-computed}
      - {given: {part: blade bolts, N: 2}, expect: review, utilisation: 1.5, source: model-computed}
  - check: head-carries-preload
    clause: "1.5"
    title: The preload does not crush the face under the head
    unit: kN
    require: F_pre <= sigma_u * pi/4 * (d_head**2 - d_under**2)
    on_failure: error
    caution: The pressure under the head is above the bolt's tensile strength. Correct `head_diameter` or the preload.
    examples:
      - {given: {sigma_u: 810 MPa, d_head: 113 mm, d_under: 97 mm, F_pre: 2090 kN}, expect: pass, utilisation: 0.97776, source: model-computed}
      - {given: {sigma_u: 810 MPa, d_head: 113 mm, d_under: 97 mm, F_pre: 2190 kN}, expect: error, utilisation: 1.02454, source: model-computed}
  - check: preload-scatters
    clause: "1.5"
    title: The tightening factor is not below the least one in IACS UR I3 6.4.2
    require: alpha_A >= 1.1
    on_failure: review
    caution: Every way of tightening leaves some scatter. Correct `tightening_factor`, or show it by tests.
    examples:
      - {given: {alpha_A: 1.12}, expect: pass, utilisation: 0.982143, source: model-computed}
      - {given: {alpha_A: 1.07}, expect: review, utilisation: 1.02804, source: model-computed}
