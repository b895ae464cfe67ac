operation: solve_with_product
operands:
  U: {size: n x n, properties: [upper-triangular]}
  R: {size: n x n, properties: [upper-triangular]}
  M: {size: n x n, properties: [upper-triangular], role: out}
  b: {size: n}
  x: {size: n, overwrites: b}
postcondition:
  - M = U * R
  - M * x = hat(b)
