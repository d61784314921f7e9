id: engine-foundations
title: Foundations of the main propulsion machinery
for_each: engine_foundations.*
applies: given(foundations) or not given(has_engine) or has_engine
clauses:
  "Sec.6 [1]": General
  "Sec.6 [1.1]": Scope
  "Sec.6 [1.2]": {title: Symbols, status: informative}
  "Sec.6 [2]": Foundations of any equipment
  "Sec.6 [2.1]": {title: What a foundation does, status: informative}
  "Sec.6 [2.2]": Analysis and design
  "Sec.6 [2.2.1]": Analysis
  "Sec.6 [2.2.2]": Fatigue in highly stressed areas
  "Sec.6 [3]": Main propulsion
  "Sec.6 [3.1]": General
  "Sec.6 [3.1.1]": {title: Machines covered, status: informative}
  "Sec.6 [3.1.2]": Rigidity
  "Sec.6 [3.1.3]": Flow of forces
  "Sec.6 [3.1.4]": Position of the bolts
  "Sec.6 [3.1.5]": Resonance and barred speeds
  "Sec.6 [3.2]": Longitudinal girders
  "Sec.6 [3.2.1]": Girder thickness
  "Sec.6 [3.2.2]": Gas turbines
  "Sec.6 [3.2.3]": Top plate
  "Sec.6 [3.2.4]": Top plate under a fast engine on elastic mounts
  "Sec.6 [3.2.5]": Twin engines
  "Sec.6 [3.2.6]": Welds of the top plate
  "Sec.6 [3.3]": Transverse support
  "Sec.6 [3.3.1]": {title: Web frames and wing bulkheads, needs: "the yacht rules, Pt.3 Ch.4 Sec.8"}
inputs:
  foundations: {from: engine_foundations}
  has_engine: {from: vessel.has_engine}
  machine: {from: machine}
  P: {from: power, unit: kW}
  n: {from: speed, unit: rpm}
  elastic_mounts: {from: elastic_mounts}
  twin_engines: {from: twin_engines}
  d: {from: bolt_diameter, unit: mm}
  bolt_offset: {from: bolt_offset, unit: mm}
  t_web: {from: girder_thickness, unit: mm}
  t_transverse: {from: transverse_thickness, unit: mm}
  t_top: {from: top_plate_thickness, unit: mm}
  A_top: {from: top_plate_area, unit: cm2}
rules:
  - review: foundation-analysis
    clause: Sec.6 [2.2.1]
    also: ["Sec.6 [1.1]", "Sec.6 [2.2.2]"]
    title: The foundation is analysed with the structure around it
    text: >-
      Show the stiffness that the equipment's maker specifies, and acceptable deflections. A static analysis of one of
      each group of like foundations usually serves. Add fatigue where the hull girder is highly stressed. An unusual
      form of foundation needs the Society's own consideration.
  - review: engine-seating-rigidity
    clause: Sec.6 [3.1.2]
    also: ["Sec.6 [3.1.3]"]
    title: The seating is stiff and passes its forces on smoothly
    text: >-
      Show that seating and bottom deform no more than the machinery tolerates, and that forces meet no abrupt change of
      structure, either along or across the hull.
  - value: e_bolt_max
    clause: Sec.6 [3.1.4]
    title: Greatest distance allowed from a foundation bolt to the longitudinal girder
    note: A greater distance needs a proof of equivalence.
    unit: mm
    substantiable: yes
    formula: 3 * d
    examples:
      - {given: {d: 32.33 mm}, expect: 96.9900 mm, source: model-computed}
  - check: engine-bolt-offset
    clause: Sec.6 [3.1.4]
    title: Distance of the foundation bolts from the girder
    unit: mm
    require: bolt_offset <= e_bolt_max
    examples:
      - {given: {bolt_offset: 52.11 mm, e_bolt_max: 77.15 mm}, expect: pass, utilisation: 0.675437, source: model-computed}
      - {given: {bolt_offset: 52.19 mm, e_bolt_max: 50.63 mm}, expect: fail, utilisation: 1.03081, source: model-computed}
  - review: engine-resonance
    clause: Sec.6 [3.1.5]
    title: No harmful resonance at any continuous speed
    text: >-
      Show acceptable vibration over the whole speed range. Cure a resonance by changing the structure, or else bar its
      speeds and list them under barred_ranges. The Society may ask for analysis or measurement.
  - value: t_p
    clause: Sec.6 [3.2.3]
    title: Least thickness of the top plate
    unit: mm
    formula: 0.9 * d
    examples:
      - {given: {d: 19.87 mm}, expect: 17.8830 mm, source: model-computed}
  - value: t_girder
    clause: Sec.6 [3.2.1]
    title: Least thickness of the longitudinal girders, with t_p as the greater of the required and the fitted top plate
    unit: mm
    empirical: yes
    formula: max(sqrt(P / 200) + 2, 0.4 * max(t_p, t_top))
    doubts:
      - >-
        The clause names gears and generators, while [3.1.1], [3.2.2] and the definition of P take in engines too, and no
        other girder thickness is given. It is applied to every machine.
      - The text leaves open whether t_p is the required or the fitted thickness. The greater is taken, the safe side.
      - A corrosion addition t_c is defined in [1.2] but stands in no formula. None is added, and a review item asks for it.
    examples:
      - {given: {P: 1839 kW, t_p: 23.71 mm, t_top: 23.27 mm}, expect: 9.48400 mm, source: model-computed}
      - {given: {P: 4687 kW, t_p: 10.63 mm, t_top: 15.16 mm}, expect: 6.84097 mm, source: model-computed}
  - check: engine-girder-thickness
    clause: Sec.6 [3.2.1]
    title: Thickness of the longitudinal girders
    unit: mm
    require: t_web >= t_girder
    examples:
      - {given: {t_web: 15.32 mm, t_girder: 13.42 mm}, expect: pass, utilisation: 0.875979, source: model-computed}
      - {given: {t_web: 11 mm, t_girder: 11.73 mm}, expect: fail, utilisation: 1.06636, source: model-computed}
  - review: gas-turbine-girders
    clause: Sec.6 [3.2.2]
    title: Girders meet the turbine maker's demands
    applies: machine == 'gas turbine'
    text: Show that the girders are also as thick as the maker of the gas turbine asks.
    examples:
      - {given: {machine: gas turbine}, expect: review, source: model-computed}
  - review: engine-top-plate-fit
    clause: Sec.6 [3.2.3]
    title: The top plate suits the machine
    text: >-
      Show that the plate is wide and thick enough to seat and fasten the machine, and stiff enough sideways for its height.
      Show any corrosion addition that class asks for on plate and girders.
  - check: engine-top-plate-thickness
    clause: Sec.6 [3.2.3]
    title: Thickness of the top plate
    unit: mm
    require: t_top >= t_p
    examples:
      - {given: {t_top: 16.82 mm, t_p: 13.73 mm}, expect: pass, utilisation: 0.816290, source: model-computed}
      - {given: {t_top: 15.47 mm, t_p: 15.71 mm}, expect: fail, utilisation: 1.01551, source: model-computed}
  - value: A_T_seating
    clause: Sec.6 [3.2.3]
    also: ["Sec.6 [3.2.4]"]
    title: Least cross-sectional area of the top plate
    note: It is reduced for a diesel engine or gas turbine that is fast and elastically mounted.
    unit: cm2
    empirical: yes
    cases:
      - when: machine in ('diesel engine', 'gas turbine') and elastic_mounts and n > 1000 [rpm] and P <= 750 [kW]
        clause: Sec.6 [3.2.4]
        formula: P / 40 + 14
      - when: machine in ('diesel engine', 'gas turbine') and elastic_mounts and n > 1000 [rpm]
        clause: Sec.6 [3.2.4]
        formula: P / 200 + 29
      - when: P <= 750 [kW]
        formula: P / 15 + 30
      - formula: P / 75 + 70
    doubts:
      - Sec.6 [3.1.1] does not list electric motors. Their seatings are checked all the same, which is the safe side.
    examples:
      - {given: {machine: gas turbine, elastic_mounts: yes, n: 1013 rpm, P: 1136 kW}, expect: 34.6800 cm2, source: model-computed}
      - {given: {machine: generator, elastic_mounts: yes, n: 3139 rpm, P: 778.5 kW}, expect: 80.3800 cm2, source: model-computed}
      - {given: {machine: diesel engine, elastic_mounts: yes, n: 3153 rpm, P: 157.4 kW}, expect: 17.9350 cm2, source: model-computed}
      - {given: {machine: gear, elastic_mounts: yes, n: 2491 rpm, P: 204.8 kW}, expect: 43.6533 cm2, source: model-computed}
      - {given: {machine: diesel engine, elastic_mounts: yes, n: 1139 rpm, P: 759.7 kW}, expect: 32.7985 cm2, source: model-computed}
      - {given: {machine: diesel engine, elastic_mounts: yes, n: 1084 rpm, P: 284.9 kW}, expect: 21.1225 cm2, source: model-computed}
  - check: engine-top-plate-area
    clause: Sec.6 [3.2.3]
    title: Cross-sectional area of the top plate
    unit: cm2
    require: A_top >= A_T_seating
    examples:
      - {given: {A_top: 107 cm2, A_T_seating: 75.37 cm2}, expect: pass, utilisation: 0.704393, source: model-computed}
      - {given: {A_top: 75.3 cm2, A_T_seating: 81.11 cm2}, expect: fail, utilisation: 1.07716, source: model-computed}
  - review: twin-engine-top-plate
    clause: Sec.6 [3.2.5]
    title: Twin engines share one top plate
    applies: twin_engines
    text: Show that the top plate runs on unbroken under both engines of the shaft.
  - review: engine-top-plate-welds
    clause: Sec.6 [3.2.6]
    title: Thick girders meet the top plate in a K joint
    level: guidance
    applies: t_web > 15 [mm] or t_transverse > 15 [mm]
    text: Bevel the girder from both sides where it is welded to the top plate; see Pt.3 Ch.4 App.C Table 3.
    examples:
      - {given: {t_web: 15.37 mm, t_transverse: 11.12 mm}, expect: review, source: model-computed}
      - {given: {t_web: 13.59 mm, t_transverse: 11.77 mm}, expect: not-applicable, source: model-computed}
      - {given: {t_web: 8.989 mm, t_transverse: 15.19 mm}, expect: review, source: model-computed}
  - review: engine-girder-support
    clause: Sec.6 [3.3.1]
    title: The girders are held sideways
    text: Show wing bulkheads, or web frames sized by Pt.3 Ch.4 Sec.8, that brace the longitudinal girders.
