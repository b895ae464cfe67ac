operation: chol
operands:
  A: {size: n x n, properties: [symmetric, positive-definite], stored: lower}
  L: {size: n x n, properties: [lower-triangular, invertible], overwrites: A}
postcondition: L * L^T = hat(A)
invariants:
  mine:
    - A_TL = L_TL
    - A_BL = L_BL
    - A_BR = hat(A_BR) - L_BL * L_BL^T and L_TL * L_TL^T = hat(A_TL)
updates:
  mine:
    - A_11 := L_11 where L_11 * L_11^T = A_11
    - A_21 := L_21 = A_21 * L_11^-T
    - A_22 -= L_21 * L_21^T
