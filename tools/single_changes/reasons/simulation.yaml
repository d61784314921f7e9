number:
  - reason: >-
      The average torque is one of the results that the guideline asks to see. Its fatigue check takes the peak and the
      amplitude, and no criterion reads the average.
    paths: [shaft_lines.*.shafts.*.average_torque]
  - reason: The guideline's criterion takes the damage by integration. The blocks only serve the table and the plot.
    paths: [shaft_lines.*.shafts.*.stress_blocks]
  - reason: >-
      A point of the drive's torque curve only shapes how the speed falls and recovers in the simulation. The peaks that
      govern these designs come from other speeds.
    paths: [shaft_lines.*.torsional_model.drives.*.torque_curve.*.speed]
  - reason: The strength at 1e9 cycles is needed only for a damage sum. The guideline asks for none where the amplitude lies below the knee.
    paths: [shaft_lines.*.shafts.*.torsional_fatigue_strength]
  - reason: The coupling does not twist as far as its limiter in any simulated case, so the limiter's stiffness has no effect.
    paths: [shaft_lines.*.torsional_model.springs.*.limiter_stiffness]
removal:
  - reason: >-
      With no single slope of its own, the material has the clause's two-slope curve. For that curve, the clause exempts a
      blade of low stress from the fatigue calculation.
    paths: [shaft_lines.*.propeller.blade.fatigue_slope]
