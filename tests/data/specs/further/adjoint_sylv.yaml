operation: adjoint_sylv
description: The same with the adjoint, which is linear over the reals only
operands:
  A: {size: n x n, properties: [upper-triangular]}
  B: {size: n x n, properties: [lower-triangular]}
  C: {size: n x n}
  X: {size: n x n, overwrites: C}
postcondition: A * X + X^H * B = hat(C)
