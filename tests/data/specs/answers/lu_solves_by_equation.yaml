operation: lu
operands:
  A: {size: n x n}
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], overwrites: A}
  U: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
postcondition: L * U = hat(A)
invariants:
  mine:
    - A_TL = L\U_TL
updates:
  mine:
    - a_01 := u_01 where L_00 * u_01 = a_01
    - a_10^T := l_10^T where l_10^T * U_00 = a_10^T
    - alpha_11 -= a_10^T * a_01
