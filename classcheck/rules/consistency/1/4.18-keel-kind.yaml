id: keel-kind
title: The kind of keel
for_each: keels.*
if_absent: not-applicable
clauses:
  "4.18": The kind of keel
inputs:
  keel_type: {from: type}
  sails_raised: {from: sails_raised}
  heel_raised: {from: analysed.raised_heel_angle, unit: deg}
rules:
  - check: lifting-keel-denied
    clause: "4.18"
    title: A keel that is raised is a lifting keel
    applies: given(heel_raised) or sails_raised
    require: keel_type == 'lifting'
    on_failure: error
    caution: The design describes the keel fully up, but its `type` is another. Correct one of the two.
    examples:
      - {given: {keel_type: canting}, expect: error, source: model-computed}
      - {given: {keel_type: lifting}, expect: pass, source: model-computed}
      - {given: {keel_type: fixed}, expect: error, source: model-computed}
  - check: keel-mass-against-displacement
    clause: "4.18"
    title: The keels together are 10 to 70 % of the displacement
    for_each: ""
    inputs:
      keels: {from: keels}
      masses: {from: keels.*.mass, unit: t}
      Delta: {from: vessel.displacement, unit: t}
    applies: given(keels)
    unit: t
    require: 0.1 * Delta <= sum_of(masses) <= 0.7 * Delta
    on_failure: review
    caution: The loads on the keel come from these two masses. Check both.
    examples:
      - {given: {Delta: 37110 t, masses: [58.82 t, 52.32 t, 61.15 t], keels: given}, expect: review, source: model-computed}
      - {given: {Delta: 1865 t, masses: [60.39 t, 59.02 t, 69.47 t], keels: given}, expect: pass, source: model-computed}
      - {given: {Delta: 57.3 t, masses: [19.4 t], keels: given}, expect: pass, source: model-computed}
      - {given: {Delta: 26.1 t, masses: [18.6 t], keels: given}, expect: review, source: model-computed}
