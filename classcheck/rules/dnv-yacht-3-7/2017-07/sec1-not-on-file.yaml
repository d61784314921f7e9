id: general-not-on-file
title: General requirements
clauses:
  Sec.1: {title: General, needs: "DNVGL-RU-YACHT Pt.3 Ch.7, edition July 2017"}
rules:
  # Without this row a design could comply with the edition though a whole section was never looked at.
  - review: general-requirements
    clause: Sec.1
    title: Sec.1 of this edition, which is not on file
    text: Check the design against Sec.1 in the text of the July 2017 edition.
