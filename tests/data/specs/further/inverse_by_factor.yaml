operation: inverse_by_factor
description: Two results that take over one array, one after the other
operands:
  A: {size: n x n, properties: [hermitian, positive-definite]}
  L: {size: n x n, properties: [lower-triangular, invertible], overwrites: A}
  X: {size: n x n, properties: [hermitian], overwrites: A}
postcondition:
  - L * L^H = hat(A)
  - X = L^-H * L^-1
