id: chainplates-expected
title: The yacht has chainplates
inputs:
  chainplates: {from: chainplates}
  no_chainplates: {is_none: chainplates}
  has_chainplates: {from: vessel.has_chainplates}
  keels: {from: keels}
  yacht_type: {from: vessel.type}
rules:
  - value: chainplates_expected
    clause: Sec.9 [1]
    title: The yacht has chainplates
    type: flag
    formula: >-
      given(chainplates) or (has_chainplates if given(has_chainplates)
      else not no_chainplates and (given(keels) or yacht_type == 'sailing yacht'))
    examples:
      - {given: {no_chainplates: no, yacht_type: other}, expect: no, source: model-computed}
      - {given: {no_chainplates: no, keels: given, yacht_type: motor yacht}, expect: yes, source: model-computed}
      - {given: {has_chainplates: no, no_chainplates: no, keels: given, yacht_type: sailing yacht}, expect: no, source: model-computed}
      - {given: {has_chainplates: no, no_chainplates: yes, yacht_type: cargo ship}, expect: no, source: model-computed}
      - {given: {chainplates: given, no_chainplates: no, yacht_type: passenger ship}, expect: yes, source: model-computed}
      - {given: {has_chainplates: no, no_chainplates: no, yacht_type: tug}, expect: no, source: model-computed}
