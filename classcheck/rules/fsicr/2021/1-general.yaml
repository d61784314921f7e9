id: general
title: Which edition applies
for_each: vessel
clauses:
  "1": General
  "1.1": Ships under the 2021 regulations
  "1.2": {title: Ships under the 2017 regulations, needs: the 2017 regulations}
  "1.3": {title: Ships under the 2010 regulations, needs: the 2010 regulations}
  "1.4": {title: Ships under the 2008 regulations, needs: the 2008 regulations}
  "1.5": {title: Ships under the 2002 regulations, needs: the 2002 regulations}
  "1.6": {title: Ships under the 1985 rules, needs: the 1985 rules}
  "1.7": {title: Ships under the 1971 rules, needs: the 1971 rules}
  "1.8": {title: Ice classes, status: informative}
inputs:
  contracted: {from: contract_date}
  keel_laid: {from: keel_date}
rules:
  - value: edition_due
    clause: "1.1"
    also: ["1.2", "1.3", "1.4", "1.5", "1.6", "1.7"]
    title: Year of the edition that the ship's dates call for, leaving aside an owner's choice of a later one
    type: text
    cases:
      - {when: "contracted >= date('2021-07-05')", formula: "'2021'"}
      - {when: "contracted >= date('2019-01-01')", clause: "1.2", formula: "'2017'"}
      - {when: "contracted >= date('2012-01-01')", clause: "1.3", formula: "'2010'"}
      - {when: "contracted >= date('2010-01-01')", clause: "1.4", formula: "'2008'"}
      - {when: "keel_laid >= date('2003-09-01')", clause: "1.5", formula: "'2002'"}
      - {when: "keel_laid >= date('1986-11-01')", clause: "1.6", formula: "'1985'"}
      - {clause: "1.7", formula: "'1971'"}
    note: A ship contracted from 1 December 2017 may choose the 2017 edition.
    examples:
      - {given: {contracted: 2025-08-03}, expect: 2021, source: model-computed}
      - {given: {contracted: 1986-09-11, keel_laid: 1992-02-26}, expect: 1985, source: model-computed}
      - {given: {contracted: 2010-04-13}, expect: 2008, source: model-computed}
      - {given: {contracted: 2021-06-07}, expect: 2017, source: model-computed}
      - {given: {contracted: 2016-03-22}, expect: 2010, source: model-computed}
      - {given: {contracted: 2009-11-03, keel_laid: 1984-03-12}, expect: 1971, source: model-computed}
      - {given: {contracted: 2004-03-06, keel_laid: 2012-02-01}, expect: 2002, source: model-computed}
  - review: earlier-edition
    clause: "1.1"
    title: The ship falls under an earlier edition
    holds_at_any_load: yes
    applies: contracted < date('2021-07-05')
    text: >-
      Only the ice classes, the draught and the output of existing ships carry over from this edition. Show that the
      ship meets the edition of its own date, which is not on file, or that this one is accepted in its place.
    examples:
      - {given: {contracted: 2024-02-27}, expect: not-applicable, source: model-computed}
