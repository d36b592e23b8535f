# Unimation PUMA 560. Dimensions and limits as in Robotics Toolbox for Python.
format: 1
name: puma560
convention: dh
units: {length: mm, angle: deg}
parameters: {d1: 671.83, a2: 431.8, a3: 20.3, d3: 150.05, d4: 431.8}
joints:
  - {d: d1, alpha: 90, limits: {lower: -160, upper: 160}}
  - {a: a2, home: 45, limits: {lower: -45, upper: 225}}
  - {d: d3, a: a3, alpha: -90, home: -150, limits: {lower: -225, upper: 45}}
  - {d: d4, alpha: 90, limits: {lower: -110, upper: 170}}
  - {alpha: -90, limits: {lower: -100, upper: 100}}
  - {limits: {lower: -266, upper: 266}}
