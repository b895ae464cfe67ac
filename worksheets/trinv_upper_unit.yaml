operation: trinv_upper_unit
description: Triangular inverse in place (xTRTRI, upper, unit diagonal)
operands:
  U: {size: n x n, properties: [upper-triangular, unit-diagonal], role: inout}
postcondition: U = hat(U)^-1
invariants:
  var1:
    - U_TL = hat(U_TL)^-1
    - U_TR = hat(U_TR)
    - U_BR = hat(U_BR)
  var2:
    - U_TL = hat(U_TL)^-1
    - U_TR = -hat(U_TL)^-1 * hat(U_TR)
    - U_BR = hat(U_BR)
  var3:
    - U_TL = hat(U_TL)^-1
    - U_TR = -hat(U_TL)^-1 * hat(U_TR) * hat(U_BR)^-1
    - U_BR = hat(U_BR)
  var4:
    - U_TL = hat(U_TL)
    - U_TR = hat(U_TR)
    - U_BR = hat(U_BR)^-1
  var5:
    - U_TL = hat(U_TL)
    - U_TR = -hat(U_TR) * hat(U_BR)^-1
    - U_BR = hat(U_BR)^-1
  var6:
    - U_TL = hat(U_TL)
    - U_TR = -hat(U_TL)^-1 * hat(U_TR) * hat(U_BR)^-1
    - U_BR = hat(U_BR)^-1
# These keep LAPACK's bound on the residual X U - I of the inverse X: each multiplies from the left
# by what has been inverted, and solves from the right with what has not. The others cannot.
updates:
  var1:
    - U_01 := U_00 * U_01
    - U_01 := -U_01 * U_11^-1
    - U_11 := trinv_upper_unit(U_11)
  var2:
    - U_01 := U_01 * U_11^-1
    - U_02 := U_02 - U_01 * U_12
    - U_11 := trinv_upper_unit(U_11)
    - U_12 := -U_11 * U_12
  var3:
    - U_11 := trinv_upper_unit(U_11)
    - U_12 := -U_11 * U_12
    - U_12 := U_12 * U_22^-1
