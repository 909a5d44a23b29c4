title: The range of each head formula
check: asme-viii-1/head
tolerance: 0.001 %
inputs:
  material: SA-516 70
  temperature: 300 degF
  inside_diameter: 60 in
  pressure: 100 psi
  joint_type: 1
  radiography: full
variants:
  - {inputs: {shape: conical, half_apex_angle: 30.1 deg}, expect: {refused: 30 deg}}
  - {inputs: {shape: hemispherical, pressure: 13300 psi}, expect: {required_thickness: 10.68559 in}}
  - {inputs: {shape: sphere, pressure: 13301 psi}, expect: {refused: 0.665}}
  - {inputs: {shape: sphere, thickness: 10.7 in}, expect: {refused: 0.356}}
  - {inputs: {shape: ellipsoidal, pressure: 50 psi}, expect: {refused: 0.002}}
  - {inputs: {shape: ellipsoidal, pressure: 50 psi, thickness: 0.108 in}, expect: {verdict: pass}}
  - {inputs: {shape: torispherical, crown_radius: 70 in}, expect: {refused: crown_radius}}
  - {inputs: {shape: hemispherical, inside_diameter: 20 in, joint_type: 3, radiography: none}, expect: {refused: UW-12}}
  - {inputs: {shape: hemispherical, one_piece: true, inside_diameter: 20 in, joint_type: 3, radiography: none}, expect: {joint_efficiency: 0.6}}
