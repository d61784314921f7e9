id: thrusters
title: Thrusters and pods
for_each: shaft_lines.*.thruster
if_absent: not-applicable
clauses:
  "3.14": Thrusters and pods
inputs:
  azimuthing: {from: shaft_lines.*.azimuthing}
  pitch_type: {from: shaft_lines.*.propeller.type}
  position: {from: shaft_lines.*.propeller.position}
  pulling: {from: shaft_lines.*.propeller.pulling}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: m}
  EAR: {from: shaft_lines.*.propeller.area_ratio}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
  stern_first: {from: vessel.stern_first}
  D_body: {from: body.diameter, unit: m}
  R_end: {from: body.end_cap_radius, unit: m}
  R_hub: {from: body.hub_cap_radius, unit: m}
  A_front: {from: body.front_area, unit: m2}
  A_side: {from: body.side_area, unit: m2}
  n_half: {from: body.half_power_speed, unit: rpm}
  sigma_nominal: {from: body.nominal_stress, unit: MPa}
  sigma_local: {from: body.local_stress, unit: MPa}
  front_propeller: {from: ice_exposure.front_propeller}
  location: {from: ice_exposure.location}
  A_strut_side: {from: ice_exposure.strut_side_area, unit: m2}
  A_strut_front: {from: ice_exposure.strut_front_area, unit: m2}
  A_pod_side: {from: ice_exposure.pod_side_area, unit: m2}
  A_pod_front: {from: ice_exposure.pod_front_area, unit: m2}
  A_blades: {from: ice_exposure.blade_area, unit: m2}
rules:
  - check: thruster-denied
    clause: "3.14"
    title: A shaft line that describes a thruster is azimuthing
    require: azimuthing
    on_failure: review
    caution: The rules for azimuthing units depend on this flag. Correct it, or confirm that the thruster is fixed.
  - check: thruster-body-diameter
    clause: "3.14"
    title: The body's diameter is at least 80 % of the propeller hub's
    unit: m
    require: D_body >= 0.8 * d_hub
    on_failure: review
    caution: The impact force grows with this diameter. Confirm it.
  - check: end-cap-radius
    clause: "3.14"
    title: The end cap's radius is at least a quarter of the body's diameter
    unit: m
    require: R_end >= D_body / 4
    on_failure: review
    caution: The impact force grows with this radius. Confirm it.
  - check: hub-cap-radius
    clause: "3.14"
    title: The radius of the propeller's cap is at least a quarter of the hub's diameter
    unit: m
    require: R_hub >= d_hub / 4
    on_failure: review
    caution: The impact force grows with this radius. Confirm it.
  - check: ridge-areas
    clause: "3.14"
    title: The unit's front and side areas are each at least 120 % of the body's cross-section
    unit: m2
    require: min(A_front, A_side) >= 1.2 * pi/4 * D_body**2
    on_failure: review
    caution: These areas are those of the whole unit, with its strut and any nozzle. Confirm them.
  - check: ridge-area-and-parts
    clause: "3.14"
    title: The unit's side area for a ridge is at least 80 % of the side areas of pod and strut together
    unit: m2
    require: A_side >= 0.8 * (A_pod_side + A_strut_side)
    on_failure: review
    caution: Both describe the same unit. Confirm them.
  - check: thruster-stresses
    clause: "3.14"
    title: The stress at a stress concentration is at least the nominal stress
    unit: MPa
    require: sigma_local >= sigma_nominal
    on_failure: review
    caution: Confirm that the two stresses have not been swapped.
  - check: half-power-speed
    clause: "3.14"
    title: Half power is reached at no more than the nominal speed, or 81 % of it with a fixed pitch propeller
    unit: rpm
    require: n_half <= (0.81 if pitch_type == 'fixed pitch' else 1) * n_n
    on_failure: review
    caution: >-
      With power as the cube of speed, half power comes at 79 %. A higher speed narrows the range that is searched for
      resonance. Confirm it.
  - check: pod-front-area
    clause: "3.14"
    title: The pod's front area is at least the cross-section of 80 % of the hub's diameter
    unit: m2
    require: A_pod_front >= pi/4 * (0.8 * d_hub)**2
    on_failure: review
    caution: The ice force grows with this area. Confirm it.
  - check: pod-front-area-and-body
    clause: "3.14"
    title: The pod's front area is at least 90 % of the body's cross-section
    unit: m2
    require: A_pod_front >= 0.9 * pi/4 * D_body**2
    on_failure: review
    caution: Both describe the same pod. Confirm them.
  - check: pod-side-areas
    clause: "3.14"
    title: Pod and strut each show at least as much area from the side as from the front
    require: A_pod_side >= A_pod_front and A_strut_side >= A_strut_front
    on_failure: review
    caution: The ice forces grow with these areas. Confirm them.
  - check: strut-front-area
    clause: "3.14"
    title: The strut's front area is at least a tenth of the pod's
    unit: m2
    require: A_strut_front >= 0.1 * A_pod_front
    on_failure: review
    caution: The ice force grows with this area. Confirm it.
  - check: pod-blade-area
    clause: "3.14"
    title: >-
      The blades' projected area is at least 65 % of their expanded area, which is the area ratio times the propeller's
      disc
    unit: m2
    require: A_blades >= 0.65 * EAR * pi/4 * D**2
    on_failure: review
    caution: The area is that of all blades together. Confirm it.
  - check: front-propeller
    clause: "3.14"
    title: A pushing unit at the bow, or on a ship that breaks ice going astern, meets the ice first
    applies: not pulling and (position == 'bow' or stern_first)
    require: front_propeller
    on_failure: review
    caution: The strut of a front unit takes a higher load. Correct the flag, or show that the hull shields the unit.
  - check: bow-unit-location
    clause: "3.14"
    title: A unit at the bow does not lie under the bottom aft of the bow
    applies: position == 'bow'
    require: location != 'under bottom'
    on_failure: review
    caution: That place can reduce the ice loads by a third. Confirm it.
