id: keel-expected
title: The yacht has a ballast keel
inputs:
  keels: {from: keels}
  no_keels: {is_none: keels}
  has_ballast_keel: {from: vessel.has_ballast_keel}
  chainplates: {from: chainplates}
  yacht_type: {from: vessel.type}
rules:
  - value: keel_expected
    clause: Sec.8 [1]
    title: The yacht has a ballast keel
    type: flag
    formula: >-
      given(keels) or (has_ballast_keel if given(has_ballast_keel)
      else not no_keels and (given(chainplates) or yacht_type == 'sailing yacht'))
    examples:
      - {given: {no_keels: no, yacht_type: cargo ship}, expect: no, source: model-computed}
      - {given: {no_keels: yes, yacht_type: passenger ship}, expect: no, source: model-computed}
      - {given: {keels: given, no_keels: no, chainplates: given, yacht_type: sailing yacht}, expect: yes, source: model-computed}
      - {given: {no_keels: yes, chainplates: given, yacht_type: tug}, expect: no, source: model-computed}
      - {given: {no_keels: yes, yacht_type: motor yacht}, expect: no, source: model-computed}
      - {given: {keels: given, has_ballast_keel: no, no_keels: no, chainplates: given, yacht_type: other}, expect: yes, source: model-computed}
