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
    - alpha_11 := √alpha_11
    - a_21 := a_21 / alpha_11
    - A_22 := A_22 - TRIL(a_21 * a_21^T)
