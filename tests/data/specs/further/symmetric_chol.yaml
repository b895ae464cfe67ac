operation: symmetric_chol
description: Cholesky factorization without conjugation
operands:
  A: {size: n x n, properties: [symmetric, positive-definite]}
  L: {size: n x n, properties: [lower-triangular, invertible], overwrites: A}
postcondition: L * L^T = hat(A)
