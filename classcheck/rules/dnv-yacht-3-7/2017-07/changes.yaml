changes:
  - replace: section Sec.1
    files: sec1-not-on-file.yaml
    note: The July 2018 edition lists Sec.1 as restructured, and does not say how it stood before.
