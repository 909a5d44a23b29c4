title: The other shapes
check: mechanics/section
tolerance: 0.001 %
inputs:
  moment_x: 10 kNm
variants:
  - {inputs: {shape: circle, diameter: 100 mm, moment_y: 10 kNm}, expect: {stress_max: 144.0506 MPa}}
  - {inputs: {shape: tube, diameter: 100 mm, thickness: 10 mm}, expect: {stress_min: -172.5257 MPa}}
  - {inputs: {shape: I-section, width: 100 mm, height: 200 mm, flange_thickness: 10 mm, web_thickness: 6 mm}, expect: {area: 3080 mm2, stress_max: 47.65838 MPa}}
  - {inputs: {shape: given properties, second_moment_x: 2000 cm4, y: 80 mm}, expect: {stress: 40 MPa}}
  - {inputs: {shape: circle, diameter: 100 mm, y: 51 mm}, expect: {refused: outside}}
