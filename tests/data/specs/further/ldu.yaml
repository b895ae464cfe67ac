operation: ldu
description: LU with the diagonal kept apart
operands:
  A: {size: n x n}
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], overwrites: A}
  D: {size: n x n, properties: [diagonal, invertible], overwrites: A}
  U: {size: n x n, properties: [upper-triangular, unit-diagonal], overwrites: A}
postcondition: L * D * U = hat(A)
