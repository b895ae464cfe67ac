# Refused with: mine, step 8: C_11 has to stay symmetric, but 2 * A_1 * B_1^T is added to it
operation: syr2k
operands:
  A: {size: m x k}
  B: {size: m x k}
  C: {size: m x m, properties: [symmetric], stored: lower, role: inout}
postcondition: C = A * B^T + B * A^T + hat(C)
invariants:
  mine:
    - C_TL = A_T * B_T^T + B_T * A_T^T + hat(C_TL)
updates:
  mine:
    - C_10 += A_1 * B_0^T + B_1 * A_0^T
    - C_11 += 2 * A_1 * B_1^T
