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
  - check: frame-modulus
    clause: 4.4.2.1
    also: [4.4.3]
    title: Section modulus of the frame
    applies: ice_frame
    unit: cm3
    require: Z >= Z_frame
  - check: frame-shear-area
    clause: 4.4.2.1
    also: [4.4.3]
    title: Shear area of the frame
    applies: ice_frame
    unit: cm2
    require: A >= A_frame
  - review: frame-ends
    clause: 4.4.2.2
    also: [4.4.2.3]
    title: Upper and lower ends of a transverse frame
    applies: ice_frame and panel_framing == 'transverse'
    text: >-
      Show that the strengthened length of the frame ends on a deck, tank boundary or ice stringer. An intermediate
      frame that runs past such a support, at or beyond the belt's edge, may end on a carling as strong as a main frame.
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
  - check: frame-web
    clause: 4.4.4.2
    title: Thickness of the frame's web
    applies: ice_frame
    unit: mm
    require: t_w >= t_web
  - value: tripping_due
    clause: 4.4.4.2
    title: The frame needs supports against tripping, by its shape or slant, its span, the region and the ice class
    type: flag
    formula: >-
      (profile in ('angle', 'bulb flat') or web_angle < 90 [deg])
      and (l > 4 [m] or ice_class == 'IA Super' or region == 'bow' or (ice_class == 'IA' and region == 'midbody'))
  - value: s_tripping_max
    clause: 4.4.4.2
    title: Greatest distance allowed between supports against tripping
    applies: ice_frame and tripping_due
    unit: mm
    substantiable: yes
    formula: 1300
    note: Direct calculation may show that another arrangement gives the same support.
  - check: frame-tripping
    clause: 4.4.4.2
    title: Distance between supports against tripping
    applies: ice_frame and tripping_due
    unit: mm
    require: s_tripping <= s_tripping_max
  - review: frame-steel
    clause: 4.3.2
    title: Material of the frame that is not an ordinary hull steel
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
