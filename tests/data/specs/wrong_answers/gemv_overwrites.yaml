# Refused with: mine, step 8: y is off by -hat(y) - A_0 * x_0
operation: gemv
operands:
  A: {size: m x n}
  x: {size: n}
  y: {size: m, role: inout}
postcondition: y = A * x + hat(y)
invariants:
  mine:
    - y = A_L * x_T + hat(y)
updates:
  mine:
    - y := chi_1 * a_1
