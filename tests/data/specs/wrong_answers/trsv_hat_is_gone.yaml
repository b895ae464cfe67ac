# Refused with: mine, step 8: y_1 does not hold hat(y_1) here, and no other block does
operation: trsv
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  y: {size: n}
  x: {size: n, overwrites: y}
postcondition: L * x = hat(y)
invariants:
  mine:
    - y_T = x_T
    - y_B = hat(y_B) - L_BL * x_T
updates:
  mine:
    - y_1 := inv(L_11) * hat(y_1)
    - y_2 := y_2 - L_21 * y_1
