operation: lu
operands:
  A: {size: n x n}
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], overwrites: A}
  U: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
postcondition: L * U = hat(A)
invariants:
  mine:
    - A_TL = L\U_TL
    - A_BL = L_BL
    - A_TR = hat(A_TR)
    - A_BR = hat(A_BR)
updates:
  mine:
    - A_01 := U_01 = L_00^-1 * A_01
    - A_11 := L_11\U_11 where L_11 * U_11 = A_11 - L_10 * U_01
    - A_21 := (A_21 - L_20 * U_01) * U_11^-1
