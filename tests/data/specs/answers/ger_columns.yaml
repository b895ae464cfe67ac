operation: ger
operands:
  x: {size: m}
  y: {size: n}
  A: {size: m x n, role: inout}
postcondition: A = x * y^T + hat(A)
invariants:
  mine:
    - A_L = x * y_T^T + hat(A)_L
    - A_R = hat(A)_R
updates:
  mine:
    - a_1 := psi_1 * x + a_1
