title: Ferry linkspan, stiffened and hammer peened
project: Berth 2
check: en1993-1-9/fatigue
inputs:
  detail_category: 36
  assessment: damage tolerant
  consequence: high
  temperature: 350 degC
  treatment: hammer peening
  thickness: 20 mm
  yield_strength: 350 MPa
  stress_ratio: 0
  spectrum: traffic-stiffened.csv
  period: 40 year
  design_life: 40 year
expect: {verdict: pass, damage: 0.295231, life: 135.487 year}
