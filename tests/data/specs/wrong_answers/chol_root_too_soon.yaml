# Refused with: mine, step 8: this takes the root of L_10 * L_10^T + L_11 * L_11, which is not the
operation: chol
operands:
  A: {size: n x n, properties: [symmetric, positive-definite], stored: lower}
  L: {size: n x n, properties: [lower-triangular, invertible], overwrites: A}
postcondition: L * L^T = hat(A)
invariants:
  mine:
    - A_TL = L_TL
    - A_BL = L_BL
    - A_BR = hat(A)_BR
updates:
  mine:
    - alpha_11 := sqrt(alpha_11) - a_10^T * a_10
    - a_21 := (a_21 - A_20 * a_10) / alpha_11
