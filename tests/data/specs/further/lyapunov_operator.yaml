operation: lyapunov_operator
description: Applies a Lyapunov operator in place, which takes a copy
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  H: {size: n x n, properties: [hermitian], role: inout}
postcondition:
  - H = L * hat(H) + hat(H) * L^H
