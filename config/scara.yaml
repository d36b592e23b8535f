# A SCARA: two parallel arm joints, a quill that lowers the tool, and a wrist.
format: 1
name: scara
convention: dh
units: {length: mm, angle: deg}
parameters: {a1: 425, a2: 375, d1: 400, d4: 100}
joints:
  - {name: shoulder, type: revolute, a: a1, d: d1, limits: {lower: -150, upper: 150}}
  - {name: elbow, type: revolute, a: a2, limits: {lower: -150, upper: 150}}
  - {name: quill, type: prismatic, reverse: true, limits: {lower: 0, upper: 200}}
  - {name: wrist, type: continuous, alpha: 180, d: -d4}
