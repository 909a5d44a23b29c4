title: A stored case of format 1
check: en1993-1-9/fatigue
editions: {en1993-1-9: "2005"}
annex: yard
inputs:
  detail: 8.3-6
  thickness: 40 mm
  assessment: safe life
  consequence: high
  temperature: 300 degC
  spectrum: loads.csv
  period: 1 day
overrides:
  temperature_factor: {value: 0.8, reason: read from the chart}
tolerance: 0.01 %
# 90 × 0.5^0.25 × 0.8 / 1.5, and 1000 / (2e6 × (40.363 / 100)^3)
expect: {verdict: none, design_strength: 40.363 MPa, damage: 0.00760361, cites: [Yard rules]}
