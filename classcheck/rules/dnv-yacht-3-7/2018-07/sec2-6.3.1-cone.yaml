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
  coupling_type: {use: type_of_coupling}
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
    examples:
      - {given: {part: coupling, coupling_type: keyed cone, pintle_fitting: hydraulic cone, steered_by_rudder: yes, metal_rules: yes, type: spade}, expect: no, source: model-computed}
      - {given: {part: pintle, coupling_type: flange, pintle_fitting: keyed cone, steered_by_rudder: yes, metal_rules: yes, type: sole piece}, expect: no, source: model-computed}
      - {given: {part: coupling, coupling_type: hydraulic cone, pintle_fitting: cylindrical, steered_by_rudder: yes, metal_rules: yes, type: spade}, expect: yes, source: model-computed}
      - {given: {part: pintle, coupling_type: none, pintle_fitting: hydraulic cone, steered_by_rudder: yes, metal_rules: yes, type: sole piece}, expect: yes, source: model-computed}
  - value: C
    clause: Sec.2 [6.3.1]
    title: Taper on diameter
    formula: (d_0 - d_u) / l
    examples:
      - {given: {d_0: 198.9 mm, d_u: 112.8 mm, l: 291.5 mm}, expect: 0.295369, source: model-computed}
  - check: cone-taper-keyed
    clause: Sec.2 [6.3.1]
    title: Taper of a keyed cone coupling, 1:12 to 1:8
    applies: part == 'coupling' and not hydraulic_cone
    require: 1/12 <= C <= 1/8
    examples:
      - {given: {C: 0.09023, part: coupling, hydraulic_cone: no}, expect: pass, utilisation: 0.923566, source: model-computed}
      - {given: {C: 0.1266}, expect: fail, utilisation: 1.01280, source: model-computed}
      - {given: {C: 0.1148}, expect: pass, utilisation: 0.918400, source: model-computed}
      - {given: {C: 0.08225}, expect: fail, utilisation: 1.01317, source: model-computed}
  - check: cone-taper-hydraulic
    clause: Sec.2 [6.3.2]
    title: Taper of a hydraulic cone coupling, 1:20 to 1:12
    level: guidance
    applies: part == 'coupling' and hydraulic_cone
    require: 1/20 <= C <= 1/12
    examples:
      - {given: {C: 0.07781, part: coupling, hydraulic_cone: yes}, expect: pass, utilisation: 0.933720, source: model-computed}
      - {given: {C: 0.08442}, expect: fail, utilisation: 1.01304, source: model-computed}
      - {given: {C: 0.04935}, expect: fail, utilisation: 1.01317, source: model-computed}
      - {given: {C: 0.05065}, expect: pass, utilisation: 0.987167, source: model-computed}
  - check: cone-taper-steepest
    clause: Sec.2 [6.3.1]
    title: A hydraulic cone coupling is no steeper than a keyed one may be
    applies: part == 'coupling' and hydraulic_cone
    require: C <= 1/8
    examples:
      - {given: {C: 0.1234, part: coupling, hydraulic_cone: yes}, expect: pass, utilisation: 0.987200, source: model-computed}
      - {given: {C: 0.1266}, expect: fail, utilisation: 1.01280, source: model-computed}
  - check: pintle-taper
    clause: Sec.2 [7.5.3]
    title: Taper of a conical pintle
    applies: part == 'pintle'
    cases:
      - {when: hydraulic_cone, require: 1/20 <= C <= 1/12}
      - {require: 1/12 <= C <= 1/8}
    examples:
      - {given: {hydraulic_cone: no, C: 0.08401, part: pintle}, expect: pass, utilisation: 0.991945, source: model-computed}
      - {given: {hydraulic_cone: yes, C: 0.08225}, expect: pass, utilisation: 0.987000, source: model-computed}
      - {given: {hydraulic_cone: no, C: 0.07911}, expect: fail, utilisation: 1.05339, source: model-computed}
      - {given: {hydraulic_cone: yes, C: 0.08441}, expect: fail, utilisation: 1.01292, source: model-computed}
      - {given: {hydraulic_cone: no, C: 0.1227}, expect: pass, utilisation: 0.981600, source: model-computed}
      - {given: {hydraulic_cone: yes, C: 0.04864}, expect: fail, utilisation: 1.02796, source: model-computed}
      - {given: {hydraulic_cone: yes, C: 0.05062}, expect: pass, utilisation: 0.987752, source: model-computed}
      - {given: {hydraulic_cone: no, C: 0.1275}, expect: fail, utilisation: 1.02000, source: model-computed}
  - check: cone-diameter
    clause: Sec.2 [6.3.1]
    also: ["Sec.2 [3.2.1]"]
    title: Large end of the coupling's cone against the increased stock diameter
    unit: mm
    applies: part == 'coupling'
    require: d_0 >= D_increased_max
    examples:
      - {given: {d_0: 163.7 mm, D_increased_max: 168.6 mm, part: coupling}, expect: fail, utilisation: 1.02993, source: model-computed}
      - {given: {d_0: 110.5 mm, D_increased_max: 99.33 mm}, expect: pass, utilisation: 0.898914, source: model-computed}
  - check: pintle-cone-diameter
    clause: Sec.2 [7.5.1]
    title: Large end of the pintle's cone against the pintle diameter needed
    note: By the symbols of [6.3.2], d_0 is the pintle's diameter.
    unit: mm
    applies: part == 'pintle'
    require: d_0 >= d_pintle
    examples:
      - {given: {d_0: 171.9 mm, d_pintle: 163.9 mm, part: pintle}, expect: pass, utilisation: 0.953461, source: model-computed}
      - {given: {d_0: 161.8 mm, d_pintle: 163.9 mm}, expect: fail, utilisation: 1.01298, source: model-computed}
  - check: cone-length
    clause: Sec.2 [6.3.1]
    title: Length of the coupling's cone
    unit: mm
    applies: part == 'coupling'
    require: l >= 1.5 * d_0
    errata:
      - {printed: coupling length λ, applied: ℓ, reason: No λ is defined. The taper just above has ℓ for this length., unsafe: no}
    doubts:
      - The limit stands under keyed cones. It is applied to hydraulic ones too, which is the safe side.
    examples:
      - {given: {l: 349.9 mm, d_0: 215 mm, part: coupling}, expect: pass, utilisation: 0.921692, source: model-computed}
      - {given: {l: 269.1 mm, d_0: 196.1 mm}, expect: fail, utilisation: 1.09309, source: model-computed}
  - check: nut-thread
    clause: Sec.2 [6.3.1]
    also: ["Sec.2 [7.5.4]"]
    title: Thread diameter of the slugging nut
    unit: mm
    applies: not hydraulic_cone
    require: d_g >= 0.65 * d_0
    doubts:
      - The nut's three dimensions are printed as equalities. Each is applied as a least value.
    examples:
      - {given: {d_g: 116.8 mm, d_0: 167.4 mm}, expect: pass, utilisation: 0.931592, source: model-computed}
      - {given: {d_g: 108.6 mm, d_0: 170.7 mm}, expect: fail, utilisation: 1.02169, source: model-computed}
  - check: nut-height
    clause: Sec.2 [6.3.1]
    title: Height of the slugging nut
    unit: mm
    applies: not hydraulic_cone
    require: h_n >= 0.6 * d_g
    examples:
      - {given: {h_n: 69.43 mm, d_g: 109.2 mm}, expect: pass, utilisation: 0.943684, source: model-computed}
      - {given: {h_n: 64.67 mm, d_g: 109.2 mm}, expect: fail, utilisation: 1.01314, source: model-computed}
  - check: nut-diameter
    clause: Sec.2 [6.3.1]
    title: Outer diameter of the slugging nut
    unit: mm
    applies: not hydraulic_cone
    require: d_n >= max(1.2 * d_u, 1.5 * d_g)
    examples:
      - {given: {d_n: 129.6 mm, d_u: 106.4 mm, d_g: 85.28 mm}, expect: pass, utilisation: 0.987037, source: model-computed}
      - {given: {d_n: 183.4 mm, d_u: 153.1 mm, d_g: 123.3 mm}, expect: fail, utilisation: 1.00845, source: model-computed}
  - check: hydraulic-nut-thread
    clause: Sec.2 [6.3.2]
    also: ["Sec.2 [7.5.4]"]
    title: Thread of a hydraulic cone's nut, where given, against the size of a slugging nut
    unit: mm
    applies: hydraulic_cone and given(d_g)
    require: d_g >= 0.65 * d_0
    on_failure: review
    caution: The text sizes only the slugging nut of [6.3.1]. Show that this smaller nut holds the cone.
    examples:
      - {given: {d_g: 123.1 mm, d_0: 187 mm, hydraulic_cone: yes}, expect: pass, utilisation: 0.987409, source: model-computed}
      - {given: {d_g: 108.7 mm, d_0: 197.6 mm, hydraulic_cone: yes}, expect: review, utilisation: 1.1816, source: model-computed}
  - check: hydraulic-nut-height
    clause: Sec.2 [6.3.2]
    also: ["Sec.2 [7.5.4]"]
    title: Height of a hydraulic cone's nut, where given, against the size of a slugging nut
    unit: mm
    applies: hydraulic_cone and given(h_n)
    require: h_n >= 0.6 * d_g
    on_failure: review
    caution: The text sizes only the slugging nut of [6.3.1]. Show that this lower nut holds the cone.
    examples:
      - {given: {h_n: 77.69 mm, d_g: 127.6 mm, hydraulic_cone: yes}, expect: pass, utilisation: 0.985455, source: model-computed}
      - {given: {h_n: 75.57 mm, d_g: 127.6 mm, hydraulic_cone: yes}, expect: review, utilisation: 1.0131, source: model-computed}
  - review: cone-fit
    clause: Sec.2 [6.3.1]
    also: ["Sec.2 [6.3.2]"]
    title: Fit of the cone and locking of its nut
    holds_at_any_load: yes
    text: >-
      Show that the two tapers match closely, and that the nut is large enough and is locked; a hydraulic cone's nut to the
      stock or pintle itself.
