id: sole-piece-sections
title: The sections of a sole piece
for_each:
  root: rudders.*.sole_piece.root
  section: rudders.*.sole_piece.sections.*
if_absent: not-applicable
clauses:
  "4.24": The sections of a sole piece
inputs:
  W_z: {from: modulus_vertical_axis, unit: cm3}
  W_y: {from: modulus_transverse_axis, unit: cm3}
  A: {from: area, unit: cm2}
  I: {from: rudders.*.sole_piece.inertia, unit: cm4}
rules:
  - check: sole-piece-moduli-against-area
    clause: "4.24"
    title: The section's area can give its moduli
    note: The limit is that of a square box whose side is 36 times its wall.
    unit: cm3
    require: max(W_z, W_y) <= A * sqrt(A)
    on_failure: review
    caution: Only a very wide box with thin walls gives so much. Check the moduli and the area.
    examples:
      - {given: {W_z: 61280 cm3, W_y: 57740 cm3, A: 1081 cm2}, expect: review, utilisation: 1.72417, source: model-computed}
      - {given: {W_z: 62660 cm3, W_y: 58390 cm3, A: 1598 cm2}, expect: pass, utilisation: 0.980901, source: model-computed}
  - check: sole-piece-area-against-moduli
    clause: "4.24"
    title: The section's area is no more than its moduli allow
    note: A solid rectangle has the factor 36, and a solid circle 50.
    require: A**3 <= 100 * W_z * W_y
    on_failure: review
    caution: Even a solid bar of this area has greater moduli. Check the area.
    examples:
      - {given: {A: 7087 cm2, W_z: 60910 cm3, W_y: 56340 cm3}, expect: review, utilisation: 1.03725, source: model-computed}
      - {given: {A: 1111 cm2, W_z: 60910 cm3, W_y: 56340 cm3}, expect: pass, utilisation: 0.0039961, source: model-computed}
  - check: sole-piece-inertia-against-root
    clause: "4.24"
    title: The root can give the second moment of area
    applies: part == 'root'
    unit: cm4
    require: I <= 2 * W_z * sqrt(A)
    on_failure: review
    caution: Check `inertia`, which shares the load between sole piece and stock.
    examples:
      - {given: {I: 5601000 cm4, W_z: 84770 cm3, A: 1063 cm2, part: root}, expect: review, utilisation: 1.01327, source: model-computed}
      - {given: {I: 5601000 cm4, W_z: 87000 cm3, A: 1063 cm2}, expect: pass, utilisation: 0.987301, source: model-computed}
