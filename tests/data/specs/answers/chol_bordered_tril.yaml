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
    - A_10 := A_10 * tril(A_00)^-T
    - A_11 := A_11 - tril(A_10 * A_10^T)
    - A_11 := Chol(A_11)
