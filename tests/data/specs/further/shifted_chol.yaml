operation: shifted_chol
description: Cholesky factor of a shifted normal matrix, not in place
operands:
  sigma: {size: scalar}
  B: {size: m x n}
  A: {size: n x n, properties: [hermitian, positive-definite], stored: lower}
  L: {size: n x n, properties: [lower-triangular, invertible], role: out}
postcondition: L * L^H = A + B^H * B + sigma * I
