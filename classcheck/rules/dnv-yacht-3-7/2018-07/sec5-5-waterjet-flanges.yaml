id: waterjet-flanges
title: Bolted flanges of a waterjet duct
for_each: waterjets.*.flanges.*
applies: given(waterjet)
clauses:
  "Sec.5 [5]": Bolted joints
  "Sec.5 [5.1]": Number of bolts
  "Sec.5 [5.2]": Insulating gaskets and washers
  "Sec.5 [5.3]": Bolt calculations
inputs:
  waterjet: {from: waterjets}
  kind: {from: material.kind}
  D_b: {from: pitch_circle, unit: mm}
  d_w: {from: washer_diameter, unit: mm}
  t_f: {from: thickness, unit: mm}
  bolt_count: {from: bolt_count}
  insulated: {from: insulated}
rules:
  - value: N_b
    clause: Sec.5 [5.1]
    title: Least number of bolts in an aluminium flange, not rounded
    applies: kind == 'aluminium'
    formula: pi * D_b / (2 * t_f + d_w)
  - check: jet-bolt-count
    clause: Sec.5 [5.1]
    title: Number of bolts in an aluminium flange
    applies: kind == 'aluminium'
    require: bolt_count >= N_b
  - review: jet-flange-other-material
    clause: Sec.5 [5.1]
    title: Bolting of a flange that is not aluminium
    applies: kind != 'aluminium'
    text: The rule gives no number of bolts for this material. Agree the joint with the Society.
  - review: jet-gaskets
    clause: Sec.5 [5.2]
    title: Insulation does not soften the joint
    applies: insulated
    text: Show that the insulating gaskets and washers are thin and of a stiff material.
  - review: jet-bolt-forces
    clause: Sec.5 [5.3]
    title: Bolt calculations are at hand
    text: Keep ready for the Society the preload of the bolts and their peak and alternating forces and stresses.
