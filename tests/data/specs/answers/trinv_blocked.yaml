operation: trinv
operands:
  L: {size: n x n, properties: [lower-triangular, invertible], role: inout}
postcondition: L = inv(hat(L))
invariants:
  mine:
    - L_TL = inv(hat(L_TL))
    - L_BL = -hat(L_BL) * inv(hat(L_TL))
    - L_BR = hat(L_BR)
updates:
  mine:
    - L_21 := -L_21 * L_11^-1
    - L_20 := L_20 + L_21 * L_10
    - L_10 := L_11^-1 * L_10
    - L_11 := L_11^-1
