id: welds-tested
title: Tests of welds
for_each: workmanship
if_absent: not-applicable
clauses:
  "4.13": Tests of welds
inputs:
  welded: {from: welded}
  tested: {from: welds_tested, unit: "%"}
rules:
  - check: tested-welds-denied
    clause: "4.13"
    title: The flag welded agrees with the tests of welds
    applies: tested > 0 [%]
    require: welded
    on_failure: error
    caution: "The design says `welded: no`, but gives an extent of weld testing. Correct one of the two."
    examples:
      - {given: {welded: no, tested: 94.16 %}, expect: error, source: model-computed}
      - {given: {welded: yes}, expect: pass, source: model-computed}
