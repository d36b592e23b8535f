# Four blocks, placed by three transforms. Nothing moves. The numbers are the textbook's, as metres.
format: 1
name: block_assembly
convention: transforms
base_link:
  visual: {box: [5, 4, 10], pose: {xyz: [2.5, 2, 5]}}
  color: grey
joints:
  - type: fixed
    pose: [[0, 0, 1, 0], [-1, 0, 0, 6], [0, -1, 0, 11], [0, 0, 0, 1]]
    link:
      visual: {box: [15, 1, 5], pose: {xyz: [7.5, 0.5, 2.5]}}
      color: orange
  - type: fixed
    pose: [[1, 0, 0, 11], [0, 0, 1, -1], [0, -1, 0, 8], [0, 0, 0, 1]]
    link:
      visual: {box: [4, 8, 1], pose: {xyz: [2, 4, 0.5]}}
      color: blue
  - type: fixed
    pose: [[1, 0, 0, 3], [0, -1, 0, 1], [0, 0, -1, 6], [0, 0, 0, 1]]
    link:
      visual: {box: [1, 1, 5], pose: {xyz: [0.5, 0.5, 2.5]}}
      color: yellow
