operation: symm
operands:
  A: {size: m x m, properties: [symmetric], stored: lower}
  B: {size: m x n}
  C: {size: m x n, role: inout}
postcondition: C = A * B + hat(C)
invariants:
  mine:
    - C_T = A_TL * B_T + A_BL^T * B_B + hat(C_T)
    - C_B = hat(C_B)
updates:
  mine:
    - C_1 := A_10 * B_0 + A_11 * B_1 + A_21^T * B_2 + C_1
