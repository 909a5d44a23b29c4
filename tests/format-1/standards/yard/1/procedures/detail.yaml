steps:
  size_factor:
    title: Size effect
    symbol: k_s
    clause: "4"
    cases:
      - {when: thickness > 20 * mm, formula: (20 * mm / thickness) ** 0.25}
      - formula: 1
