operation: backward
description: Cholesky factorization from the bottom right corner
operands:
  A: {size: n x n, properties: [hermitian, positive-definite], stored: upper}
  U: {size: n x n, properties: [upper-triangular, invertible], overwrites: A}
postcondition: U * U^H = hat(A)
pme:
  - U_BR * U_BR^H = hat(A_BR)
  - U_TR = hat(A_TR) * U_BR^-H
  - U_TL * U_TL^H = hat(A_TL) - U_TR * U_TR^H
invariants:
  lazy:
    - A_BR = U_BR
  eager:
    - A_BR = U_BR
    - A_TR = U_TR
    - A_TL = hat(A_TL) - U_TR * U_TR^H
