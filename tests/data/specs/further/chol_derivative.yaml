operation: chol_derivative
description: Derivative of the Cholesky factor in a direction, for real data
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  E: {size: n x n, properties: [symmetric]}
  D: {size: n x n, properties: [lower-triangular], overwrites: E}
postcondition: D * L^T + L * D^T = hat(E)
