operation: discrete_sylv
description: Discrete-time Sylvester equation
operands:
  A: {size: m x m, properties: [upper-triangular]}
  B: {size: n x n, properties: [lower-triangular]}
  C: {size: m x n}
  X: {size: m x n, overwrites: C}
postcondition: A * X * B - X = hat(C)
