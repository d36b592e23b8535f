# The Stanford arm. Dimensions and limits as in Robotics Toolbox for Python.
format: 1
name: stanford
convention: dh
units: {length: mm, angle: deg}
parameters: {d1: 412, d2: 154, a3: 20.3}
joints:
  - {d: d1, alpha: -90, limits: {lower: -170, upper: 170}}
  - {d: d2, alpha: 90, home: 70, limits: {lower: -170, upper: 170}}
  - {type: prismatic, theta: -90, a: a3, home: 900, limits: {lower: 304.8, upper: 1270}}
  - {alpha: -90, limits: {lower: -170, upper: 170}}
  - {alpha: 90, limits: {lower: -90, upper: 90}}
  - {limits: {lower: -170, upper: 170}}
