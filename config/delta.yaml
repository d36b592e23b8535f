# A delta pick-and-place robot. tool0 is the platform's centre; a positive value lowers an arm.
format: 1
name: delta
convention: transforms
units: {length: mm, angle: deg}
parameters: {height: 900, base_radius: 150, platform_radius: 60, upper_arm: 250, rod: 600, spacing: 90}
base: Tz(height)
base_link:
  visual: {cylinder: {radius: base_radius + 50, length: 20}, pose: Tz(45)}
joints:
  # One rod carries the platform; the other five close loops with their sockets, and level it.
  - {name: ball, type: spherical, parent: arm1_left_end, passive: true, home: {x: 35}}
  - name: socket1_right
    type: fixed
    parent: platform
    pose: Rz(0) Tx(platform_radius) Ty(-spacing / 2)
  - name: socket2_left
    type: fixed
    parent: platform
    pose: Rz(120) Tx(platform_radius) Ty(spacing / 2)
  - name: socket2_right
    type: fixed
    parent: platform
    pose: Rz(120) Tx(platform_radius) Ty(-spacing / 2)
  - name: socket3_left
    type: fixed
    parent: platform
    pose: Rz(240) Tx(platform_radius) Ty(spacing / 2)
  - name: socket3_right
    type: fixed
    parent: platform
    pose: Rz(240) Tx(platform_radius) Ty(-spacing / 2)
  - name: platform
    type: fixed
    parent: ball
    pose: Rx(180) Rz(-90) Ty(-spacing / 2) Tx(-platform_radius)
    link:
      visual: {cylinder: {radius: platform_radius + 10, length: 50}}
      color: orange
include:
  - file: limbs/delta_arm.yaml
    prefix: arm1_
    pose: Tx(base_radius)
    parameters: &arm {upper_arm: upper_arm, rod: rod, spacing: spacing}
  - {file: limbs/delta_arm.yaml, prefix: arm2_, pose: Rz(120) Tx(base_radius), parameters: *arm}
  - {file: limbs/delta_arm.yaml, prefix: arm3_, pose: Rz(240) Tx(base_radius), parameters: *arm}
loops:
  - {name: rod1_right, frames: [arm1_right_end, socket1_right], meet: point}
  - {name: rod2_left, frames: [arm2_left_end, socket2_left], meet: point}
  - {name: rod2_right, frames: [arm2_right_end, socket2_right], meet: point}
  - {name: rod3_left, frames: [arm3_left_end, socket3_left], meet: point}
  - {name: rod3_right, frames: [arm3_right_end, socket3_right], meet: point}
