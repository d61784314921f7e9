id: clutches
title: Clutches
for_each: shaft_lines.*.clutches.*
if_absent: not-applicable
clauses:
  "6.5.6": Clutches
inputs:
  Q_static: {from: static_torque, unit: kNm}
  Q_dynamic: {from: dynamic_torque, unit: kNm}
rules:
  - check: clutch-static
    clause: 6.5.6
    title: Static friction torque of the clutch
    require: Q_static >= 1.3 * Q_peak
    examples:
      - {given: {Q_static: 297.6 kNm, Q_peak: 227.3 kNm}, expect: pass, utilisation: 0.992910, source: model-computed}
      - {given: {Q_static: 312.7 kNm, Q_peak: 253.5 kNm}, expect: fail, utilisation: 1.05389, source: model-computed}

  - check: clutch-dynamic
    clause: 6.5.6
    title: Dynamic friction torque of the clutch, against its actual static torque
    require: Q_dynamic >= 2/3 * Q_static
    doubts:
      - The static torque meant may be the required or the actual one. The actual one is taken, which is the safe side.
    examples:
      - {given: {Q_dynamic: 231.7 kNm, Q_static: 347.3 kNm}, expect: pass, utilisation: 0.999281, source: model-computed}
      - {given: {Q_dynamic: 215.2 kNm, Q_static: 327.4 kNm}, expect: fail, utilisation: 1.01425, source: model-computed}

  - review: clutch-emergency
    clause: 6.5.6
    title: The clutch can be engaged in an emergency
    holds_at_any_load: yes
    text: Show that this is quickly done after a loss of pressure, and that any bolts for it are on the engine side.
