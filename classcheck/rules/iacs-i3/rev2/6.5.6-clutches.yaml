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

  - check: clutch-dynamic
    clause: 6.5.6
    title: Dynamic friction torque of the clutch, against its actual static torque
    require: Q_dynamic >= 2/3 * Q_static
    doubts:
      - The static torque meant may be the required or the actual one. The actual one is taken, which is the safe side.

  - review: clutch-emergency
    clause: 6.5.6
    title: The clutch can be engaged in an emergency
    text: Show that this is quickly done after a loss of pressure, and that any bolts for it are on the engine side.
