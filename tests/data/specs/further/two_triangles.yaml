operation: two_triangles
description: Different triangles on either side
operands:
  L: {size: m x m, properties: [lower-triangular, invertible]}
  U: {size: n x n, properties: [upper-triangular, invertible]}
  C: {size: m x n}
  X: {size: m x n, overwrites: C}
postcondition: L * X * U = hat(C)
