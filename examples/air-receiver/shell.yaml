title: Air receiver, shell
check: asme-viii-1/shell
inputs:
  material: SA-516 Gr. 70
  temperature: 300 degF
  service: compressed air
  pressure: 356 psi
  inside_diameter: 90 in
  thickness: 1 in
  corrosion_allowance: 0.125 in
  joint_type: 1
  radiography: full
# 356 × 45.125 / (20000 − 0.6 × 356) + 0.125, and 20000 × 0.875 / (45.125 + 0.6 × 0.875)
expect: {verdict: pass, required_thickness: 0.936896 in, mawp: 383.352 psi}
