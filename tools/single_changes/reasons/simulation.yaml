number:
  - reason: >-
      The average torque is one of the results that the guideline asks to see. Its fatigue check takes the peak and the
      amplitude, and no criterion reads the average.
    paths: [shaft_lines.*.shafts.*.average_torque]
  - reason: The number of blocks only divides the spectrum. The criterion takes the exact integral too, and the least number is the clause's.
    paths: [shaft_lines.*.shafts.*.stress_blocks]
  - reason: >-
      A point of the drive's torque curve only shapes how the speed falls and recovers in the simulation. The peaks that
      govern these designs come from other speeds.
    paths: [shaft_lines.*.torsional_model.drives.*.torque_curve.*.speed]
