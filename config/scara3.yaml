# A three-joint SCARA in vector parameters.
format: 1
name: scara3
convention: vector
units: {length: mm, angle: deg}
parameters: {l1: 400, l2: 350, l3: 250}
joints:
  - {name: shoulder, e: z, b: [0, 0, l1], limits: {lower: -150, upper: 150}}
  - {name: elbow, e: z, b: [0, l2, 0], limits: {lower: -150, upper: 150}}
  - {name: quill, type: prismatic, e: -z, b: [0, l3, 0], limits: {lower: 0, upper: 250}}
