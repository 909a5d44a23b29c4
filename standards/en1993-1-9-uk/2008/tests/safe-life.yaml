title: The annex's factor in place of Table 3.1's 1.35
check: en1993-1-9/fatigue
annex: uk
inputs:
  detail_category: 71
  assessment: safe life
  consequence: high
  spectrum: [{stress_range: 100 MPa, cycles: 1000}]
expect: {partial_factor_strength: 1.1, design_strength: 64.5455 MPa, warns: Unconfirmed, cites: [NA to BS EN 1993-1-9]}
