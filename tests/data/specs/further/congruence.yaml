operation: congruence
description: Projection of a Hermitian matrix
operands:
  A: {size: m x m, properties: [hermitian]}
  V: {size: m x n}
  H: {size: n x n, properties: [hermitian], role: out}
postcondition: H = V^H * A * V
