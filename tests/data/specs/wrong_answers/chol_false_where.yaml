# Refused with: mine, step 8: L_11^T * L_11 = A_11 does not hold here
operation: chol
operands:
  A: {size: n x n, properties: [symmetric, positive-definite], stored: lower}
  L: {size: n x n, properties: [lower-triangular, invertible], overwrites: A}
postcondition: L * L^T = hat(A)
invariants:
  mine:
    - A_TL = L_TL
    - A_BL = L_BL
    - A_BR = hat(A_BR) - L_BL * L_BL^T
updates:
  mine:
    - A_11 := L_11 where L_11^T * L_11 = A_11
    - A_21 := A_21 * L_11^-T
    - A_22 -= A_21 * A_21^T
