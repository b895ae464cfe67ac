operation: generalized_lyap
description: Generalized Lyapunov equation
operands:
  A: {size: n x n, properties: [lower-triangular]}
  E: {size: n x n, properties: [lower-triangular]}
  C: {size: n x n, properties: [hermitian]}
  X: {size: n x n, properties: [hermitian], overwrites: C}
postcondition: A * X * E^H + E * X * A^H = hat(C)
