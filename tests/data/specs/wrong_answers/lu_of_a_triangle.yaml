# Refused with: mine, step 8: A_11 holds nothing of the form triuu(A_11)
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
    - A_11 := lu(triuu(A_11))
    - A_12 := inv(L_11) * A_12
    - A_21 := A_21 * inv(U_11)
    - A_22 := A_22 - A_21 * A_12
