operation: block_reflector
description: A block of Householder reflectors
operands:
  V: {size: m x k}
  T: {size: k x k, properties: [upper-triangular]}
  C: {size: m x n, role: inout}
postcondition: C = hat(C) - V * T^H * V^H * hat(C)
