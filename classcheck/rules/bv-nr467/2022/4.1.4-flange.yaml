id: flange
title: Blade flange of built-up and controllable pitch propellers
for_each: shaft_lines.*.propeller.blade.flange
applies: has_flange
clauses:
  "4.1.4": Thickness of the blade flange
inputs:
  D_flange: {from: diameter, unit: mm}
  t_flange: {from: thickness, unit: mm}
rules:
  - value: t_flange_min
    clause: 4.1.4
    also: ["1.3"]
    title: Least thickness of the blade flange
    unit: mm
    formula: D_flange / 10
    doubts:
      - >-
        The rule is quoted for a round flange. For a rectangular one the thesis takes the short side as the diameter,
        which asks for the least thickness. A flange that is too thin for its bolt circle goes to review.
    examples:
      - {given: {D_flange: 760 mm}, expect: 76 mm, source: "Zar Ni (2022), Table 13"}
      - {given: {D_flange: 794 mm}, expect: 79.4 mm, source: "Zar Ni (2022), Appendix A2"}
  - check: flange-thickness
    clause: 4.1.4
    also: ["1.3"]
    title: Thickness of the blade flange
    unit: mm
    require: t_flange >= t_flange_min
    examples:
      - {given: {t_flange: 89 mm, t_flange_min: 76 mm}, expect: pass, source: "Zar Ni (2022), Table 13"}
      - {given: {t_flange: 80.4 mm, t_flange_min: 86.16 mm}, expect: fail, utilisation: 1.07164, source: model-computed}
  - check: flange-thickness-over-bolts
    clause: 4.1.4
    also: ["1.3"]
    title: Thickness of a flange whose given diameter lies inside its bolts, against a tenth of the diameter over the bolts
    note: The diameter over the bolts is the bolt circle plus one core diameter.
    inputs:
      PCD: {from: shaft_lines.*.propeller.blade_bolts.pitch_circle, unit: mm}
      d_core: {from: shaft_lines.*.propeller.blade_bolts.core_diameter, unit: mm}
    applies: given(PCD) and D_flange < PCD + d_core
    unit: mm
    require: t_flange >= (PCD + d_core) / 10
    on_failure: review
    caution: The rule is for a round flange, which would enclose the bolts. Thicken the flange, or show BV's consent.
    examples:
      - {given: {t_flange: 102.1 mm, PCD: 1001 mm, d_core: 80.66 mm, D_flange: 725.6 mm}, expect: review, source: model-computed}
      - {given: {t_flange: 113.9 mm, PCD: 930.4 mm, d_core: 81.17 mm, D_flange: 808.2 mm}, expect: pass, source: model-computed}
