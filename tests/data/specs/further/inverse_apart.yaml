operation: inverse_apart
description: Triangular inverse that keeps its input
operands:
  U: {size: n x n, properties: [upper-triangular, invertible]}
  X: {size: n x n, properties: [upper-triangular], role: out}
postcondition: X * U = I
