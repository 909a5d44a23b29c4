# 1e12 / 200³, and with Goodman's correction 1e12 / 400³.
title: A power law corrects for mean stress once it has the strength
check: stress-life/power-law
inputs: {curve_constant: 1e12, curve_units: MPa, slope: 3, spectrum: [{stress_amplitude: 100 MPa, stress_mean: 300 MPa, cycles: 1}]}
variants:
  - {inputs: {}, expect: {endurance: [125000], warns: tensile mean}}
  - {inputs: {ultimate_strength: 600 MPa}, expect: {endurance: [15625]}}
