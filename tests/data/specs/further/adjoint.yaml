operation: adjoint
description: The adjoint, in place
operands:
  A: {size: n x n, role: inout}
postcondition: A = hat(A)^H
