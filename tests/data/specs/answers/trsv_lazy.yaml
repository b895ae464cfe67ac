operation: trsv
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  y: {size: n}
  x: {size: n, overwrites: y}
postcondition: L * x = hat(y)
invariants:
  mine:
    - y_T = x_T
    - y_B = hat(y_B)
    - L_TL * x_T = hat(y_T)
updates:
  mine:
    - psi_1 := (psi_1 - l_10^T * y_0) / lambda_11
