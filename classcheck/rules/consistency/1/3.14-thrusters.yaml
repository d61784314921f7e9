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
  T: {from: shaft_lines.*.propeller.bollard_thrust, otherwise: shaft_lines.*.propeller.thrust, unit: kN}
  F_axial: {from: ice_capacity.total_axial, unit: kN}
  F_support: {from: ice_capacity.thrust_support, unit: kN}
  sigma_y: {from: material.yield_strength, unit: MPa}
rules:
  - check: thruster-denied
    clause: "3.14"
    title: A shaft line that describes a thruster is azimuthing
    require: azimuthing
    on_failure: review
    caution: The rules for azimuthing units depend on this flag. Correct it, or confirm that the thruster is fixed.
    examples:
      - {given: {azimuthing: yes}, expect: pass, source: model-computed}
      - {given: {azimuthing: no}, expect: review, source: model-computed}
  - check: thruster-body-diameter
    clause: "3.14"
    title: The body's diameter is at least 80 % of the propeller hub's
    unit: m
    require: D_body >= 0.8 * d_hub
    on_failure: review
    caution: The impact force grows with this diameter. Confirm it.
    examples:
      - {given: {D_body: 0.5947 m, d_hub: 0.7338 m}, expect: pass, source: model-computed}
      - {given: {D_body: 0.5795 m, d_hub: 0.7338 m}, expect: review, source: model-computed}
  - check: end-cap-radius
    clause: "3.14"
    title: The end cap's radius is at least a quarter of the body's diameter
    unit: m
    require: R_end >= D_body / 4
    on_failure: review
    caution: The impact force grows with this radius. Confirm it.
    examples:
      - {given: {R_end: 0.413 m, D_body: 1.673 m}, expect: review, source: model-computed}
      - {given: {R_end: 0.413 m, D_body: 1.071 m}, expect: pass, source: model-computed}
  - check: hub-cap-radius
    clause: "3.14"
    title: The radius of the propeller's cap is at least a quarter of the hub's diameter
    unit: m
    require: R_hub >= d_hub / 4
    on_failure: review
    caution: The impact force grows with this radius. Confirm it.
    examples:
      - {given: {R_hub: 0.2651 m, d_hub: 1.097 m}, expect: review, source: model-computed}
      - {given: {R_hub: 0.223 m, d_hub: 0.6708 m}, expect: pass, source: model-computed}
  - check: ridge-areas
    clause: "3.14"
    title: The unit's front and side areas are each at least 120 % of the body's cross-section
    unit: m2
    require: min(A_front, A_side) >= 1.2 * pi/4 * D_body**2
    on_failure: review
    caution: These areas are those of the whole unit, with its strut and any nozzle. Confirm them.
    examples:
      - {given: {A_front: 10.75 m2, A_side: 6.388 m2, D_body: 2.569 m}, expect: pass, source: model-computed}
      - {given: {A_front: 10.75 m2, A_side: 6.388 m2, D_body: 2.637 m}, expect: review, source: model-computed}
  - check: ridge-area-and-parts
    clause: "3.14"
    title: The unit's side area for a ridge is at least 80 % of the side areas of pod and strut together
    unit: m2
    require: A_side >= 0.8 * (A_pod_side + A_strut_side)
    on_failure: review
    caution: Both describe the same unit. Confirm them.
    examples:
      - {given: {A_side: 7.192 m2, A_pod_side: 0.7467 m2, A_strut_side: 8.234 m2}, expect: pass, source: model-computed}
      - {given: {A_side: 7.192 m2, A_pod_side: 14.47 m2, A_strut_side: 8.234 m2}, expect: review, source: model-computed}
  - check: thruster-stresses
    clause: "3.14"
    title: The stress at a stress concentration is at least the nominal stress
    unit: MPa
    require: sigma_local >= sigma_nominal
    on_failure: review
    caution: Confirm that the two stresses have not been swapped.
    examples:
      - {given: {sigma_local: 229.7 MPa, sigma_nominal: 186.7 MPa}, expect: pass, source: model-computed}
      - {given: {sigma_local: 184.3 MPa, sigma_nominal: 186.7 MPa}, expect: review, source: model-computed}
  - check: half-power-speed
    clause: "3.14"
    title: Half power is reached at no more than the nominal speed, or 81 % of it with a fixed pitch propeller
    unit: rpm
    require: n_half <= (0.81 if pitch_type == 'fixed pitch' else 1) * n_n
    on_failure: review
    caution: >-
      With power as the cube of speed, half power comes at 79 %. A higher speed narrows the range that is searched for
      resonance. Confirm it.
    examples:
      - {given: {n_half: 197.5 rpm, pitch_type: fixed pitch, n_n: 233.4 rpm}, expect: review, source: model-computed}
      - {given: {n_half: 173.9 rpm, pitch_type: controllable pitch, n_n: 208.6 rpm}, expect: pass, source: model-computed}
      - {given: {n_half: 210.8 rpm, pitch_type: controllable pitch, n_n: 210.4 rpm}, expect: review, source: model-computed}
  - check: pod-front-area
    clause: "3.14"
    title: The pod's front area is at least the cross-section of 80 % of the hub's diameter
    unit: m2
    require: A_pod_front >= pi/4 * (0.8 * d_hub)**2
    on_failure: review
    caution: The ice force grows with this area. Confirm it.
    examples:
      - {given: {A_pod_front: 4.025 m2, d_hub: 2.792 m}, expect: pass, source: model-computed}
      - {given: {A_pod_front: 4.025 m2, d_hub: 2.866 m}, expect: review, source: model-computed}
  - check: pod-front-area-and-body
    clause: "3.14"
    title: The pod's front area is at least 90 % of the body's cross-section
    unit: m2
    require: A_pod_front >= 0.9 * pi/4 * D_body**2
    on_failure: review
    caution: Both describe the same pod. Confirm them.
    examples:
      - {given: {A_pod_front: 0.7146 m2, D_body: 1.012 m}, expect: review, source: model-computed}
      - {given: {A_pod_front: 0.7334 m2, D_body: 1.012 m}, expect: pass, source: model-computed}
  - check: pod-side-areas
    clause: "3.14"
    title: Pod and strut each show at least as much area from the side as from the front
    require: A_pod_side >= A_pod_front and A_strut_side >= A_strut_front
    on_failure: review
    caution: The ice forces grow with these areas. Confirm them.
    examples:
      - {given: {A_pod_side: 14.62 m2, A_pod_front: 4.446 m2, A_strut_side: 6.437 m2, A_strut_front: 2.326 m2}, expect: pass, source: model-computed}
      - {given: {A_pod_side: 4.389 m2, A_pod_front: 4.446 m2, A_strut_side: 6.437 m2, A_strut_front: 2.326 m2}, expect: review, source: model-computed}
  - check: strut-front-area
    clause: "3.14"
    title: The strut's front area is at least a tenth of the pod's
    unit: m2
    require: A_strut_front >= 0.1 * A_pod_front
    on_failure: review
    caution: The ice force grows with this area. Confirm it.
    examples:
      - {given: {A_strut_front: 0.538 m2, A_pod_front: 5.31 m2}, expect: pass, source: model-computed}
      - {given: {A_strut_front: 0.5242 m2, A_pod_front: 5.31 m2}, expect: review, source: model-computed}
  - check: pod-blade-area
    clause: "3.14"
    title: >-
      The blades' projected area is at least 65 % of their expanded area, which is the area ratio times the propeller's
      disc
    unit: m2
    require: A_blades >= 0.65 * EAR * pi/4 * D**2
    on_failure: review
    caution: The area is that of all blades together. Confirm it.
    examples:
      - {given: {A_blades: 5.403 m2, EAR: 0.6859, D: 3.928 m}, expect: pass, source: model-computed}
      - {given: {A_blades: 6.114 m2, EAR: 0.7023, D: 4.229 m}, expect: review, source: model-computed}
  - check: front-propeller
    clause: "3.14"
    title: A pushing unit at the bow, or on a ship that breaks ice going astern, meets the ice first
    applies: not pulling and (position == 'bow' or stern_first)
    require: front_propeller
    on_failure: review
    caution: The strut of a front unit takes a higher load. Correct the flag, or show that the hull shields the unit.
    examples:
      - {given: {front_propeller: no, pulling: no, position: bow, stern_first: no}, expect: review, source: model-computed}
      - {given: {front_propeller: yes}, expect: pass, source: model-computed}
  - check: bow-unit-location
    clause: "3.14"
    title: A unit at the bow does not lie under the bottom aft of the bow
    applies: position == 'bow'
    require: location != 'under bottom'
    on_failure: review
    caution: That place can reduce the ice loads by a third. Confirm it.
    examples:
      - {given: {location: under bow, position: bow}, expect: pass, source: model-computed}
      - {given: {location: under bottom}, expect: review, source: model-computed}
      - {given: {location: elsewhere}, expect: pass, source: model-computed}
  - check: pod-suits-propeller
    clause: "3.14"
    title: >-
      Of the propeller's diameter squared, the pod's side area is at least 25 %, the strut's side area 12 % and the strut's
      front area 3 %
    note: The pod holds the shaft and its bearings, and the strut reaches past the blade tips.
    require: A_pod_side >= 0.25 * D**2 and A_strut_side >= 0.12 * D**2 and A_strut_front >= 0.03 * D**2
    on_failure: review
    caution: The unit is unusually small for its propeller, and the ice forces grow with these areas. Confirm them.
    examples:
      - {given: {A_pod_side: 11.33 m2, D: 6.642 m, A_strut_side: 11.77 m2, A_strut_front: 9.51 m2}, expect: pass, source: model-computed}
      - {given: {A_pod_side: 11.33 m2, D: 6.817 m, A_strut_side: 11.77 m2, A_strut_front: 9.51 m2}, expect: review, source: model-computed}
      - {given: {A_pod_side: 18.77 m2, D: 8.552 m, A_strut_side: 9.199 m2, A_strut_front: 10.76 m2}, expect: pass, source: model-computed}
      - {given: {A_pod_side: 43.34 m2, D: 4.906 m, A_strut_side: 5.711 m2, A_strut_front: 0.7315 m2}, expect: pass, source: model-computed}
  - check: pod-holds-thrust
    clause: "3.14"
    title: The axial capacity of the whole unit, and that of its thrust support, are each at least the propeller's thrust
    require: F_axial >= T and F_support >= T
    on_failure: error
    caution: By its own analysis, the unit is not shown to bear its thrust of {T}.
    examples:
      - {given: {F_axial: 37100 kN, T: 1237 kN, F_support: 26210 kN}, expect: pass, source: model-computed}
      - {given: {F_axial: 13690 kN, T: 13870 kN, F_support: 25300 kN}, expect: error, source: model-computed}
  - check: pod-capacities-plausible
    clause: "3.14"
    title: Each other ice force that the unit, its strut or its pod is shown to bear is at least the propeller's thrust
    inputs:
      F_across: {from: ice_capacity.total_transverse, unit: kN}
      F_strut_across: {from: ice_capacity.strut_transverse, unit: kN}
      F_strut_axial: {from: ice_capacity.strut_axial, unit: kN}
      F_pod_across: {from: ice_capacity.pod_transverse, unit: kN}
      F_pod_axial: {from: ice_capacity.pod_axial, unit: kN}
    require: F_across >= T and F_strut_across >= T and F_strut_axial >= T and F_pod_across >= T and F_pod_axial >= T
    on_failure: review
    caution: The unit can push itself against the ice with {T}. Confirm the capacities.
    examples:
      - {given: {F_across: 23450 kN, T: 1177 kN, F_strut_across: 35940 kN, F_strut_axial: 25710 kN, F_pod_across: 28940 kN, F_pod_axial: 28430 kN}, expect: pass, source: model-computed}
      - {given: {F_across: 1616 kN, T: 1637 kN, F_strut_across: 17740 kN, F_strut_axial: 25160 kN, F_pod_across: 22990 kN, F_pod_axial: 29660 kN}, expect: review, source: model-computed}
  - check: thruster-body-holds
    clause: "3.14"
    title: The body's nominal stress is within its yield strength, and the unit stays operable under the full ice loads
    inputs:
      load_factor: {from: body.operable_load_factor}
    require: sigma_nominal <= sigma_y and load_factor >= 1
    on_failure: error
    caution: By its own analysis, the unit gives way.
    examples:
      - {given: {sigma_nominal: 172.5 MPa, sigma_y: 175.9 MPa, load_factor: 2.874}, expect: pass, source: model-computed}
      - {given: {sigma_nominal: 183.7 MPa, sigma_y: 146.5 MPa, load_factor: 2.977}, expect: error, source: model-computed}
      - {given: {sigma_nominal: 179.6 MPa, sigma_y: 184.1 MPa, load_factor: 1}, expect: pass, source: model-computed}
  - check: thruster-local-yield
    clause: "3.14"
    title: The stress at a stress concentration of the body is within its yield strength
    unit: MPa
    require: sigma_local <= sigma_y
    on_failure: review
    caution: By its own analysis, the body yields there. Correct it, or show that this does no harm.
    examples:
      - {given: {sigma_local: 297.5 MPa, sigma_y: 121.5 MPa}, expect: review, source: model-computed}
      - {given: {sigma_local: 297.5 MPa, sigma_y: 301.4 MPa}, expect: pass, source: model-computed}
