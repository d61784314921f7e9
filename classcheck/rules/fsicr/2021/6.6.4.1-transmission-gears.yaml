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
    examples:
      - {given: {S_F: 1.52}, expect: pass, utilisation: 0.986842, source: model-computed}
      - {given: {S_F: 1.481}, expect: fail, utilisation: 1.01283, source: model-computed}

  - check: gear-pitting
    like: iacs-i3@rev2/gear-pitting
    clause: 6.6.4
    title: Safety of the flanks against pitting, by analysis
    note: The clause has no factor for tooth flanks. This is that of IACS UR I3 6.5.5.2.
    applies: given(S_H)
    examples:
      - {given: {S_H: 1.205}, expect: pass, utilisation: 0.995851, source: model-computed}
      - {given: {S_H: 1.185}, expect: fail, utilisation: 1.01266, source: model-computed}

  - check: gear-pitting-as-fatigue
    clause: 6.6.4
    title: Safety of the flanks against pitting, with the clause's factor for fatigue
    applies: given(S_H) and S_H >= 1.2
    require: S_H >= 1.5
    on_failure: review
    caution: The flanks meet the 1.2 of IACS UR I3, but not 1.5. Agree the factor for pitting with the society.
    doubts:
      - The clause names no gears, and asks for 1.5 in fatigue. The row goes to review where that and 1.2 give different verdicts.
    examples:
      - {given: {S_H: 1.52}, expect: pass, utilisation: 0.986842, source: model-computed}
      - {given: {S_H: 1.481}, expect: review, utilisation: 1.01283, source: model-computed}
      - {given: {S_H: 1.231}, expect: review, utilisation: 1.21852, source: model-computed}

  - check: gear-scuffing
    like: iacs-i3@rev2/gear-scuffing
    clause: 6.6.4
    title: Safety of the flanks against scuffing, by analysis
    note: The clause has no factor for tooth flanks. This is that of IACS UR I3 6.5.5.2.
    applies: given(S_S)
    examples:
      - {given: {S_S: 3.023}, expect: pass, utilisation: 0.396957, source: model-computed}
      - {given: {S_S: 1.128}, expect: fail, utilisation: 1.06383, source: model-computed}
      - {given: {S_S: 1.218}, expect: pass, utilisation: 0.985222, source: model-computed}

  - check: gear-wheel-fit
    clause: 6.6.4
    title: Torque capacity of the wheel's connection to its shaft, for the peak torque with a safety factor of 1.3
    applies: given(Q_fit)
    require: Q_fit >= 1.3 * Q_wheel
    examples:
      - {given: {Q_fit: 901.2 kNm, Q_wheel: 684 kNm}, expect: pass, utilisation: 0.986684, source: model-computed}
      - {given: {Q_fit: 878.1 kNm, Q_wheel: 684 kNm}, expect: fail, utilisation: 1.01264, source: model-computed}

  - check: gear-wheel-hub
    like: iacs-i3@rev2/gear-wheel-hub
    clause: 6.6.4
    title: Stress in the wheel's hub from that connection
    note: The clause has no limit for the stress of a fit. This is that of IACS UR I3 6.5.5.4.
    applies: given(sigma_hub)
    examples:
      - {given: {sigma_hub: 246.1 MPa, sigma_02: 303.7 MPa}, expect: fail, utilisation: 1.01292, source: model-computed}
      - {given: {sigma_hub: 153.1 MPa, sigma_02: 303.7 MPa}, expect: pass, utilisation: 0.630145, source: model-computed}
