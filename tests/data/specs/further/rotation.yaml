operation: rotation
description: A plane rotation of two vectors, each of which needs the other
operands:
  c: {size: scalar}
  s: {size: scalar}
  x: {size: n, role: inout}
  y: {size: n, role: inout}
postcondition:
  - x = c * hat(x) + s * hat(y)
  - y = c * hat(y) - conj(s) * hat(x)
