operation: trsv
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  y: {size: n}
  x: {size: n, overwrites: y}
postcondition: L * x = hat(y)
invariants:
  mine:
    - y_T = L_TL^-1 * ŷ_T
    - y_B = ŷ_B - L_BL * x_T
updates:
  mine:
    - ψ_1 := χ_1 = ψ_1 / λ_11
    - y_2 := y_2 - χ_1 * l_21
