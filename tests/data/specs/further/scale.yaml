operation: scale
description: Nothing but a scaling
operands:
  a: {size: scalar}
  x: {size: n, role: inout}
postcondition:
  - x = a * hat(x)
