# Refused with: mine, step 8: A * X_1 = C_1 does not hold here
operation: sylv
operands:
  A: {size: m x m, properties: [upper-triangular]}
  B: {size: n x n, properties: [upper-triangular]}
  C: {size: m x n}
  X: {size: m x n, overwrites: C}
postcondition: A * X + X * B = hat(C)
invariants:
  mine:
    - C_L = X_L
    - C_R = hat(C_R) - X_L * B_TR
updates:
  mine:
    - C_1 := X_1 where A * X_1 = C_1
    - C_2 := C_2 - X_1 * B_12
