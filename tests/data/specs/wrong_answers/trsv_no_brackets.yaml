# Refused with: mine, step 8: y_1 is off by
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
updates:
  mine:
    - psi_1 := psi_1 - l_10^T * y_0 / lambda_11
