operation: project_out
description: A scalar result that multiplies a vector
operands:
  x: {size: n}
  y: {size: n}
  a: {size: scalar, role: out}
  z: {size: n, role: inout}
postcondition:
  - a = x^T * y
  - z = hat(z) - a * x
