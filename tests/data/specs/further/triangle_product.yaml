operation: triangle_product
description: Multiplies the factors of an LU factorization out
operands:
  L: {size: n x n, properties: [lower-triangular, unit-diagonal]}
  U: {size: n x n, properties: [upper-triangular]}
  A: {size: n x n, role: out}
postcondition: A = L * U
