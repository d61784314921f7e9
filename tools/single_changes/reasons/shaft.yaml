number:
  - reason: >-
      The number of pinions only sets the load cycles on a tooth, which the report gives for the gear maker's calculation.
      The standards that rate the teeth are not on file.
    paths: [shaft_lines.*.gears.*.pinions]
  - reason: On a yacht, the shaft's speed only sets the recommended margin on the rudder's natural frequency, which is guidance.
    paths: [shaft_lines.*.speed]
flag:
  - reason: The kind of prime mover is a fact of the plant. A turbine or a motor has no crankshaft and no firing pulses.
    paths: [shaft_lines.*.prime_mover]
removal:
  - reason: >-
      Without a torsional model, nothing in a design tells how many shafts and joints its line has. The review item
      shafting-components asks that the list is complete.
    paths:
      - shaft_lines.*.shafts.*
      - shaft_lines.*.shafts.*.couplings.*
  - reason: >-
      A shaft that states its own safety factor against fatigue need not give the amplitude behind it. The row on that
      factor stays, and needs its document.
    paths: [shaft_lines.*.shafts.*.torque_amplitude]
