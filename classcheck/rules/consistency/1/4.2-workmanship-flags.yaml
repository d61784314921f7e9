id: workmanship-flags
title: How the appendages are said to be made
for_each:
  bracket: shaft_lines.*.brackets.*
  stock: rudders.*.stock
  blade: rudders.*.body
  trunk: rudders.*.trunk
  horn: rudders.*.horn
  sole piece: rudders.*.sole_piece
  pintle: rudders.*.pintle
  flange: rudders.*.coupling.flange
  keel: keels.*.locations.*
if_absent: not-applicable
clauses:
  "4.2": How the appendages are said to be made
inputs:
  cast: {from: workmanship.cast}
  fibre_reinforced: {from: workmanship.fibre_reinforced}
  kind: {from: material.kind}
rules:
  - check: casting-denied
    clause: "4.2"
    title: The flag workmanship.cast agrees with a cast part
    applies: kind in ('cast steel', 'nodular cast iron', 'grey cast iron')
    require: cast
    on_failure: error
    caution: "The design says `cast: no` under `workmanship`, but describes a cast part. Correct one of the two."
    examples:
      - {given: {cast: yes}, expect: pass, source: model-computed}
      - {given: {cast: no}, expect: error, source: model-computed}
  - check: laminate-denied
    clause: "4.2"
    title: The flag workmanship.fibre_reinforced agrees with a composite part
    applies: kind == 'composite'
    require: fibre_reinforced
    on_failure: error
    caution: >-
      The design says `fibre_reinforced: no` under `workmanship`, but describes a composite part. Correct one of the two.
    examples:
      - {given: {fibre_reinforced: yes, kind: composite}, expect: pass, source: model-computed}
      - {given: {fibre_reinforced: no}, expect: error, source: model-computed}
