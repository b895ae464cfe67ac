operation: trinv_unit
description: Triangular inverse in place (xTRTRI, lower, unit diagonal)
operands:
  L: {size: n x n, properties: [lower-triangular, unit-diagonal], role: inout}
postcondition: L = hat(L)^-1
# Of variants that cost the same, the first is the default.
invariants:
  var4:
    - L_TL = hat(L_TL)
    - L_BL = hat(L_BL)
    - L_BR = hat(L_BR)^-1
  var5:
    - L_TL = hat(L_TL)
    - L_BL = -hat(L_BR)^-1 * hat(L_BL)
    - L_BR = hat(L_BR)^-1
  var6:
    - L_TL = hat(L_TL)
    - L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
    - L_BR = hat(L_BR)^-1
  var1:
    - L_TL = hat(L_TL)^-1
    - L_BL = hat(L_BL)
    - L_BR = hat(L_BR)
  var2:
    - L_TL = hat(L_TL)^-1
    - L_BL = -hat(L_BL) * hat(L_TL)^-1
    - L_BR = hat(L_BR)
  var3:
    - L_TL = hat(L_TL)^-1
    - L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
    - L_BR = hat(L_BR)
# These keep LAPACK's bound on the residual X L - I of the inverse X: each multiplies from the left
# by what has been inverted, and solves from the right with what has not. The others cannot.
updates:
  var4:
    - L_21 := L_22 * L_21
    - L_21 := -L_21 * L_11^-1
    - L_11 := trinv_unit(L_11)
  var5:
    - L_21 := L_21 * L_11^-1
    - L_20 := L_20 - L_21 * L_10
    - L_11 := trinv_unit(L_11)
    - L_10 := -L_11 * L_10
  var6:
    - L_11 := trinv_unit(L_11)
    - L_10 := -L_11 * L_10
    - L_10 := L_10 * L_00^-1
