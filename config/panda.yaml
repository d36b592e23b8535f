# Franka Emika Panda with its hand. Dimensions and limits as in Robotics Toolbox for Python.
format: 1
name: panda
convention: modified_dh
units: {length: mm, angle: deg}
parameters: {d1: 333, d3: 316, a3: 82.5, d5: 384, a6: 88, d7: 107, hand: 103}
joints:
  - {d: d1, limits: {lower: -166, upper: 166}}
  - {alpha: -90, home: -20, limits: {lower: -101, upper: 101}}
  - {alpha: 90, d: d3, limits: {lower: -166, upper: 166}}
  - {alpha: 90, a: a3, home: -120, limits: {lower: -176, upper: -4}}
  - {alpha: -90, a: -a3, d: d5, limits: {lower: -166, upper: 166}}
  - {alpha: 90, home: 100, limits: {lower: -1, upper: 215}}
  - {alpha: 90, a: a6, d: d7, home: 45, limits: {lower: -166, upper: 166}}
tool: {xyz: [0, 0, hand], rpy: [0, 0, -45]}
