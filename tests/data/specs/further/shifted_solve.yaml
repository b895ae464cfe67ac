operation: shifted_solve
description: Triangular solve with a shift, as for eigenvectors
operands:
  T: {size: n x n, properties: [upper-triangular]}
  lambda: {size: scalar}
  b: {size: n}
  x: {size: n, overwrites: b}
postcondition: (T - lambda * I) * x = hat(b)
