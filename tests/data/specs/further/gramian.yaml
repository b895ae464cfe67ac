operation: gramian
description: Lyapunov equation with a factored right-hand side
operands:
  A: {size: n x n, properties: [lower-triangular]}
  B: {size: n x k}
  X: {size: n x n, properties: [hermitian], role: out}
postcondition: A * X + X * A^H = -B * B^H
