# Refused with: mine, step 8: the sizes of the factors in brackets and L_11 disagree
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
    - B_1 := (B_1 - L_10 * B_0) * inv(L_11)
