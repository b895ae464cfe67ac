operation: covariance
description: Propagation of a covariance, in place
operands:
  F: {size: n x n}
  Q: {size: n x n, properties: [hermitian]}
  P: {size: n x n, properties: [hermitian], role: inout}
postcondition: P = F * hat(P) * F^H + Q
