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
