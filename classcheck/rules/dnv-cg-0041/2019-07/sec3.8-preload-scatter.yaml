# The guideline has one pretension for yielding, separation and friction. A real one scatters by the tightening factor, and
# a design does not say whether its preload is the least or the greatest. So each joint is tried at both ends.
id: preload-scatter
title: Bolted joints at their least and greatest preload
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  cylinder bolts: shaft_lines.*.propeller.mechanism.cylinder.bolts
  rod bolts: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
if_absent: not-applicable
applies: (part == 'blade bolts' and bolted) or (part == 'cylinder bolts' and crank_driven) or (part == 'rod bolts' and rod_driven)
inputs:
  sigma_ybolt: {from: material.yield_strength, unit: MPa}
rules:
  - value: alpha_A
    clause: Sec.3 [5.4.2]
    title: Tightening factor; as given, else that of the method in IACS UR I3 6.4.2, else the greatest one there
    from: tightening_factor
    inputs:
      tightening: {from: tightening_method}
    cases:
      - when: part != 'blade bolts' or not given(tightening) or tightening == 'torque'
        formula: 1.6
      - when: tightening == 'elongation'
        formula: 1.3
      - when: tightening == 'angle'
        formula: 1.2
      - formula: 1.1
  - value: sigma_bolt_greatest
    clause: Sec.3 [5.4.2]
    also: ["Sec.3 [5.3.3]", "Sec.3 [5.8.2]"]
    title: Greatest stress in a bolt of the closed joint in any load case, with the preload times the tightening factor
    unit: MPa
    cases:
      - when: part == 'blade bolts'
        formula: alpha_A * sigma_bpre + k_bblt * max(max_of(sigma_bexternal), max_of(sigma_bexternal_ice))
      - when: part == 'cylinder bolts'
        formula: alpha_A * sigma_cpre + k_cblt * max_of(sigma_cadd)
      - formula: alpha_A * sigma_pppre + K_ppblt * max_of(sigma_ppadd)
  - value: holds_at_greatest
    clause: Sec.3 [5.4.2]
    title: The bolts do not yield at their greatest preload
    type: flag
    formula: sigma_bolt_greatest <= sigma_ybolt
  - check: greatest-preload
    clause: Sec.3 [5.4.2]
    also: ["Sec.3 [5.3.3]", "Sec.3 [5.8.2]"]
    title: Bolts against yielding, with the preload times the tightening factor
    require: sigma_bolt_greatest <= sigma_ybolt
    on_failure: review
    caution: >-
      With a tightening factor of {alpha_A} the bolts can yield. Give their tightening_factor, lower the preload, or show
      that the preload given is the greatest.
  - value: sigma_pre_least
    clause: Sec.3 [5.4.3]
    also: ["Sec.3 [5.3.4]"]
    title: Pretension stress divided by the tightening factor
    applies: part != 'rod bolts'
    unit: MPa
    formula: (sigma_bpre if part == 'blade bolts' else sigma_cpre) / alpha_A
  - value: sigma_pre_needed
    clause: Sec.3 [5.4.3]
    also: ["Sec.3 [5.3.4]"]
    title: Pretension stress that keeps the joint closed under both of the largest ice loads
    applies: part != 'rod bolts'
    unit: MPa
    formula: max_of(sigma_bpre_min) if part == 'blade bolts' else max_of(sigma_cpre_min)
  - check: least-preload
    clause: Sec.3 [5.4.3]
    also: ["Sec.3 [5.3.4]"]
    title: The joint stays closed, with the preload divided by the tightening factor
    applies: part != 'rod bolts'
    require: sigma_pre_least >= sigma_pre_needed
    on_failure: review
    caution: >-
      With a tightening factor of {alpha_A} the joint can open. Give the bolts' tightening_factor, raise the preload, or
      show that the preload given is the least.
