id: blade-fit
title: The blade against its hub and itself
for_each: shaft_lines.*.propeller
if_absent: not-applicable
clauses:
  "1.3": The blade against its hub and itself
inputs:
  D: {from: diameter, unit: mm}
  d_hub: {from: hub.diameter, unit: mm}
  r_root: {from: blade.root.radius, unit: mm}
  t_root: {from: blade.root.thickness, unit: mm}
  t_035: {from: blade.thickness_035, unit: mm}
  t_06: {from: blade.thickness_06, unit: mm}
  r_centroid: {from: blade.centroid_radius, unit: mm}
  r_ice: {from: blade.ice_load_radius, unit: mm}
  m: {from: blade.fatigue_slope}
  mass: {from: blade.mass, unit: kg}
  rho: {from: blade.material.density, unit: kg/m3}
  EAR: {from: area_ratio}
  Z: {from: blades}
rules:
  - check: root-near-hub
    clause: "1.3"
    title: The root section lies near the hub
    require: r_root - d_hub/2 <= 0.12 * D/2
    on_failure: review
    caution: >-
      The root section is the weakest one outside the fillet. This one lies far out, which lowers its moment. Correct
      its radius or the hub, or confirm them.
    examples:
      - {given: {r_root: 220.4 mm, d_hub: 290.4 mm, D: 1323 mm}, expect: pass, utilisation: 0.947342, source: model-computed}
      - {given: {r_root: 246.2 mm, d_hub: 321.3 mm, D: 1339 mm}, expect: review, utilisation: 1.06485, source: model-computed}
  - check: blade-tapers
    clause: "1.3"
    title: The blade is thinner at 0.6R than at 0.35R
    require: t_06 < t_035
    on_failure: review
    caution: The blade does not get thinner towards the tip. Correct the thicknesses, or confirm them.
    examples:
      - {given: {t_06: 43.36 mm, t_035: 67.26 mm}, expect: pass, utilisation: 0.644663, source: model-computed}
      - {given: {t_06: 57.06 mm, t_035: 53.72 mm}, expect: review, utilisation: 1.06217, source: model-computed}
  - check: root-suits-thicknesses
    clause: "1.3"
    title: The root thickness suits those at 0.35R and 0.6R
    require: 0.8 <= t_root / (t_035 + (t_035 - t_06) * (0.35 - r_root / (D/2)) / 0.25) <= 1.25
    on_failure: review
    caution: >-
      The root thickness is far from the straight line through the other two. Correct the thicknesses, or confirm them.
    examples:
      - {given: {t_root: 56.3 mm, t_035: 61.26 mm, t_06: 186.5 mm, r_root: 234.5 mm, D: 1275 mm}, expect: pass, source: model-computed}
      - {given: {t_root: 60.05 mm, t_035: 52.03 mm, t_06: 47.12 mm, r_root: 224.6 mm, D: 801.5 mm}, expect: review, source: model-computed}
  - check: centroid-outside-hub
    clause: "1.3"
    title: The blade's centre of gravity lies outside the hub
    require: r_centroid > d_hub/2
    on_failure: error
    caution: The centre of gravity lies inside the hub. Correct `centroid_radius`.
    examples:
      - {given: {r_centroid: 153.5 mm, d_hub: 311 mm}, expect: error, utilisation: 1.01303, source: model-computed}
      - {given: {r_centroid: 362.5 mm, d_hub: 311 mm}, expect: pass, utilisation: 0.428966, source: model-computed}
  - check: ice-load-on-patch
    clause: "1.3"
    title: The ice load acts within its patch
    require: 0.6 * D/2 <= r_ice <= D/2
    on_failure: error
    caution: The ice loads act between 0.6R and the tip. Correct `ice_load_radius`.
    examples:
      - {given: {D: 1220 mm, r_ice: 370.6 mm}, expect: pass, source: model-computed}
      - {given: {D: 1435 mm, r_ice: 422.7 mm}, expect: error, source: model-computed}
      - {given: {D: 993.2 mm, r_ice: 465.1 mm}, expect: pass, source: model-computed}
  - check: usual-fatigue-slope
    clause: "1.3"
    title: A single slope of the blade's S-N curve is not steeper than the usual first slope
    require: m >= 4.5
    on_failure: review
    caution: >-
      A slope below 4.5 gives the blade a longer life under high stress than the two-slope curve does. Show that the
      tests cover those stresses.
    examples:
      - {given: {m: 4.552}, expect: pass, utilisation: 0.988576, source: model-computed}
      - {given: {m: 4.127}, expect: review, utilisation: 1.09038, source: model-computed}
  - check: mass-suits-blade
    clause: "1.3"
    title: The blade's mass suits its area and its root thickness
    note: The floor is a plate of the blade's area and 15 % of the root's thickness. With no density, a light one is taken.
    unit: kg
    require: mass >= (rho if given(rho) else 1500 [kg/m3]) * EAR * pi/4 * D**2 / Z * 0.15 * t_root
    on_failure: review
    caution: The blade is very light for its size, and the centrifugal force rests on its mass. Correct it, or confirm it.
    examples:
      - {given: {EAR: 0.58, D: 5900 mm, Z: 5, t_root: 321 mm, rho: 7640 kg/m3, mass: 1200 kg}, expect: pass, utilisation: 0.97221, source: model-computed}
      - {given: {EAR: 0.58, D: 5900 mm, Z: 5, t_root: 321 mm, rho: 7640 kg/m3, mass: 1130 kg}, expect: review, utilisation: 1.03244, source: model-computed}
      - {given: {EAR: 0.58, D: 5900 mm, Z: 5, t_root: 321 mm, mass: 235 kg}, expect: pass, utilisation: 0.974701, source: model-computed}
      - {given: {EAR: 0.58, D: 5900 mm, Z: 5, t_root: 321 mm, mass: 221 kg}, expect: review, utilisation: 1.03645, source: model-computed}
