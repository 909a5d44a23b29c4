title: Air receiver, 2:1 head
check: asme-viii-1/head
inputs:
  shape: ellipsoidal
  material: SA-516 Gr. 70
  temperature: 300 degF
  service: compressed air
  pressure: 356 psi
  inside_diameter: 90 in
  thickness: 1.125 in
  corrosion_allowance: 0.125 in
  joint_type: 1
  radiography: full
# 356 × 90.25 / (40000 − 0.2 × 356) + 0.125, and 40000 × 1 / (90.25 + 0.2 × 1)
expect: {verdict: pass, required_thickness: 0.929657 in, mawp: 442.233 psi}
