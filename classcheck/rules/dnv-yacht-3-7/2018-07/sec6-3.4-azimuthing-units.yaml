id: thruster-foundations
title: Support of azimuthing propulsors
for_each: shaft_lines.*
if_absent: not-applicable
applies: azimuthing or given(t_shell) or given(t_pedestal) or given(sigma_v)
clauses:
  "Sec.6 [3.4]": Azimuthing propulsors
  "Sec.6 [3.4.1]": Loads
  "Sec.6 [3.4.2]": {title: Supporting structure, needs: "minimum thicknesses and scantlings of the yacht rules, Pt.3 Ch.4"}
  "Sec.6 [3.4.3]": {title: Direct calculation, needs: "the factor f_m of the yacht rules, Pt.3 Ch.4 Sec.4"}
load_cases:
  support_stress: [shear, bending, equivalent, peak]
inputs:
  azimuthing: {from: azimuthing}
  double_bottom: {from: thruster.foundation.double_bottom}
  t_shell: {from: thruster.foundation.shell.thickness, unit: mm}
  t_shell_rule: {from: thruster.foundation.shell.rule_thickness, unit: mm}
  t_shell_around: {from: thruster.foundation.shell.surrounding_thickness, unit: mm}
  t_tank: {from: thruster.foundation.tank_top.thickness, unit: mm}
  t_tank_rule: {from: thruster.foundation.tank_top.rule_thickness, unit: mm}
  t_tank_around: {from: thruster.foundation.tank_top.surrounding_thickness, unit: mm}
  t_pedestal: {from: thruster.foundation.pedestal_thickness, unit: mm}
  distortion: {from: thruster.foundation.seat_distortion, unit: mm}
  distortion_allowed: {from: thruster.foundation.permissible_distortion, unit: mm}
  f_m: {from: thruster.foundation.material.material_factor}
  R_y: {from: thruster.foundation.material.yield_strength, unit: MPa}
  tau: {from: thruster.foundation.shear_stress, unit: MPa}
  sigma_b: {from: thruster.foundation.bending_stress, unit: MPa}
  sigma_v: {from: thruster.foundation.equivalent_stress, unit: MPa}
  sigma_peak: {from: thruster.foundation.peak_stress, unit: MPa}
  has_castings: {from: thruster.foundation.has_castings}
  sigma_cast: {from: thruster.foundation.cast_stress, unit: MPa}
  R_y_cast: {from: thruster.foundation.cast_material.yield_strength, unit: MPa}
  f_m_cast: {from: thruster.foundation.cast_material.material_factor}
rules:
  - review: thruster-space
    clause: Sec.6 [3.4]
    title: The unit enters the hull in a watertight space
    holds_at_any_load: yes
    text: Show watertight bulkheads on all sides of that space, and watertight access to it.
  - review: thruster-support-loads
    clause: Sec.6 [3.4.1]
    title: Loads on the supporting structure
    text: >-
      Include the highest transient forces and moments that the controls permit; the submerged weight, flooded if it can
      be, in pitch and heave; interaction with the hull and other units; and manoeuvres with high steady or vibrating loads.
  - review: thruster-support-layout
    clause: Sec.6 [3.4.2]
    title: Primary members carry the slewing bearing
    text: >-
      Show a pedestal girder under the slewing ring, tied by radial members that line up with the bottom structure, or a
      layout as strong and as stiff. Its primary members meet Pt.3 Ch.4 Sec.8. The pedestal's edges and the radial girders'
      ends on it are welded with full penetration.
  - check: thruster-seat-flatness
    clause: Sec.6 [3.4.2]
    title: Flatness of the slewing bearing's seat under load
    unit: mm
    require: distortion <= distortion_allowed
    examples:
      - {given: {distortion: 0.1267 mm, distortion_allowed: 0.192 mm}, expect: pass, utilisation: 0.659896, source: model-computed}
      - {given: {distortion: 0.1267 mm, distortion_allowed: 0.1251 mm}, expect: fail, utilisation: 1.01279, source: model-computed}
  - review: thruster-double-bottom
    clause: Sec.6 [3.4.2]
    title: Support outside a double bottom
    holds_at_any_load: yes
    level: guidance
    applies: not double_bottom
    text: A double bottom is the preferred support. Say why it is not practical here.
  - check: thruster-shell-thickness
    clause: Sec.6 [3.4.2]
    title: Shell plating at the opening, against the rule minimum and the plating around it
    unit: mm
    require: t_shell >= max(1.5 * t_shell_rule, t_shell_around)
    examples:
      - {given: {t_shell: 13.21 mm, t_shell_rule: 8.344 mm, t_shell_around: 9.268 mm}, expect: pass, utilisation: 0.947464, source: model-computed}
      - {given: {t_shell: 12.93 mm, t_shell_rule: 8.896 mm, t_shell_around: 10.38 mm}, expect: fail, utilisation: 1.03202, source: model-computed}
  - check: thruster-tank-top-thickness
    clause: Sec.6 [3.4.2]
    title: Tank top plating at the opening, against the rule minimum and the plating around it
    applies: double_bottom or given(t_tank)
    unit: mm
    require: t_tank >= max(1.5 * t_tank_rule, t_tank_around)
    examples:
      - {given: {t_tank: 11.16 mm, t_tank_rule: 7.096 mm, t_tank_around: 10.95 mm}, expect: pass, utilisation: 0.981183, source: model-computed}
      - {given: {t_tank: 10.35 mm, t_tank_rule: 8.186 mm, t_tank_around: 10.67 mm}, expect: fail, utilisation: 1.18638, source: model-computed}
  - check: thruster-pedestal-thickness
    clause: Sec.6 [3.4.2]
    title: Web of the pedestal girder, against the rule minimum for the shell
    unit: mm
    require: t_pedestal >= t_shell_rule
    examples:
      - {given: {t_pedestal: 18.49 mm, t_shell_rule: 7.877 mm}, expect: pass, utilisation: 0.426014, source: model-computed}
      - {given: {t_pedestal: 9.992 mm, t_shell_rule: 10.6 mm}, expect: fail, utilisation: 1.06085, source: model-computed}
  - review: thruster-support-analysis
    clause: Sec.6 [3.4.3]
    title: The direct calculation is sound
    documents: [thruster-seat-analysis]
    text: >-
      Show a model by Pt.3 Ch.6, fine enough for stiffness, deflection and any frequencies studied, and loaded with weight,
      accelerations, water pressure and flow, and propeller and bearing forces. With a fatigue assessment, by Ch.4 App.D,
      submit the load history, the stress ranges and the criteria proposed.
  - value: sigma_support
    clause: Sec.6 [3.4.3]
    title: Stress of this kind in the supporting structure, from the direct calculation
    over: support_stress
    unit: MPa
    table:
      keys: [support_stress]
      rows: {shear: tau, bending: sigma_b, equivalent: sigma_v, peak: sigma_peak}
    examples:
      - {given: {support_stress: peak, sigma_peak: 278 MPa}, expect: 278.000 MPa, source: model-computed}
      - {given: {support_stress: equivalent, sigma_v: 147.6 MPa}, expect: 147.600 MPa, source: model-computed}
      - {given: {support_stress: shear, tau: 94.2 MPa}, expect: 94.2000 MPa, source: model-computed}
      - {given: {support_stress: bending, sigma_b: 155.6 MPa}, expect: 155.600 MPa, source: model-computed}
  - value: sigma_support_perm
    clause: Sec.6 [3.4.3]
    title: Permissible stress of this kind in normal service (shear, bending, von Mises, local von Mises peak)
    note: Other limits may be proposed only for a design that rests on extreme or rare loads.
    over: support_stress
    unit: MPa
    substantiable: yes
    table:
      keys: [support_stress]
      rows:
        shear: 0.38 * f_m * R_y
        bending: 0.64 * f_m * R_y
        equivalent: 0.77 * f_m * R_y
        peak: 1.0 * f_m * R_y
    examples:
      - {given: {support_stress: shear, f_m: 0.64, R_y: 375.4 MPa}, expect: 91.2973 MPa, source: model-computed}
      - {given: {support_stress: peak, f_m: 0.64, R_y: 363.2 MPa}, expect: 232.448 MPa, source: model-computed}
      - {given: {support_stress: bending, f_m: 0.77, R_y: 351.6 MPa}, expect: 173.268 MPa, source: model-computed}
      - {given: {support_stress: equivalent, f_m: 0.64, R_y: 307.1 MPa}, expect: 151.339 MPa, source: model-computed}
  - check: thruster-support-stress
    clause: Sec.6 [3.4.3]
    title: Stress in the supporting structure
    over: support_stress
    unit: MPa
    require: sigma_support <= sigma_support_perm
    examples:
      - {given: {sigma_support: 232.9 MPa, sigma_support_perm: 320.5 MPa}, expect: pass, utilisation: 0.726677, source: model-computed}
      - {given: {sigma_support: 303.4 MPa, sigma_support_perm: 297.8 MPa}, expect: fail, utilisation: 1.01880, source: model-computed}
  - check: thruster-casting-stress
    clause: Sec.6 [3.4.3]
    title: Local von Mises stress in cast parts
    level: guidance
    applies: given(sigma_cast) or has_castings
    unit: MPa
    require: sigma_cast <= 0.6 * R_y_cast
    examples:
      - {given: {sigma_cast: 132.8 MPa, R_y_cast: 218.3 MPa}, expect: fail, utilisation: 1.0139, source: model-computed}
      - {given: {sigma_cast: 135.6 MPa, R_y_cast: 246.4 MPa}, expect: pass, utilisation: 0.917208, source: model-computed}
  - check: thruster-casting-peak
    clause: Sec.6 [3.4.3]
    title: Local von Mises stress in cast parts, against the limit for any local peak
    note: Without the casting's own f_m the limit is its yield strength.
    applies: given(sigma_cast) or has_castings
    unit: MPa
    cases:
      - {when: given(f_m_cast), require: sigma_cast <= f_m_cast * R_y_cast}
      - {require: sigma_cast <= R_y_cast}
    examples:
      - {given: {sigma_cast: 129.2 MPa, R_y_cast: 210.9 MPa}, expect: pass, utilisation: 0.612613, source: model-computed}
      - {given: {f_m_cast: 0.4783, sigma_cast: 138.1 MPa, R_y_cast: 285 MPa}, expect: fail, utilisation: 1.01309, source: model-computed}
