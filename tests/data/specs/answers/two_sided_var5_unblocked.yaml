operation: twosided_trsm
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  A: {size: n x n, properties: [hermitian], stored: lower}
  C: {size: n x n, properties: [hermitian], overwrites: A}
postcondition: L * C * L^H = hat(A)
invariants:
  mine:
    - A_TL = C_TL
    - A_BL = C_BL
    - A_BR = hat(A_BR) - L_BL * C_TL * L_BL^H - L_BR * C_BL * L_BL^H - L_BL * C_BL^H * L_BR^H
updates:
  mine:
    - alpha_11 := alpha_11 / (lambda_11 * conj(lambda_11))
    - a_21 := a_21 / conj(lambda_11)
    - a_21 := a_21 - 0.5 * alpha_11 * l_21
    - A_22 := A_22 - l_21 * a_21^H - a_21 * l_21^H
    - a_21 := inv(L_22) * (a_21 - 0.5 * alpha_11 * l_21)
