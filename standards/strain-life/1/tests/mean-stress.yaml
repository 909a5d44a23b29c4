# The lives are roots of the textbook equations, found with SciPy's brentq.
title: The four mean-stress methods on RQC-100
check: strain-life/spectrum
tolerance: 0.001 %
inputs:
  material: RQC-100
  spectrum: [{strain_amplitude: 0.004, stress_mean: 100 MPa, cycles: 1}]
variants:
  - {inputs: {}, expect: {endurance: [1426.4]}}
  - {inputs: {mean_stress_method: modified morrow}, expect: {endurance: [6597.472]}}
  - {inputs: {mean_stress_method: swt}, expect: {endurance: [5087.711]}}
  - {inputs: {mean_stress_method: walker}, expect: {endurance: [3808.869]}}
  - {inputs: {mean_stress_method: walker, material: Ti-6Al-4V}, expect: {refused: walker_exponent}}
  - {inputs: {material: 4142}, expect: {refused: ambiguous}}
  - {inputs: {material: 7075-t6}, expect: {warns: Unconfirmed}}
  - {inputs: {spectrum: [{strain_amplitude: 2, cycles: 1}]}, expect: {refused: 1 cycle}}
  - {inputs: {spectrum: [{strain_amplitude: 0.004, stress_mean: 938 MPa, cycles: 1}]}, expect: {refused: pole}}
  - {inputs: {spectrum: null, history: [0.4 %, -0.4 %]}, expect: {repetitions: 8124.163}}
