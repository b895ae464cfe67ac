# Refused with: mine, step 8: only a scalar can divide, and A_00 is none; multiply by the inverse,
operation: chol
operands:
  A: {size: n x n, properties: [symmetric, positive-definite], stored: lower}
  L: {size: n x n, properties: [lower-triangular, invertible], overwrites: A}
postcondition: L * L^T = hat(A)
invariants:
  mine:
    - A_TL = chol(hat(A_TL))
updates:
  mine:
    - a_10^T := a_10^T / A_00
    - alpha_11 := sqrt(alpha_11 - a_10^T * a_10)
