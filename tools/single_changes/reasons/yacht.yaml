number:
  - reason: The yacht rules only recommend this figure. A guidance row shows it, and fails if it is too low.
    paths:
      - rudders.*.body.natural_frequency
      - rudders.*.composite.emergency_tiller_torque
  - reason: The span of a composite rudder sets the bearing reactions. Sec.3 has no limit for them, so a review item shows both.
    paths: [rudders.*.bearing_span]
  - reason: A cone takes the greater of the moments at its large end and at the top of the blade. Here the blade's governs.
    paths: [rudders.*.coupling.position]
  - reason: The length of two arms counts only where their axes miss the shaft. Here they meet on it.
    paths: [shaft_lines.*.brackets.*.arm_length]
  - reason: The rules set no thickness for transverse girders. It only decides whether a K joint is recommended.
    paths: [engine_foundations.*.transverse_thickness]
  - reason: A barred range below the rated speed is judged by its upper end alone.
    paths: [engine_foundations.*.barred_ranges.*.lowest_speed]
  - reason: The speed counts only for a barred range, or for an engine on elastic mounts. This machine has neither.
    paths: [engine_foundations.*.speed]
flag:
  - reason: >-
      The choice says which kind of part is built, and no other input can tell. Each kind has its own review items, and
      all sizes are checked again for the kind that is chosen.
    paths:
      - rudders.*.profile
      - rudders.*.neck_bearing.lining
      - rudders.*.upper_bearing.lining
      - rudders.*.pintle.bearing.lining
      - rudders.*.coupling.flange.keyed
      - engine_foundations.*.machine
      - keels.*.locations.*.stress_concentration
  - reason: The flag states a fact of the arrangement that no other input holds. It is listed with the inputs, for the surveyor.
    paths:
      - rudders.*.trunk.top_submerged
      - rudders.*.composite.canard
      - fin_stabilisers.*.retractable
      - waterjets.*.proven_duct
      - waterjets.*.flanges.*.insulated
      - engine_foundations.*.twin_engines
  - reason: The design does not describe the hull's material, so only the designer can say whether it forms a galvanic couple.
    paths: [workmanship.galvanic_risk]
  - reason: >-
      No part of this design is of a material that must be cast, or is a laminate. Where one is, the flag is reported as
      a contradiction.
    paths: [workmanship.cast, workmanship.fibre_reinforced]
removal:
  - reason: The design is then one with fewer of these parts, and no input counts them. The report names each one that it checks.
    paths:
      - rudders.*
      - fin_stabilisers.*
      - waterjets.*
      - chainplates.*
      - shaft_lines.*.brackets.*
  - reason: >-
      Sec.6 [2.2.1] lets one foundation stand for a group of like ones, and a gear may hang on its engine. The power on
      those that remain is compared with the shaft lines.
    paths: [engine_foundations.*]
  - reason: The designer chooses the places to check. One at least is needed, and a review item asks that they govern.
    paths:
      - rudders.*.sole_piece.sections.*
      - rudders.*.horn.plates.*
      - keels.*.locations.*
      - chainplates.*.members.*
  - reason: The size is optional. Without it, a review item of the same part asks for the drawing that shows it.
    paths:
      - rudders.*.coupling.flange.bolts.hole_diameter
      - rudders.*.coupling.flange.bolts.thread
      - rudders.*.coupling.cone.nut.height
      - rudders.*.pintle.cone.nut.thread_diameter
      - rudders.*.neck_bearing.bush_thickness
      - rudders.*.neck_bearing.clearance
      - rudders.*.upper_bearing.clearance
      - rudders.*.pintle.bearing.clearance
