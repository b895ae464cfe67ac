operation: stein
description: Discrete-time Lyapunov equation
operands:
  A: {size: n x n, properties: [upper-triangular]}
  C: {size: n x n, properties: [hermitian], stored: upper}
  X: {size: n x n, properties: [hermitian], overwrites: C}
postcondition: A * X * A^H - X + hat(C) = 0
