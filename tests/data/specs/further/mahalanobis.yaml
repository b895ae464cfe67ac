operation: mahalanobis
description: A quadratic form in the inverse of a factored matrix
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  x: {size: n}
  d: {size: scalar, role: out}
postcondition: d = x^H * (L * L^H)^-1 * x
