id: hollow-appendages
title: Pressure test of hollow rudders and brackets
for_each:
  rudder: rudders.*
  bracket: shaft_lines.*.brackets.*
if_absent: not-applicable
applies: (part == 'bracket' or steered_by_rudder) and hollow
inputs:
  hollow: {from: hollow}
  p_test: {from: test_pressure, unit: kPa}
rules:
  - check: test-pressure
    clause: Sec.1 [3.2.3]
    title: Internal test pressure
    unit: kPa
    require: p_test >= p_o
    examples:
      - {given: {p_test: 26.02 kPa, p_o: 18.95 kPa}, expect: pass, utilisation: 0.728286, source: model-computed}
      - {given: {p_test: 30.34 kPa, p_o: 31.65 kPa}, expect: fail, utilisation: 1.04318, source: model-computed}
  - review: draining-and-coating
    clause: Sec.1 [3.2.3]
    title: Draining and inside coating
    holds_at_any_load: yes
    text: Show how the part is drained, and that its inside is coated once it has been tested.
