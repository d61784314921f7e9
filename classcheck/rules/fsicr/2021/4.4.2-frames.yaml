id: frames
title: Frames of the ice belt
for_each:
  bow: hull.bow.panels.*.frames.*
  midbody: hull.midbody.panels.*.frames.*
  stern: hull.stern.panels.*.frames.*
clauses:
  "4.4.2.2": Upper end of transverse frames
  "4.4.2.3": Lower end of transverse frames
  "4.4.4": Framing in general
  "4.4.4.1": Attachment of frames to their supports
  "4.4.4.2": Stability of frames
inputs:
  Z: {from: section_modulus, unit: cm3}
  A: {from: shear_area, unit: cm2}
  t_w: {from: web_thickness, unit: mm}
  t_bracket: {from: bracket_thickness, unit: mm}
  bracketed: {from: bracketed}
  l: {from: span, unit: m}
  profile: {from: profile}
  web_angle: {from: web_angle, unit: deg}
  s_tripping: {from: tripping_spacing, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - check: ice-frame-described
    clause: 4.4.2.1
    also: [4.4.4.2]
    title: At least one frame behind this panel of the ice belt has ice scantlings
    note: The ice belt lies within the zone of strengthened framing, so not all of its frames can lie outside that zone.
    for_each:
      bow: hull.bow.panels.*
      midbody: hull.midbody.panels.*
      stern: hull.stern.panels.*
    require: any_of(ice_frame)
    on_failure: incomplete
    needs: frames
    caution: Every frame described claims to lie outside the zone. Add the frames that carry this plating.
    examples:
      - {given: {ice_frame: [yes, yes, yes]}, expect: pass, source: model-computed}
      - {given: {ice_frame: [no, no, no]}, expect: incomplete, source: model-computed}
  - check: frame-modulus
    clause: 4.4.2.1
    also: [4.4.3]
    title: Section modulus of the frame
    applies: ice_frame
    unit: cm3
    require: Z >= Z_frame
    examples:
      - {given: {Z: 339.1 cm3, Z_frame: 259.2 cm3}, expect: pass, utilisation: 0.764376, source: model-computed}
      - {given: {Z: 147.5 cm3, Z_frame: 152 cm3}, expect: fail, utilisation: 1.03051, source: model-computed}
  - check: frame-shear-area
    clause: 4.4.2.1
    also: [4.4.3]
    title: Shear area of the frame
    applies: ice_frame
    unit: cm2
    require: A >= A_frame
    examples:
      - {given: {A: 19.19 cm2, A_frame: 4.208 cm2}, expect: pass, utilisation: 0.219281, source: model-computed}
      - {given: {A: 19.19 cm2, A_frame: 19.43 cm2}, expect: fail, utilisation: 1.01251, source: model-computed}
  - review: frame-ends
    clause: 4.4.2.2
    also: [4.4.2.3]
    title: Upper and lower ends of a transverse frame
    applies: ice_frame and panel_framing == 'transverse'
    text: >-
      Show that the strengthened length of the frame ends on a deck, tank boundary or ice stringer. An intermediate
      frame that runs past such a support, at or beyond the belt's edge, may end on a carling as strong as a main frame.
    examples:
      - {given: {ice_frame: yes, panel_framing: transverse}, expect: review, source: model-computed}
  - review: frame-attachment
    clause: 4.4.4.1
    also: [4.4.4.2]
    title: Connections and welds of the frame
    applies: ice_frame
    text: >-
      Show brackets, stiffened against buckling, where longitudinals meet web frames and bulkheads, and brackets or the
      like where transverse frames end. Show that a web passing through a support is joined on both sides, and that
      frames are welded to the shell continuously on both sides, with scallops at plate butts only.
  - check: frame-bracket
    clause: 4.4.4.1
    title: Thickness of the frame's brackets against that of its web
    applies: ice_frame and (panel_framing == 'longitudinal' or given(t_bracket) or bracketed)
    unit: mm
    require: t_bracket >= t_w
    examples:
      - {given: {t_bracket: 17.58 mm, t_w: 16.71 mm}, expect: pass, utilisation: 0.950512, source: model-computed}
      - {given: {t_bracket: 9.794 mm, t_w: 10.49 mm}, expect: fail, utilisation: 1.07106, source: model-computed}
      - {given: {ice_frame: yes, panel_framing: transverse, bracketed: no}, expect: not-applicable, source: model-computed}
  - check: frame-web
    clause: 4.4.4.2
    title: Thickness of the frame's web
    applies: ice_frame
    unit: mm
    require: t_w >= t_web
    examples:
      - {given: {t_w: 9.52 mm, t_web: 8.752 mm}, expect: pass, utilisation: 0.919328, source: model-computed}
      - {given: {t_w: 8.558 mm, t_web: 9.885 mm}, expect: fail, utilisation: 1.15506, source: model-computed}
  - check: frame-web-least
    clause: 4.4.4.2
    title: The frame's web is at least 9 mm thick, where the longitudinals lie too close for the plate formula
    applies: ice_frame and applies(t_plate_least)
    unit: mm
    require: t_w >= 9 [mm]
    examples:
      - {given: {t_w: 9.015 mm}, expect: pass, utilisation: 0.998336, source: model-computed}
      - {given: {t_w: 8.826 mm}, expect: fail, utilisation: 1.01971, source: model-computed}
  - value: tripping_due
    clause: 4.4.4.2
    title: The frame needs supports against tripping, by its shape or slant, its span, the region and the ice class
    type: flag
    formula: >-
      (profile in ('angle', 'bulb flat') or web_angle < 90 [deg])
      and (l > 4 [m] or ice_class == 'IA Super' or region == 'bow' or (ice_class == 'IA' and region == 'midbody'))
    examples:
      - {given: {profile: bulb flat, web_angle: 89.13 deg, l: 2.317 m, ice_class: IA, region: stern}, expect: no, source: model-computed}
      - {given: {profile: tee, web_angle: 88.37 deg, l: 2.618 m, ice_class: IA, region: midbody}, expect: yes, source: model-computed}
      - {given: {profile: flat bar, web_angle: 83.04 deg, l: 2.145 m, ice_class: IA Super, region: bow}, expect: yes, source: model-computed}
      - {given: {profile: angle, web_angle: 87.53 deg, l: 3.269 m, ice_class: IA Super, region: stern}, expect: yes, source: model-computed}
      - {given: {profile: tee, web_angle: 83.54 deg, l: 2.435 m, ice_class: IC, region: midbody}, expect: no, source: model-computed}
      - {given: {profile: bulb flat, web_angle: 82.8 deg, l: 2.294 m, ice_class: IB, region: midbody}, expect: no, source: model-computed}
      - {given: {profile: flat bar, web_angle: 90 deg, l: 2.257 m, ice_class: IA Super, region: stern}, expect: no, source: model-computed}
      - {given: {profile: flat bar, web_angle: 78.43 deg, l: 4.138 m, ice_class: IC, region: stern}, expect: yes, source: model-computed}
  - value: s_tripping_max
    clause: 4.4.4.2
    title: Greatest distance allowed between supports against tripping
    applies: ice_frame and tripping_due
    unit: mm
    substantiable: yes
    formula: 1300
    note: Direct calculation may show that another arrangement gives the same support.
    examples:
      - {given: {}, expect: 1300.00 mm, source: model-computed}
  - check: frame-tripping
    clause: 4.4.4.2
    title: Distance between supports against tripping
    applies: ice_frame and tripping_due
    unit: mm
    require: s_tripping <= s_tripping_max
    examples:
      - {given: {s_tripping: 1081 mm, s_tripping_max: 1151 mm}, expect: pass, utilisation: 0.939183, source: model-computed}
      - {given: {s_tripping: 969.2 mm, s_tripping_max: 918.6 mm}, expect: fail, utilisation: 1.05508, source: model-computed}
  - review: frame-steel
    clause: 4.3.2
    title: Material of the frame that is not an ordinary hull steel
    holds_at_any_load: yes
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
    examples:
      - {given: {kind: rolled steel, sigma_y: 296.9 MPa}, expect: review, source: model-computed}
      - {given: {kind: bronze, sigma_y: 368.5 MPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 328 MPa}, expect: not-applicable, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 235 MPa}, expect: not-applicable, source: model-computed}
  - value: S_supports
    clause: 4.4.3
    also: [4.5.1]
    title: Greatest distance between the web frames of the region
    for_each:
      bow: hull.bow
      midbody: hull.midbody
      stern: hull.stern
    inputs:
      S: {from: web_frames.*.spacing, unit: m}
      web_frames: {from: web_frames}
    applies: given(web_frames)
    unit: m
    formula: max_of(S)
    examples:
      - {given: {S: [3.348 m, 3.099 m, 3.327 m], web_frames: given}, expect: 3.348 m, source: model-computed}
  - value: c_a_supports
    like: fsicr@2021/c_a
    with: {l_a_plate: S_supports}
    clause: 4.2.2
    title: Load length factor on the greatest distance between web frames, Eq. 4.4 with its bounds
    for_each:
      bow: hull.bow
      midbody: hull.midbody
      stern: hull.stern
    applies: applies(S_supports)
    examples:
      - {given: {S_supports: 2.8 m}, expect: 0.46291, source: model-computed}
      - {given: {S_supports: 0.5 m}, expect: 1, source: model-computed}
      - {given: {S_supports: 6 m}, expect: 0.35, source: model-computed}
  - check: frame-full-span
    clause: 4.4.3
    title: A longitudinal that passes on a span a little under the distance between web frames passes on that distance too
    note: A span under 75 % of that distance is taken for another bay. The pack `consistency` asks for the longest one.
    applies: >-
      panel_framing == 'longitudinal' and applies(S_supports) and 0.75 * S_supports <= l < S_supports
      and Z >= Z_frame and A >= A_frame
    require: >-
      Z >= Z_frame * c_a_supports/c_a_frame * (S_supports/l)**2 and A >= A_frame * c_a_supports/c_a_frame * S_supports/l
    on_failure: review
    caution: The frame passes only on the shorter span. Strengthen it, or show what shortens the span.
    examples:
      - {given: {panel_framing: longitudinal, l: 2.2 m, S_supports: 2.8 m, c_a_frame: 0.522, c_a_supports: 0.463, Z_frame: 290 cm3, A_frame: 20 cm2, Z: 425 cm3, A: 23 cm2}, expect: pass, source: model-computed}
      - {given: {panel_framing: longitudinal, l: 2.2 m, S_supports: 2.8 m, c_a_frame: 0.522, c_a_supports: 0.463, Z_frame: 290 cm3, A_frame: 20 cm2, Z: 410 cm3, A: 23 cm2}, expect: review, source: model-computed}
      - {given: {panel_framing: longitudinal, l: 2.2 m, S_supports: 2.8 m, c_a_frame: 0.522, c_a_supports: 0.463, Z_frame: 290 cm3, A_frame: 20 cm2, Z: 425 cm3, A: 22 cm2}, expect: review, source: model-computed}
  - check: frame-web-area
    clause: 4.4.2.1
    also: [4.4.3]
    title: A frame that passes on a shear area greater than its web's height times thickness passes on that product too
    inputs:
      h_w: {from: web_height, unit: mm}
    applies: ice_frame and A > h_w * t_w and A >= A_frame
    unit: cm2
    require: h_w * t_w >= A_frame
    on_failure: review
    caution: The frame passes only with more shear area than its web has. Strengthen it, or show where the rest lies.
    examples:
      - {given: {ice_frame: yes, h_w: 200 mm, t_w: 10 mm, A: 22 cm2, A_frame: 19.5 cm2}, expect: pass, utilisation: 0.975, source: model-computed}
      - {given: {ice_frame: yes, h_w: 200 mm, t_w: 10 mm, A: 22 cm2, A_frame: 20.6 cm2}, expect: review, utilisation: 1.03, source: model-computed}
