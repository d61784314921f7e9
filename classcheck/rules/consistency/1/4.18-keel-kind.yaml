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
