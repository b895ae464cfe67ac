operation: ldl
description: Factorization without square roots
operands:
  A: {size: n x n, properties: [hermitian]}
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], overwrites: A}
  D: {size: n x n, properties: [diagonal, invertible], overwrites: A}
postcondition: L * D * L^H = hat(A)
