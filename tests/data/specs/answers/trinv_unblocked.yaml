operation: trinv
operands:
  L: {size: n x n, properties: [lower-triangular, invertible], role: inout}
postcondition: L = inv(hat(L))
invariants:
  mine:
    - L_TL = inv(hat(L_TL))
updates:
  mine:
    - l_10^T := -l_10^T * L_00 / lambda_11
    - lambda_11 := 1 / lambda_11
