operation: lu_apart
description: LU into arrays of their own
operands:
  A: {size: n x n}
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], role: out}
  U: {size: n x n, properties: [upper-triangular, invertible], role: out}
postcondition: L * U = A
