operation: schur_complement
description: Schur complement of a positive definite block
operands:
  A: {size: m x m, properties: [hermitian, positive-definite]}
  B: {size: m x n}
  S: {size: n x n, properties: [hermitian], role: inout}
postcondition: S = hat(S) - B^H * A^-1 * B
