operation: generalized_sylv
description: Generalized Sylvester equation
operands:
  A: {size: m x m, properties: [lower-triangular]}
  B: {size: n x n, properties: [upper-triangular]}
  D: {size: m x m, properties: [lower-triangular]}
  E: {size: n x n, properties: [upper-triangular]}
  C: {size: m x n}
  X: {size: m x n, overwrites: C}
postcondition: A * X * B + D * X * E = hat(C)
