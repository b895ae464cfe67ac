operation: twosided_trsm
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  A: {size: n x n, properties: [hermitian], stored: lower}
  C: {size: n x n, properties: [hermitian], overwrites: A}
postcondition: L * C * L^H = hat(A)
invariants:
  mine:
    - A_TL = C_TL
    - A_BL = hat(A_BL) * L_TL^-H
    - L_TL * C_TL * L_TL^H = hat(A_TL)
updates:
  mine:
    - Y_10 := L_10 * A_00
    - W_10 := A_10 - Y_10 / 2
    - A_11 := inv(L_11) * (A_11 - W_10 * L_10^H - L_10 * W_10^H) * inv(L_11)^H
    - A_21 := (A_21 - A_20 * L_10^H) * L_11^-H
    - A_10 := L_11^-1 * (A_10 - Y_10)
