operation: reflect_both_sides
description: A Householder reflector on both sides of a Hermitian matrix
operands:
  u: {size: n}
  A: {size: n x n, properties: [hermitian], role: inout}
postcondition:
  - A = (I - u * u^H) * hat(A) * (I - u * u^H)
