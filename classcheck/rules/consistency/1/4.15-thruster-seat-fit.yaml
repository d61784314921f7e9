id: thruster-seat-fit
title: The structure under an azimuthing unit
for_each: shaft_lines.*.thruster.foundation
if_absent: not-applicable
clauses:
  "4.15": The structure under an azimuthing unit
inputs:
  has_castings: {from: has_castings}
  cast_kind: {from: cast_material.kind}
  kind: {from: material.kind}
  sigma_cast: {from: cast_stress, unit: MPa}
  tau: {from: shear_stress, unit: MPa}
  sigma_b: {from: bending_stress, unit: MPa}
  sigma_v: {from: equivalent_stress, unit: MPa}
  cast: {from: workmanship.cast}
  azimuthing: {from: shaft_lines.*.azimuthing}
rules:
  - check: azimuthing-seat-denied
    clause: "4.15"
    title: A line with the seat of an azimuthing unit is azimuthing
    require: azimuthing
    on_failure: error
    caution: "The design says `azimuthing: no`, but describes the seat of a slewing bearing. Correct one of the two."
    examples:
      - {given: {azimuthing: yes}, expect: pass, source: model-computed}
      - {given: {azimuthing: no}, expect: error, source: model-computed}
  - check: castings-denied
    clause: "4.15"
    title: The flag has_castings agrees with what is described
    applies: given(sigma_cast) or given(cast_kind) or kind in ('cast steel', 'nodular cast iron', 'grey cast iron')
    require: has_castings
    on_failure: error
    caution: >-
      The design says `has_castings: no`, but describes a cast material or the stress in a casting. Correct one of the
      two.
    examples:
      - {given: {has_castings: no}, expect: error, source: model-computed}
      - {given: {has_castings: yes}, expect: pass, source: model-computed}
  - check: cast-seat-denied
    clause: "4.15"
    title: The flag workmanship.cast agrees with a cast seat
    applies: has_castings
    require: cast
    on_failure: error
    caution: "The design says `cast: no` under `workmanship`, but describes a cast seat. Correct one of the two."
    examples:
      - {given: {cast: yes}, expect: pass, source: model-computed}
      - {given: {cast: no}, expect: error, source: model-computed}
  - check: seat-stresses-agree
    clause: "4.15"
    title: The von Mises stress is no less than its parts
    unit: MPa
    require: sigma_v >= 0.98 * sqrt(3) * max(tau, sigma_b / 2)
    on_failure: error
    caution: The shear or the bending stress alone gives a higher von Mises stress. Check the three stresses.
    examples:
      - {given: {sigma_v: 186.1 MPa, tau: 106.6 MPa, sigma_b: 182.3 MPa}, expect: pass, utilisation: 0.972294, source: model-computed}
      - {given: {sigma_v: 193.8 MPa, tau: 81.21 MPa, sigma_b: 231.3 MPa}, expect: error, utilisation: 1.01293, source: model-computed}
