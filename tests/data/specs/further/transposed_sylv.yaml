operation: transposed_sylv
description: Sylvester equation for congruence, where the unknown is also transposed
operands:
  A: {size: n x n, properties: [upper-triangular]}
  B: {size: n x n, properties: [lower-triangular]}
  C: {size: n x n}
  X: {size: n x n, overwrites: C}
postcondition: A * X + X^T * B = hat(C)
