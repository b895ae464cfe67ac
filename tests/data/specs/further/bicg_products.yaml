operation: bicg_products
description: Two products with one matrix
operands:
  A: {size: m x n}
  p: {size: n}
  r: {size: m}
  q: {size: m, role: out}
  s: {size: n, role: out}
postcondition:
  - q = A * p
  - s = A^H * r
