operation: direct_inverse
description: Inverse of a positive definite matrix, with no word of its factor
operands:
  A: {size: n x n, properties: [hermitian, positive-definite], role: inout}
postcondition: A = hat(A)^-1
