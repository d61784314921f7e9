id: ice-loads
title: Scope, and the ice loads that the guideline starts from
for_each: shaft_lines.*.propeller
clauses:
  Sec.1 [1]: {title: Scope, needs: "DNV-RU-SHIP Pt.6 Ch.6, for which fsicr and iacs-i3 stand in"}
  Sec.1 [2]: Application
  Sec.1 [3]: Symbols and units
rules:
  - value: polar
    clause: Sec.1 [1]
    title: The ice class is a polar class, PC1 to PC7
    for_each: vessel
    type: flag
    formula: ice_class in ('PC1', 'PC2', 'PC3', 'PC4', 'PC5', 'PC6', 'PC7')
  - value: F_b
    clause: Sec.1 [1]
    title: Largest backward ice force on a blade, as iacs-i3 gives it for a polar class and fsicr otherwise
    unit: kN
    inputs:
      F_b_polar: {use: iacs-i3/F_b}
      F_b_baltic: {use: fsicr/F_b}
    formula: F_b_polar if polar else F_b_baltic
  - value: F_f
    clause: Sec.1 [1]
    title: Largest forward ice force on a blade, as iacs-i3 gives it for a polar class and fsicr otherwise
    unit: kN
    inputs:
      F_f_polar: {use: iacs-i3/F_f}
      F_f_baltic: {use: fsicr/F_f}
    formula: F_f_polar if polar else F_f_baltic
  - value: Q_smax
    clause: Sec.1 [1]
    title: Largest spindle torque from ice, as iacs-i3 gives it for a polar class and fsicr otherwise
    unit: kNm
    inputs:
      Q_smax_polar: {use: iacs-i3/Q_smax}
      Q_smax_baltic: {use: fsicr/Q_smax}
    formula: Q_smax_polar if polar else Q_smax_baltic
  - value: F_ex
    clause: Sec.1 [1]
    title: Blade failure load, as iacs-i3 gives it for a polar class and fsicr otherwise
    unit: kN
    inputs:
      F_ex_polar: {use: iacs-i3/F_ex}
      F_ex_baltic: {use: fsicr/F_ex}
    formula: F_ex_polar if polar else F_ex_baltic
  - value: N_ice
    clause: Sec.1 [1]
    title: Number of ice loads on one blade in the service life, as iacs-i3 gives it for a polar class and fsicr otherwise
    inputs:
      N_ice_polar: {use: iacs-i3/N_ice}
      N_ice_baltic: {use: fsicr/N_ice}
    formula: N_ice_polar if polar else N_ice_baltic
  - value: sigma_ref2
    clause: Sec.1 [3]
    title: Reference stress of the blade for static strength, as iacs-i3 gives it for a polar class and fsicr otherwise
    unit: MPa
    inputs:
      sigma_ref2_polar: {use: iacs-i3/sigma_ref2}
      sigma_ref2_baltic: {use: fsicr/sigma_ref2}
    formula: sigma_ref2_polar if polar else sigma_ref2_baltic
  - review: conventional-design
    clause: Sec.1 [2]
    title: The design is one that the formulas suit
    level: guidance
    text: >-
      The formulas are partly empirical. Judge whether materials, shapes and sizes are conventional enough for them. Where
      another class rule asks for more, that rule decides.
