operation: hpd_solve
description: Solve with a positive definite matrix that is kept
operands:
  A: {size: n x n, properties: [hermitian, positive-definite], stored: lower}
  B: {size: n x k}
  X: {size: n x k, overwrites: B}
postcondition: A * X = hat(B)
