id: shaft-joint-kind
title: The kind of a joint between shafts
for_each: shaft_lines.*.shafts.*.couplings.*
if_absent: not-applicable
clauses:
  "2.9": The kind of a joint between shafts
inputs:
  kind: {from: kind}
  fit: {from: shrink_fit}
  flange: {from: flange}
  Q_spline: {from: spline_torque, unit: kNm}
rules:
  - check: joint-fit-denied
    clause: "2.9"
    title: The joint's kind agrees with a shrink fit
    applies: given(fit)
    require: kind == 'shrink fit'
    on_failure: error
    caution: The joint gives shrink_fit, but is of another kind. Correct that, or describe two joints.
    examples:
      - {given: {kind: splined, fit: given}, expect: error, source: model-computed}
      - {given: {kind: shrink fit, fit: given}, expect: pass, source: model-computed}
      - {given: {kind: flange, fit: given}, expect: error, source: model-computed}
      - {given: {kind: keyed, fit: given}, expect: error, source: model-computed}

  - check: joint-flange-denied
    clause: "2.9"
    title: The joint's kind agrees with a flange
    applies: given(flange)
    require: kind == 'flange'
    on_failure: error
    caution: The joint gives flange, but is of another kind. Correct that, or describe two joints.
    examples:
      - {given: {kind: shrink fit, flange: given}, expect: error, source: model-computed}
      - {given: {kind: flange, flange: given}, expect: pass, source: model-computed}
      - {given: {kind: splined, flange: given}, expect: error, source: model-computed}
      - {given: {kind: keyed, flange: given}, expect: error, source: model-computed}

  - check: joint-spline-denied
    clause: "2.9"
    title: The joint's kind agrees with the torque of its splines
    applies: given(Q_spline)
    require: kind == 'splined'
    on_failure: error
    caution: The joint gives spline_torque, but is of another kind. Correct that, or describe two joints.
    examples:
      - {given: {kind: keyed, Q_spline: given}, expect: error, source: model-computed}
      - {given: {kind: splined, Q_spline: given}, expect: pass, source: model-computed}
      - {given: {kind: shrink fit, Q_spline: given}, expect: error, source: model-computed}
      - {given: {kind: flange, Q_spline: given}, expect: error, source: model-computed}
