# Refused with: mine, step 8: A_12 is off by
operation: chol
operands:
  A: {size: n x n, properties: [hermitian, positive-definite], stored: upper}
  R: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
postcondition: R^H * R = hat(A)
invariants:
  mine:
    - A_TL = R_TL
    - A_TR = R_TR
    - A_BR = hat(A_BR) - R_TR^H * R_TR
updates:
  mine:
    - A_11 := chol(A_11)
    - A_12 := R_11^-T * A_12
    - A_22 := A_22 - A_12^H * A_12
