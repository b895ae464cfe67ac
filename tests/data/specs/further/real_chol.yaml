operation: real_chol
description: An equation that is consistent for real data alone
operands:
  A: {size: n x n, properties: [symmetric, positive-definite], stored: upper}
  R: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
postcondition: R^H * R = hat(A)
