operation: by_columns
description: A solve from the right, with only the columns of B partitioned
operands:
  alpha: {size: scalar}
  U: {size: n x n, properties: [upper-triangular, invertible]}
  B: {size: m x n}
  X: {size: m x n, overwrites: B}
postcondition: X * U = alpha * hat(B)
invariants:
  lazy:
    - B_L = X_L
  eager:
    - B_L = X_L
    - B_R = alpha * hat(B_R) - X_L * U_TR
updates:
  lazy:
    - B_1 := (alpha * B_1 - B_0 * U_01) * U_11^-1
