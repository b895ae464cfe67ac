operation: ul
description: Upper times lower, which has to be swept backward
operands:
  A: {size: n x n}
  U: {size: n x n, properties: [upper-triangular, unit-diagonal], overwrites: A}
  L: {size: n x n, properties: [lower-triangular, invertible], overwrites: A}
postcondition: U * L = hat(A)
