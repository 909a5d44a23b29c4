title: Crane girder, surface crack found in the tension flange
check: fracture/crack-growth
inputs:
  geometry: surface crack
  initial_crack: 3 mm
  initial_half_length: 9 mm
  thickness: 40 mm
  width: 400 mm
  yield_strength: 355 MPa
  charpy_energy: 27 J
  paris_law: BS 7910 air
  threshold_for: welded steel in air
  history: gauge.csv
  elastic_modulus: 210 GPa
  stress_factor: 1.5
  period: 1 day
  design_life: 10 year
expect: {verdict: pass}
