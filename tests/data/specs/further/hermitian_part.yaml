operation: hermitian_part
description: A triangle and its mirror image, which have to be added together
operands:
  E: {size: n x n, properties: [lower-triangular]}
  B: {size: n x k}
  H: {size: n x n, properties: [hermitian], role: out}
postcondition: H = B * B^H + E + E^H
