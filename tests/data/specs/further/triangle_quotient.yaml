operation: triangle_quotient
description: A triangular solve whose right-hand side is triangular
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  B: {size: n x n, properties: [lower-triangular]}
  X: {size: n x n, properties: [lower-triangular], overwrites: B}
postcondition: L * X = hat(B)
