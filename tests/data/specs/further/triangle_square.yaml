operation: triangle_square
description: Squares a triangle in place
operands:
  U: {size: n x n, properties: [upper-triangular], role: inout}
postcondition: U = hat(U) * hat(U)
