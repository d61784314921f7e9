id: rudder-frames
title: Frames of the rudder
for_each: rudders.*.ice_panels.*.frames.*
applies: rudder_due
inputs:
  Z: {from: section_modulus, unit: cm3}
  A: {from: shear_area, unit: cm2}
  t_w: {from: web_thickness, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - check: rudder-frame-modulus
    like: fsicr@2021/frame-modulus
    clause: "5"
    title: Section modulus of the rudder frame under the midbody's ice pressure
  - check: rudder-frame-shear-area
    like: fsicr@2021/frame-shear-area
    clause: "5"
    title: Shear area of the rudder frame under the midbody's ice pressure
  - check: rudder-frame-web
    like: fsicr@2021/frame-web
    clause: "5"
    title: Web thickness of the rudder frame
  - review: rudder-frame-steel
    clause: "5"
    title: Material of the rudder frame that is not an ordinary hull steel
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
