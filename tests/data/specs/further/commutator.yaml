operation: commutator
description: Commutator of a Hermitian and a general matrix
operands:
  H: {size: n x n, properties: [hermitian]}
  B: {size: n x n}
  C: {size: n x n, role: out}
postcondition: C = H * B - B * H
