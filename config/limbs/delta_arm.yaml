# An arm of delta: a driven upper arm that points along x, and two rods that hang from it.
format: 1
name: delta_arm
convention: transforms
units: {length: mm, angle: deg}
parameters: {upper_arm: 250, rod: 600, spacing: 90}
base_link:
  visual: {box: [70, 110, 70]}
  color: grey
joints:
  - {name: motor, axis: y, limits: {lower: -30, upper: 80}}
  - {name: elbow, type: fixed, pose: Tx(upper_arm)}
  - name: left
    type: universal
    parent: elbow
    pose: Ty(spacing / 2) Rz(90) Rx(180)
    passive: true
    home: {x: -35}
    link: &rod
      visual:
        - {cylinder: {radius: 8, length: rod}, pose: Tz(rod / 2)}
        - {sphere: 16, pose: Tz(rod)}
      collision: {cylinder: {radius: 8, length: rod - 100}, pose: Tz(rod / 2)}  # clear of its sockets
      color: silver
  - {name: left_end, type: fixed, pose: Tz(rod)}
  - name: right
    type: universal
    parent: elbow
    pose: Ty(-spacing / 2) Rz(90) Rx(180)
    passive: true
    home: {x: -35}
    link: *rod
  - {name: right_end, type: fixed, pose: Tz(rod)}
