# The cone of a pintle follows the same rules, by [7.5.3] and [7.5.4].
id: cone-shape
title: Shape and nut of a cone
for_each:
  coupling: rudders.*.coupling.cone
  pintle: rudders.*.pintle.cone
applies: >-
  steered_by_rudder and metal_rules and ((part == 'coupling' and coupling_type in ('keyed cone', 'hydraulic cone'))
  or (part == 'pintle' and type != 'spade' and pintle_fitting != 'cylindrical'))
clauses:
  Sec.2 [6.3]: Cone couplings
  Sec.2 [6.3.1]: Cone couplings with a key
inputs:
  type: {from: rudders.*.type}
  coupling_type: {from: rudders.*.coupling.type}
  pintle_fitting: {from: rudders.*.pintle.fitting}
  d_0: {from: large_diameter, unit: mm}
  d_u: {from: small_diameter, unit: mm}
  l: {from: length, unit: mm}
  d_g: {from: nut.thread_diameter, unit: mm}
  h_n: {from: nut.height, unit: mm}
  d_n: {from: nut.outer_diameter, unit: mm}
rules:
  - value: hydraulic_cone
    clause: Sec.2 [6.3.2]
    title: The cone is fitted by oil pressure, as the coupling's type or the pintle's fitting says
    type: flag
    cases:
      - {when: part == 'coupling', formula: coupling_type == 'hydraulic cone'}
      - {formula: pintle_fitting == 'hydraulic cone'}
  - value: C
    clause: Sec.2 [6.3.1]
    title: Taper on diameter
    formula: (d_0 - d_u) / l
  - check: cone-taper-keyed
    clause: Sec.2 [6.3.1]
    title: Taper of a keyed cone coupling, 1:12 to 1:8
    applies: part == 'coupling' and not hydraulic_cone
    require: 1/12 <= C <= 1/8
  - check: cone-taper-hydraulic
    clause: Sec.2 [6.3.2]
    title: Taper of a hydraulic cone coupling, 1:20 to 1:12
    level: guidance
    applies: part == 'coupling' and hydraulic_cone
    require: 1/20 <= C <= 1/12
  - check: cone-taper-steepest
    clause: Sec.2 [6.3.1]
    title: A hydraulic cone coupling is no steeper than a keyed one may be
    applies: part == 'coupling' and hydraulic_cone
    require: C <= 1/8
  - check: pintle-taper
    clause: Sec.2 [7.5.3]
    title: Taper of a conical pintle
    applies: part == 'pintle'
    cases:
      - {when: hydraulic_cone, require: 1/20 <= C <= 1/12}
      - {require: 1/12 <= C <= 1/8}
  - check: cone-diameter
    clause: Sec.2 [6.3.1]
    also: ["Sec.2 [3.2.1]"]
    title: Large end of the coupling's cone against the increased stock diameter
    unit: mm
    applies: part == 'coupling'
    require: d_0 >= D_1_max
  - check: cone-length
    clause: Sec.2 [6.3.1]
    title: Length of the coupling's cone
    unit: mm
    applies: part == 'coupling'
    require: l >= 1.5 * d_0
    doubts:
      - The limit stands under keyed cones. It is applied to hydraulic ones too, which is the safe side.
  - check: nut-thread
    clause: Sec.2 [6.3.1]
    also: ["Sec.2 [7.5.4]"]
    title: Thread diameter of the slugging nut
    unit: mm
    applies: not hydraulic_cone
    require: d_g >= 0.65 * d_0
    doubts:
      - The nut's three dimensions are printed as equalities. Each is applied as a least value.
  - check: nut-height
    clause: Sec.2 [6.3.1]
    title: Height of the slugging nut
    unit: mm
    applies: not hydraulic_cone
    require: h_n >= 0.6 * d_g
  - check: nut-diameter
    clause: Sec.2 [6.3.1]
    title: Outer diameter of the slugging nut
    unit: mm
    applies: not hydraulic_cone
    require: d_n >= max(1.2 * d_u, 1.5 * d_g)
  - review: cone-fit
    clause: Sec.2 [6.3.1]
    also: ["Sec.2 [6.3.2]"]
    title: Fit of the cone and locking of its nut
    text: Show that the two tapers match closely and that the nut is locked; a hydraulic cone's nut to the stock or pintle itself.
