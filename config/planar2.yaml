# Two links in a plane.
format: 1
name: planar2
convention: dh
units: {length: mm, angle: deg}
parameters: {a1: 400, a2: 300}
joints:
  - {name: shoulder, a: a1, limits: {lower: -180, upper: 180}}
  - {name: elbow, a: a2, limits: {lower: -150, upper: 150}}
