operation: square_root
description: Principal square root of a triangle
operands:
  T: {size: n x n, properties: [upper-triangular]}
  U: {size: n x n, properties: [upper-triangular], overwrites: T}
postcondition: U * U = hat(T)
