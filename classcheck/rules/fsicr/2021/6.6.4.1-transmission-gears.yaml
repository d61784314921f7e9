id: gears
title: Gears, where the design gives their strength
for_each: shaft_lines.*.gears.*
if_absent: not-applicable
inputs:
  S_F: {from: tooth_root_safety}
  S_H: {from: pitting_safety}
  S_S: {from: scuffing_safety}
  Q_fit: {from: wheel_fit_torque, unit: kNm}
  sigma_hub: {from: wheel_hub_stress, unit: MPa}
  sigma_02: {from: wheel_material.yield_strength, unit: MPa}
rules:
  - check: gear-tooth-root
    clause: 6.6.4
    title: Safety of the tooth roots against fatigue, by analysis
    applies: given(S_F)
    require: S_F >= 1.5

  - check: gear-pitting
    like: iacs-i3@rev2/gear-pitting
    clause: 6.6.4
    title: Safety of the flanks against pitting, by analysis
    note: The clause has no factor for tooth flanks. This is that of IACS UR I3 6.5.5.2.
    applies: given(S_H)

  - check: gear-scuffing
    like: iacs-i3@rev2/gear-scuffing
    clause: 6.6.4
    title: Safety of the flanks against scuffing, by analysis
    note: The clause has no factor for tooth flanks. This is that of IACS UR I3 6.5.5.2.
    applies: given(S_S)

  - check: gear-wheel-fit
    clause: 6.6.4
    title: Torque capacity of the wheel's connection to its shaft, for the peak torque with a safety factor of 1.3
    applies: given(Q_fit)
    require: Q_fit >= 1.3 * Q_wheel

  - check: gear-wheel-hub
    like: iacs-i3@rev2/gear-wheel-hub
    clause: 6.6.4
    title: Stress in the wheel's hub from that connection
    note: The clause has no limit for the stress of a fit. This is that of IACS UR I3 6.5.5.4.
    applies: given(sigma_hub)
