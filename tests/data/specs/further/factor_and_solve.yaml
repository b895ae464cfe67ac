operation: factor_and_solve
description: LU and both substitutions
operands:
  A: {size: n x n}
  b: {size: n}
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], overwrites: A}
  U: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
  x: {size: n, overwrites: b}
postcondition:
  - L * U = hat(A)
  - L * U * x = hat(b)
