operation: pencil_sylv
description: A Sylvester equation whose sweeps over n alone are not minimal
operands:
  L: {size: m x m, properties: [upper-triangular, invertible]}
  M: {size: m x m, properties: [upper-triangular]}
  R: {size: n x n, properties: [lower-triangular, invertible]}
  B: {size: m x n}
  X: {size: m x n, overwrites: B}
postcondition: conj(L) * X * R^H - 1/4 * conj(M) * X = hat(B)
