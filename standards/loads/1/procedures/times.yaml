summary: How long one pass of the loads takes, and how long the part must last.
inputs:
  period:
    title: Time that one pass of the loads takes
    symbol: T_p
    unit: year
    above: 0
    help: With neither this nor `design_life`, the loads are those of the whole life.
  design_life: {title: Design life, symbol: T_d, unit: year, above: 0}
steps:
  design_passes:
    title: Passes of the loads in the design life
    symbol: n_d
    cases:
      - {when: given(design_life), formula: design_life / period}
      - {formula: 1, note: The loads are those of the whole life}
