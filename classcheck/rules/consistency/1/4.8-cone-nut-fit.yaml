id: cone-nut-fit
title: The nut of a cone
for_each:
  coupling: rudders.*.coupling.cone.nut
  pintle: rudders.*.pintle.cone.nut
if_absent: not-applicable
clauses:
  "4.8": The nut of a cone
inputs:
  securing: {from: securing}
  A_bar: {from: bar_area, unit: mm2}
rules:
  - check: securing-bar-denied
    clause: "4.8"
    title: A nut with a flat bar is secured by it
    applies: given(A_bar)
    require: securing == 'flat bar'
    on_failure: error
    caution: A flat bar is described, but `securing` names another device. Correct one of the two.
    examples:
      - {given: {securing: flat bar, A_bar: given}, expect: pass, source: model-computed}
      - {given: {securing: other, A_bar: given}, expect: error, source: model-computed}
      - {given: {securing: plate, A_bar: given}, expect: error, source: model-computed}
