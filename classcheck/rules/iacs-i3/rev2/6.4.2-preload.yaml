id: blade-bolt-preload
title: Preload of the blade bolts
for_each: shaft_lines.*.propeller
applies: bolted_blades and given(F_pre)
inputs:
  F_pre: {from: blade_bolts.preload, unit: kN}
  d_core: {from: blade_bolts.core_diameter, unit: mm}
  d_shank: {from: blade_bolts.shank_diameter, otherwise: blade_bolts.core_diameter, unit: mm}
  sigma_y: {from: blade_bolts.material.yield_strength, unit: MPa}
  alpha_A: {from: blade_bolts.tightening_factor}
rules:
  - check: blade-bolt-preload-yield
    clause: 6.4.2
    title: The blade bolts do not yield as they are tightened
    note: >-
      By statics, not from the clause. The whole scatter is put above the preload. With no tightening factor, the least one
      in IACS UR I3 6.4.2 is taken.
    unit: kN
    like: fsicr@2021/blade-bolt-preload-yield
    on_failure: review
    caution: A bolt can yield before any ice load acts. Lower the preload or its scatter, or show that it does not.
    examples:
      - {given: {d_core: 72.6 mm, sigma_y: 780 MPa, d_shank: 75 mm, F_pre: 2880 kN}, expect: pass, utilisation: 0.981132, source: model-computed}
      - {given: {d_core: 72.6 mm, sigma_y: 780 MPa, d_shank: 75 mm, F_pre: 3000 kN}, expect: review, utilisation: 1.02201, source: model-computed}
      - {given: {d_core: 72.6 mm, sigma_y: 780 MPa, d_shank: 66 mm, F_pre: 1740 kN, alpha_A: 1.5}, expect: pass, utilisation: 0.978066, source: model-computed}
  - check: blade-bolt-preload-slack
    clause: 6.4.2
    title: The preload of a blade bolt is at least a quarter of its yield load
    note: The quarter is our own bound for what is usual, not the clause's.
    unit: kN
    like: fsicr@2021/blade-bolt-preload-slack
    on_failure: review
    caution: The bolts are nearly slack, so the joint can open in ice. Correct the preload, or show that it stays closed.
    examples:
      - {given: {d_core: 72.6 mm, sigma_y: 780 MPa, d_shank: 75 mm, F_pre: 825 kN}, expect: pass, utilisation: 0.978462, source: model-computed}
      - {given: {d_core: 72.6 mm, sigma_y: 780 MPa, d_shank: 75 mm, F_pre: 790 kN}, expect: review, utilisation: 1.02181, source: model-computed}
      - {given: {d_core: 72.6 mm, sigma_y: 780 MPa, d_shank: 66 mm, F_pre: 685 kN}, expect: pass, utilisation: 0.973917, source: model-computed}
