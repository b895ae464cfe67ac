operation: lu
operands:
  A: {size: n x n}
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], overwrites: A}
  U: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
postcondition: L * U = hat(A)
invariants:
  mine:
    - A_TL = {L\U}_TL
    - A_TR = U_TR
    - A_BL = L_BL
    - A_BR = hat(A_BR)
updates:
  mine:
    - alpha_11 := alpha_11 - a_10^T * a_01
    - a_12^T := a_12^T - a_10^T * A_02
    - a_21 := (a_21 - A_20 * a_01) / alpha_11
