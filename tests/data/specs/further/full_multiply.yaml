operation: full_multiply
description: Multiplies by a full matrix, in place
operands:
  Q: {size: n x n}
  B: {size: m x n, role: inout}
postcondition: B = hat(B) * Q
