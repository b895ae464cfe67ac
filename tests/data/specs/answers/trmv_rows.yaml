operation: trmv
operands:
  U: {size: n x n, properties: [upper-triangular]}
  x: {size: n, role: inout}
postcondition: x = U * hat(x)
invariants:
  mine:
    - x_T = U_TL * hat(x_T) + U_TR * hat(x_B)
    - x_B = hat(x_B)
updates:
  mine:
    - chi_1 := upsilon_11 * chi_1 + u_12^T * x_2
