title: Ferry linkspan beside a hot exhaust
project: Berth 2
check: en1993-1-9/fatigue
inputs:
  detail_category: 36
  assessment: damage tolerant
  consequence: high
  temperature: 350 degC
  spectrum: traffic.csv
  period: 40 year
  design_life: 40 year
expect: {verdict: fail, damage: 2.1823, life: 18.3293 year}
