id: framing-extent
title: Extent of the strengthened framing
for_each:
  bow: hull.bow
  midbody: hull.midbody
  stern: hull.stern
clauses:
  "4.4": Frames
  "4.4.1": Vertical extent of the strengthened framing
inputs:
  above: {from: framing_above, unit: m}
  below: {from: framing_below, unit: m}
  deck_at_top: {from: deck_at_top}
  deck_at_bottom: {from: deck_at_bottom}
  to_tank_top: {from: framing_to_tank_top}
rules:
  - value: framing_above_min
    clause: 4.4.1
    title: Required height of strengthened framing above the upper ice waterline, by Table 4-6 or the upper bow ice belt
    unit: m
    cases:
      - {when: "region == 'bow' and upper_belt_due", formula: upper_belt_top}
      - {when: "ice_class == 'IA Super'", formula: 1.2}
      - {formula: 1.0}
    examples:
      - {given: {region: midbody, upper_belt_due: yes, ice_class: IA Super}, expect: 1.20000 m, source: model-computed}
      - {given: {region: bow, upper_belt_due: no, ice_class: IA}, expect: 1.00000 m, source: model-computed}
      - {given: {region: stern, upper_belt_due: no, ice_class: IB}, expect: 1.00000 m, source: model-computed}
      - {given: {region: bow, upper_belt_due: yes, upper_belt_top: 2.756 m}, expect: 2.75600 m, source: model-computed}
      - {given: {region: stern, upper_belt_due: yes, ice_class: IC}, expect: 1.00000 m, source: model-computed}
  - value: framing_below_min
    clause: 4.4.1
    title: Required depth of strengthened framing below the lower ice waterline
    applies: not (ice_class == 'IA Super' and region == 'bow')
    unit: m
    table:
      name: Table 4-6
      keys: [ice_class, region]
      rows:
        IA Super: {midbody: 2.0, stern: 1.6}
        IA | IB | IC: {bow: 1.6, midbody: 1.3, stern: 1.0}
    examples:
      - {given: {ice_class: IA Super, region: stern}, expect: 1.60000 m, source: model-computed}
      - {given: {ice_class: IA, region: bow}, expect: 1.60000 m, source: model-computed}
      - {given: {ice_class: IC, region: midbody}, expect: 1.30000 m, source: model-computed}
      - {given: {ice_class: IB, region: stern}, expect: 1.00000 m, source: model-computed}
      - {given: {ice_class: IA Super, region: midbody}, expect: 2.00000 m, source: model-computed}
  - check: framing-above
    clause: 4.4.1
    title: Strengthened framing above the upper ice waterline
    note: Framing that ends at a deck may stop 250 mm short.
    unit: m
    cases:
      - when: given(deck_at_top) and deck_at_top
        require: above >= framing_above_min - 250 [mm]
      - require: above >= framing_above_min
    examples:
      - {given: {deck_at_top: yes, above: 1.366 m, framing_above_min: 1.634 m}, expect: fail, utilisation: 1.01318, source: model-computed}
      - {given: {above: 3.158 m, framing_above_min: 3.058 m}, expect: pass, utilisation: 0.968334, source: model-computed}
  - check: framing-below
    clause: 4.4.1
    title: Strengthened framing below the lower ice waterline
    note: Framing that ends at a deck may stop 250 mm short.
    applies: applies(framing_below_min)
    unit: m
    cases:
      - when: given(deck_at_bottom) and deck_at_bottom
        require: below >= framing_below_min - 250 [mm]
      - require: below >= framing_below_min
    examples:
      - {given: {below: 1.906 m, framing_below_min: 1.586 m}, expect: pass, utilisation: 0.832109, source: model-computed}
      - {given: {deck_at_bottom: yes, below: 1.17 m, framing_below_min: 1.798 m}, expect: fail, utilisation: 1.32308, source: model-computed}
      - {given: {deck_at_bottom: yes, below: 1.374 m, framing_below_min: 1.642 m}, expect: fail, utilisation: 1.01310, source: model-computed}
  - check: framing-to-tank-top
    clause: 4.4.1
    title: Strengthened bow framing of class IA Super reaches the tank top or the floors
    applies: ice_class == 'IA Super' and region == 'bow'
    require: to_tank_top
    examples:
      - {given: {to_tank_top: no, ice_class: IA Super, region: bow}, expect: fail, source: model-computed}
      - {given: {to_tank_top: yes}, expect: pass, source: model-computed}
