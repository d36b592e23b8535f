# The machine of scara3, as a pose and a displacement for each joint.
format: 1
name: scara3_transforms
convention: transforms
units: {length: mm, angle: deg}
parameters: {l1: 400, l2: 350, l3: 250}
joints:
  - name: shoulder
    pose: Trans(0, 0, l1)
    limits: {lower: -150, upper: 150}
  - name: elbow
    pose: Trans(0, l2, 0)
    limits: {lower: -150, upper: 150}
  - name: quill
    type: prismatic
    pose: Trans(0, l3, 0)
    axis: -z
    limits: {lower: 0, upper: 250}
