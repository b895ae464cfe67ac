operation: lu
operands:
  A: {size: n x n}
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], overwrites: A}
  U: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
postcondition: L * U = hat(A)
invariants:
  mine:
    - A_TL = L\U_TL
    - A_TR = U_TR
    - A_BL = L_BL
    - A_BR = hat(A_BR) - L_BL * U_TR
updates:
  mine:
    - a_21 := a_21 / alpha_11
    - A_22 := A_22 - a_21 * a_12^T
