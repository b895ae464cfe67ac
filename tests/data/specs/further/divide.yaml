operation: divide
operands:
  alpha: {size: scalar}
  L: {size: m x m, properties: [lower-triangular]}
  B: {size: m x n}
  X: {size: m x n, overwrites: B}
postcondition: alpha * L * X = hat(B)
