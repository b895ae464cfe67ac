# Refused with: mine, step 8: x_0 is off by
operation: trmv
operands:
  U: {size: n x n, properties: [upper-triangular]}
  x: {size: n, role: inout}
postcondition: x = U * hat(x)
invariants:
  mine:
    - x_T = U_TL * hat(x_T)
    - x_B = hat(x_B)
updates:
  mine:
    - chi_1 := upsilon_11 * chi_1
    - x_0 := x_0 + chi_1 * u_01
