operation: chol
operands:
  A: {size: n x n, properties: [hermitian, positive-definite], stored: upper}
  R: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
postcondition: R^H * R = hat(A)
invariants:
  mine:
    - A_TL = R_TL
    - A_TR = R_TR
    - A_BR = hat(A_BR) - R_TR' * R_TR
updates:
  mine:
    - A11 = chol(A11)
    - A12 = triu(A11)' \ A12
    - A22 = A22 - A12' * A12
