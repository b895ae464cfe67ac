# Names and a description that mean something in LaTeX, HTML, JSON or a terminal.
operation: my_solve
description: "100% of $(x) \\end{document} </script><b id=loose> @data@ & #1 ~^_ Gödel Łukasz λ ą 矩阵 \e[31m"
operands:
  tri_1: {size: my_n x my_n, properties: [lower-triangular, invertible]}
  b: {size: my_n}
  x: {size: my_n, overwrites: b}
postcondition: tri_1 * x = hat(b)
