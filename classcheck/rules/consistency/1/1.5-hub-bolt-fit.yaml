id: hub-bolt-fit
title: The dimensions of a bolt in the propeller
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  cylinder bolts: shaft_lines.*.propeller.mechanism.cylinder.bolts
  rod bolts: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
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
rules:
  - check: core-within-thread
    clause: "1.5"
    title: The core is no wider than the thread allows
    require: d_core <= d - 5/8 * sqrt(3) * p + 0.05 [mm]
    on_failure: error
    caution: A metric thread is cut at least 0.54 pitches deep on each side. Correct `core_diameter` or `thread`.
  - check: core-within-plain-thread
    clause: "1.5"
    title: The core is usual for a thread whose pitch is not given
    applies: not given(p)
    require: d_core <= 0.95 * d
    on_failure: review
    caution: Only a fine thread has so wide a core. Give the thread with its pitch, such as M85x4.
  - check: thread-passes-hole
    clause: "1.5"
    title: The thread passes through its hole
    require: d_hole >= d
    on_failure: error
    caution: The clearance hole is narrower than the thread. Correct `hole_diameter` or `thread`.
  - check: bolts-fit-circle
    clause: "1.5"
    title: The bolts have room on their circle
    require: N * d_widest <= pi * PCD
    on_failure: error
    caution: So many bolts overlap on this circle. Correct `count` or `pitch_circle`.
  - check: preload-within-strength
    clause: "1.5"
    title: The preload does not break the bolt
    require: F_pre <= sigma_u * pi/4 * d_core**2
    on_failure: error
    caution: The preload is above the breaking load of the core. Give the preload of one bolt.
