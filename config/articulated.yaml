# A three-joint articulated arm: waist, shoulder and elbow.
format: 1
name: articulated
convention: dh
units: {length: mm, angle: deg}
parameters: {d1: 350, a2: 400, a3: 350}
joints:
  - {name: waist, d: d1, alpha: 90, limits: {lower: -170, upper: 170}}
  - {name: shoulder, a: a2, limits: {lower: -10, upper: 150}}
  - {name: elbow, a: a3, limits: {lower: -150, upper: 60}}
