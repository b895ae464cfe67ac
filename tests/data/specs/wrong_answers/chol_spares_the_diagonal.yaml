# Refused with: mine, step 8: A_22 holds nothing of the form trilu(A_22)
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
    - A_11 := chol(A_11)
    - A_21 := A_21 * L_11^-T
    - trilu(A_22) := A_22 - A_21 * A_21^T
