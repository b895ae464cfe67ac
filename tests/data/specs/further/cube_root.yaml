operation: cube_root
description: Principal cube root of a triangle
operands:
  T: {size: n x n, properties: [lower-triangular]}
  R: {size: n x n, properties: [lower-triangular], overwrites: T}
postcondition: R * R * R = hat(T)
