operation: symv
operands:
  A: {size: n x n, properties: [symmetric], stored: lower}
  x: {size: n}
  y: {size: n, role: inout}
postcondition: y = A * x + hat(y)
invariants:
  mine:
    - y_T = A_TL * x_T + A_TR * x_B + hat(y_T)
    - y_B = hat(y_B)
updates:
  mine:
    - psi_1 := a_10^T * x_0 + alpha_11 * chi_1 + a_12^T * x_2 + psi_1
