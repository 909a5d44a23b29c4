title: Crane girder, stiffener weld on the tension flange
notes: The record holds twelve lifts, which is one day's work.
check: en1993-1-9/fatigue
inputs:
  detail: 8.4-7
  attachment_length: 30 mm
  assessment: safe life
  consequence: high
  history: gauge.csv
  elastic_modulus: 210 GPa
  period: 1 day
  design_life: 25 year
expect: {verdict: pass, detail_category: 80 MPa}
