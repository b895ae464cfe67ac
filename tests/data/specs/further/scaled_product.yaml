operation: scaled_product
description: A product with both scalars, transposed factors and a diagonal
operands:
  alpha: {size: scalar}
  A: {size: k x m}
  D: {size: k x k, properties: [diagonal]}
  B: {size: n x k}
  beta: {size: scalar}
  C: {size: m x n, role: inout}
postcondition: C = alpha * A^H * D * B^T + beta * hat(C)
