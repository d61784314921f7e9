id: ice-loads
title: Basis of the ice class formulas
for_each: shaft_lines.*.propeller
inputs:
  S_Fex: {from: blade_failure_factor}
rules:
  - check: blade-failure-factor
    clause: 4.1.2
    also: [4.1.5]
    title: Safety factor that the designer puts on the blade failure load
    applies: ice_class in ('IA Super', 'IA', 'IB', 'IC')
    require: S_Fex > 1.0
    examples:
      - {given: {S_Fex: 1.1}, expect: pass, source: "Zar Ni (2022), Table 10"}
      - {given: {S_Fex: 0.9785}, expect: fail, utilisation: 1.02197, source: model-computed}
  - review: polar-class
    clause: 4.1.2
    also: ["3.4", 4.1.5]
    title: Shaft, blade bolts and materials for a Polar Class
    applies: given(polar_class) or ice_class not in ('IA Super', 'IA', 'IB', 'IC', 'none')
    text: The quoted formulas are for the Baltic ice classes. Show these parts by the rules for the Polar Class.
