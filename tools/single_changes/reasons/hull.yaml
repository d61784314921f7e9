number:
  - reason: A natural frequency is unsafe only inside the range of the first blade order. Both ends of its range lie outside that.
    paths:
      - shaft_lines.*.thruster.body.longitudinal_frequency
      - shaft_lines.*.thruster.body.transverse_frequency
  - reason: The Finnish-Swedish rules only recommend this figure. A guidance row shows it, and fails if it is too low.
    paths:
      - hull.sea_chest.volume
      - hull.sea_chest.auxiliary_power
      - shaft_lines.*.propeller.hull_clearance
  - reason: The output of an existing ship of class IB or IC does not depend on the size of its propeller (Annex II).
    paths: [shaft_lines.*.propeller.diameter]
  - reason: The ice rules load a rudder's plating by pressure, so its size does not count. The yacht rules do read it.
    paths: [rudders.*.area, rudders.*.height]
  - reason: The form factor of the channel resistance has a lower bound. With a fine bow, that bound governs at both ends.
    paths:
      - hull.upper_waterline.bow_rake
      - hull.lower_waterline.bow_rake
  - reason: The angle only decides whether a symmetric frame needs supports against tripping. This frame has them in any case.
    paths: [hull.midbody.panels.*.frames.*.web_angle]
  - reason: The permitted figure is a lower bound on the line load. Here the load from the ice pressure is higher, and governs.
    paths: [hull.midbody.stringers.*.permitted_line_load]
  - reason: >-
      A material's property counts only where a rule needs it for the part that is made of it. A bar stem, for one, has no
      rule on its strength.
    paths:
      - materials.*.yield_strength
      - materials.*.tensile_strength
      - materials.*.elastic_modulus
  - reason: It gives only the bolt's elongation, which the calculation sheet shows. No rule limits that.
    paths: [shaft_lines.*.propeller.blade_bolts.shank_length]
  - reason: The yacht rules read it only for the recommended rudder area, and for the test pressure that a review item shows.
    paths: [vessel.length, vessel.draught]
  - reason: It sets the rule diameter of the shaft. For a composite bracket the fitted shaft is larger, and governs.
    paths: [vessel.propulsion_shafts]
  - reason: It only decides whether the ship needs the ice draught mark. This ship has the mark in any case.
    paths: [hull.upper_waterline.least_draught]
flag:
  - reason: The guideline sets a least dynamic factor only for a spherical roller bearing. For another, the stated factor is used.
    paths: [shaft_lines.*.thruster.ice_exposure.thrust_bearing]
  - reason: The class is what the owner applies for, and a lower class has fewer requirements. The report states the class.
    paths: [vessel.ice_class]
  - reason: >-
      The rules ask no Charpy test of bronze. The kind must agree with the grade, the strength and the modulus, and a low
      Charpy energy still goes to review.
    paths: [materials.*.kind]
  - reason: A symmetric frame that stands square to the shell needs no supports against tripping (FSICR 4.4.4.2).
    paths: [hull.midbody.panels.*.frames.*.profile]
  - reason: I3 7.3 asks for no second source if starting by hand is shown to work. That is a stated result, and needs its document.
    paths: [vessel.emergency_power.manual_start]
  - reason: An azimuthing unit has no shaft bossing. Its own requirements are in chapter 6, which this design does not select.
    paths: [shaft_lines.*.azimuthing]
removal:
  - reason: >-
      The design lists one member of each kind, and nothing fixes how many kinds there are. The review item
      structure-described asks whether the list stands for the whole region.
    paths:
      - hull.bow.stringers.*
      - hull.bow.web_frames.*
  - reason: Nothing fixes how many items there are. The review item equipment-listed asks whether the list is complete.
    paths: [vessel.equipment.*]
