id: appendage-general
title: Certificates, workmanship and arrangement of appendages
clauses:
  Sec.1 [1]: General
  Sec.1 [1.1]: {title: Scope of the chapter, status: informative}
  Sec.1 [1.2]: {title: Documents, needs: DNVGL-RU-YACHT Pt.3 Ch.1 Sec.3}
  Sec.1 [1.3]: Certification
  Sec.1 [1.3.1]: Material certificates
  Sec.1 [1.3.2]: {title: Certification in general, status: external, needs: DNVGL-RU-SHIP Pt.1 Ch.3 Sec.4}
  Sec.1 [1.3.3]: {title: Types of certificate, status: external, needs: DNVGL-RU-SHIP Pt.1 Ch.1 Sec.4 and Ch.3 Sec.5}
  Sec.1 [2]: {title: Materials and workmanship, needs: "DNVGL-RU-SHIP Pt.4 Ch.5 Sec.3, for the bolts of thrusters and waterjets"}
  Sec.1 [2.1]: Combining materials
  Sec.1 [2.2]: Welded parts
  Sec.1 [2.2.1]: Penetration and preheating
  Sec.1 [2.2.2]: Testing of welds
  Sec.1 [2.2.3]: Finish of welds
  Sec.1 [2.3]: Cast parts
  Sec.1 [2.3.1]: {title: Heavily loaded castings, needs: DNVGL-RU-SHIP Pt.2}
  Sec.1 [2.3.2]: Surface of castings
  Sec.1 [2.4]: Fibre-reinforced parts
  Sec.1 [2.4.1]: {title: Laminates, needs: DNVGL-RU-YACHT Pt.3 Ch.5}
  Sec.1 [2.4.2]: Laminating over metal
  Sec.1 [3]: Arrangement of appendages
  Sec.1 [3.1]: Function
  Sec.1 [3.1.1]: Working in a seaway
  Sec.1 [3.1.2]: Manoeuvrability
  Sec.1 [3.1.3]: Sudden manoeuvres
  Sec.1 [3.2]: Protection and access
  Sec.1 [3.2.1]: Intakes and exposed parts
  Sec.1 [3.2.2]: Cathodic protection
  Sec.1 [3.2.3]: Pressure test of hollow parts
  Sec.1 [3.2.4]: Access
  Sec.1 [3.2.5]: Removable housings
inputs:
  T: {from: vessel.draught, unit: m}
  welded: {from: workmanship.welded}
  cast: {from: workmanship.cast}
  fibre_reinforced: {from: workmanship.fibre_reinforced}
  galvanic_risk: {from: workmanship.galvanic_risk}
  welds_tested: {from: workmanship.welds_tested, unit: "%"}
rules:
  - review: appendage-documents
    clause: Sec.1 [1.2]
    title: Documents for approval
    holds_at_any_load: yes
    text: Submit the drawings and data that Pt.3 Ch.1 Sec.3 lists.
  - review: certificates-by-society
    clause: Sec.1 [1.3.1]
    title: Material certificates from the Society
    holds_at_any_load: yes
    text: >-
      Order the Society's material certificate for all structural material, including waterjet inserts, brackets and fins,
      and for a rudder's structure, shaft, pintles, stock, carrier and flange bolts.
  - review: certificates-by-maker
    clause: Sec.1 [1.3.1]
    title: Material certificates from the maker
    holds_at_any_load: yes
    text: Order the maker's material certificate for a rudder's stoppers and for its bolts other than flange bolts.
  - review: galvanic-isolation
    clause: Sec.1 [2.1]
    title: Galvanic isolation from the hull
    holds_at_any_load: yes
    applies: galvanic_risk
    text: Show the gaskets, seals or coating that separate unlike materials, or cathodic protection in their place.
  - review: weld-penetration
    clause: Sec.1 [2.2.1]
    title: Full penetration and preheating
    holds_at_any_load: yes
    applies: welded
    text: Show that every weld penetrates fully, and that thick parts are preheated by an approved procedure.
  - check: weld-testing
    clause: Sec.1 [2.2.2]
    title: Extent of non-destructive testing of the main welds
    note: These are the welds to the hull, between parts, at shaft bosses, at cylinder ears and links, and important hull welds.
    applies: welded
    unit: "%"
    require: welds_tested >= 100 [%]
    examples:
      - {given: {welds_tested: 88.95 %}, expect: fail, utilisation: 1.12423, source: model-computed}
      - {given: {welds_tested: 100 %}, expect: pass, utilisation: 1.00000, source: model-computed}
  - review: weld-finish
    clause: Sec.1 [2.2.3]
    title: Finish of welds
    holds_at_any_load: yes
    applies: welded
    text: Show that the drawings call for flush grinding of welds and for rounded corners.
  - review: casting-certification
    clause: Sec.1 [2.3.1]
    title: Heavily loaded castings
    holds_at_any_load: yes
    applies: cast
    text: Certify and test heavily loaded castings in the way laid down for propeller blades.
  - review: casting-surface
    clause: Sec.1 [2.3.2]
    title: Surface of castings
    holds_at_any_load: yes
    applies: cast
    text: Inspect the surfaces closely, and again where lifting lugs and the like have been cut off.
  - review: laminate-rules
    clause: Sec.1 [2.4.1]
    title: Laminates follow the composite rules
    applies: fibre_reinforced
    text: Show that the laminates are chosen, certified and designed by Pt.3 Ch.5.
  - review: over-lamination
    clause: Sec.1 [2.4.2]
    title: Laminating over metal
    holds_at_any_load: yes
    applies: fibre_reinforced
    text: Where laminate covers metal, show an approved procedure that starts with grinding the metal thoroughly.
  - review: function-in-seaway
    clause: Sec.1 [3.1.1]
    title: Appendages work in a seaway
    text: Show that the yacht's motions in service leave propulsion, steering and any dynamic lift effective.
  - review: appendage-placing
    clause: Sec.1 [3.1.2]
    title: Manoeuvrability at all speeds
    text: >-
      Show that the appendages' positions and forces leave the yacht manoeuvrable at every speed. Steering by the thrust
      of twin units alone needs each unit to be fully redundant.
  - review: course-on-one-engine
    clause: Sec.1 [3.1.2]
    title: Course keeping on one engine
    level: guidance
    text: Consider whether the rudders are large enough to hold a course slowly, and on a single engine.
  - review: sudden-manoeuvres
    clause: Sec.1 [3.1.3]
    title: Sudden manoeuvres are safe
    text: Show that the yacht stays under control and out of danger in an abrupt manoeuvre at any of her speeds.
  - review: appendage-protection
    clause: Sec.1 [3.2.1]
    title: Intakes and exposed parts are guarded
    holds_at_any_load: yes
    text: Show that debris cannot choke a tunnel's intake, and that outside links and hydraulics are shielded from blows.
  - review: cathodic-protection
    clause: Sec.1 [3.2.2]
    title: Cathodic protection
    holds_at_any_load: yes
    text: Show what cathodic protection is needed and that it is fitted.
  - value: p_o
    clause: Sec.1 [3.2.3]
    title: Test pressure for hollow appendages, with its lower limit
    unit: kPa
    empirical: yes
    formula: max(10 * T, 20)
    examples:
      - {given: {T: 2.158 m}, expect: 21.5800 kPa, source: model-computed}
  - review: other-hollow-parts
    clause: Sec.1 [3.2.3]
    title: Pressure test of other hollow appendages
    holds_at_any_load: yes
    text: Show that any hollow horn, fin or foil is tested, drained and coated inside, as rudders and brackets are.
    caution: The test pressure is {p_o}.
  - review: appendage-access
    clause: Sec.1 [3.2.4]
    title: Access to intakes and exposed parts
    holds_at_any_load: yes
    text: Show that these can be inspected and put right at once, and that a waterjet has a hatch near its impeller.
  - review: removable-housings
    clause: Sec.1 [3.2.5]
    title: Housings come off for service
    holds_at_any_load: yes
    text: Show that any housing of a gear or an impeller is held to the hull by bolts.
