# Nothing promises that M is invertible, so the code has to test it.
operation: solve_with_sum
operands:
  L: {size: n x n, properties: [lower-triangular]}
  D: {size: n x n, properties: [diagonal]}
  M: {size: n x n, properties: [lower-triangular], role: out}
  B: {size: n x k}
  X: {size: n x k, overwrites: B}
postcondition:
  - M = L + D
  - M * X = hat(B)
