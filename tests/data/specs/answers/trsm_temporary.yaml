operation: trsm
operands:
  L: {size: m x m, properties: [lower-triangular, invertible]}
  B: {size: m x n}
  X: {size: m x n, overwrites: B}
postcondition: L * X = hat(B)
invariants:
  mine:
    - B_T = X_T
    - B_B = hat(B_B)
updates:
  mine:
    - T := L_10 * B_0
    - B_1 := inv(L_11) * (hat(B_1) - T)
