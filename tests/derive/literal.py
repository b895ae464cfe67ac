"""Reads a written worksheet literally, on numbers. It shares nothing with wick, not even a parser.

A statement is turned into Python, and run on small matrices with plain loops.
"""
import cmath
import random
import re
import unicodedata

SIZES = {"m": 5, "n": 7, "k": 3}
LATIN = dict(alpha="a", beta="b", gamma="c", chi="x", psi="y", upsilon="u", rho="r")
LATIN["lambda"] = "l"


class Wrong(Exception):
    """The worksheet has no meaning, or a false one."""


class Matrix:
    def __init__(self, rows, cols, entry):
        self.rows, self.cols = rows, cols
        self.at = [[entry(i, j) for j in range(cols)] for i in range(rows)]

    def like(self, entry):
        return Matrix(self.rows, self.cols, entry)

    def is_scalar(self):
        return self.rows == self.cols == 1

    def __add__(self, other):
        if (self.rows, self.cols) != (other.rows, other.cols):
            raise Wrong("the shapes of a sum differ")
        return self.like(lambda i, j: self.at[i][j] + other.at[i][j])

    def __neg__(self):
        return self.like(lambda i, j: -self.at[i][j])

    def __sub__(self, other):
        return self + -other

    def __mul__(self, other):
        if self.cols == other.rows:
            return Matrix(self.rows, other.cols, lambda i, j: sum(
                self.at[i][k] * other.at[k][j] for k in range(self.cols)))
        if not (self.is_scalar() or other.is_scalar()):
            raise Wrong("the shapes of a product differ")
        scalar, matrix = (self, other) if self.is_scalar() else (other, self)
        return matrix.like(lambda i, j: scalar.at[0][0] * matrix.at[i][j])

    def __truediv__(self, other):
        return self * other.inverse

    def __matmul__(self, other):
        """Stands for the backslash."""
        return self.inverse * other

    @property
    def T(self):
        return Matrix(self.cols, self.rows, lambda i, j: self.at[j][i])

    @property
    def conj(self):
        return self.like(lambda i, j: complex(self.at[i][j]).conjugate())

    @property
    def H(self):
        return self.T.conj

    @property
    def inverse(self):
        n = self.rows
        if n != self.cols:
            raise Wrong("only a square matrix has an inverse")
        work = [row + [i == j for j in range(n)] for i, row in enumerate(self.at)]
        for k in range(n):
            pivot = max(range(k, n), key=lambda i: abs(work[i][k]))
            work[k], work[pivot] = work[pivot], work[k]
            work[k] = [x / work[k][k] for x in work[k]]
            for i in set(range(n)) - {k}:
                work[i] = [x - work[i][k] * y for x, y in zip(work[i], work[k])]
        return self.like(lambda i, j: work[i][n + j])

    def close(self, other, where=lambda i, j: True):
        gap = self - other
        return all(abs(gap.at[i][j]) < 1e-8 for i in range(self.rows) for j in range(self.cols)
                   if where(i, j))


def number(value):
    return Matrix(1, 1, lambda i, j: value)


def stores(form, i, j):
    if "unit-diagonal" in form and i == j:
        return False
    return i <= j if "upper" in form else i >= j if "lower" in form else True


def shaped(matrix, form):
    def entry(i, j):
        if stores(form, i, j):
            return matrix.at[i][j]
        if "symmetric" in form or "hermitian" in form:
            return matrix.conj.at[j][i] if "hermitian" in form else matrix.at[j][i]
        return i == j
    if matrix.rows != matrix.cols and re.search("upper|lower", form):
        raise Wrong("only a square block has a triangle")
    return matrix.like(entry)


def lu(a):
    a = a.like(lambda i, j: a.at[i][j])
    for k in range(a.rows):
        for i in range(k + 1, a.rows):
            a.at[i][k] /= a.at[k][k]
            for j in range(k + 1, a.rows):
                a.at[i][j] -= a.at[i][k] * a.at[k][j]
    return a


def cholesky(a):
    packed = lu(shaped(a, "hermitian lower"))
    return shaped(packed, "lower unit-diagonal") * a.like(
        lambda i, j: (i == j) * cmath.sqrt(packed.at[i][i]))


def sylvester(a, b, c):
    m = c.rows
    system = Matrix(m * c.cols, m * c.cols, lambda p, q: (p // m == q // m) * a.at[p % m][q % m]
                    + (p % m == q % m) * b.at[q // m][p // m])
    x = system.inverse * Matrix(m * c.cols, 1, lambda p, _: c.at[p % m][p // m])
    return c.like(lambda i, j: x.at[j * m + i][0])


# What the array of the results holds at the end, by postcondition.
SOLUTIONS = {
    "L * L^T = hat(A)": lambda A: cholesky(A),
    "R^H * R = hat(A)": lambda A: cholesky(A.H).H,
    "L * U = hat(A)": lambda A: lu(A),
    "L * x = hat(y)": lambda L, y: L @ y,
    "U * x = hat(y)": lambda U, y: U @ y,
    "L * X = hat(B)": lambda L, B: L @ B,
    "A * X + X * B = hat(C)": lambda A, B, C: sylvester(A, B, C),
    "L * C * L^H = hat(A)": lambda L, A: L @ A * L.inverse.H,
}
FUNCTIONS = {
    "inv": lambda a: a.inverse,
    "conj": lambda a: a.conj,
    "sqrt": lambda a: number(1) * a.like(lambda i, j: cmath.sqrt(a.at[i][j])) * number(1),
    "tril": lambda a: shaped(a, "lower"),
    "triu": lambda a: shaped(a, "upper"),
    "trilu": lambda a: shaped(a, "lower unit-diagonal"),
    "triuu": lambda a: shaped(a, "upper unit-diagonal"),
}


def plain(text):
    """In one spelling."""
    text = re.sub(r"(\w)\u0302(\w*)", r"hat(\1\2)", unicodedata.normalize("NFD", text))
    text = re.sub("[α-ω]", lambda m: unicodedata.name(m[0]).split()[-1].lower(), text)
    text = re.sub(r"hat\((hat\(\w+\))\)", r"\1", text)
    text = re.sub(r"hat\((\w+)(\^-?[TH1])\)", r"hat(\1)\2", text)
    text = re.sub(r"hat\((conj|inv)\((\w+)\)\)", r"\1(hat(\2))", text)
    text = re.sub(r"hat\((\w+)\)(_\w+)", r"hat(\1\2)", text.replace("lamda", "lambda"))
    text = re.sub(r"\{?L\w*\\U\}?(_\w+)", r"packed\1", text)
    text = re.sub(r"(\S+) ([-+])= (.*)", r"\1 = \1 \2 (\3)", text)
    text = re.sub(r"√(\w+)", r"sqrt(\1)", text)
    return text.replace("'", "^H").replace(":=", "=")


def section(text, key):
    lines = re.search(key + r":\n(?:  \w+:\n)?((?:  .*\n)+)", text)
    return [plain(it.strip("- ")) for it in lines[1].splitlines()] if lines else []


class Worksheet:
    def __init__(self, text, sweeps):
        self.text, self.sweeps = text, sweeps
        self.forms = dict(re.findall(r"  (\w+): \{(.*)\}", text))
        self.forms.pop("Y", None)  # a workspace only lends its name here
        self.lets = dict(it.split(": ") for it in section(text, "let"))
        self.update = section(text, "updates")
        words = " ".join(self.update)
        small = any(self.locate(it)[2] for it in re.findall(r"\w+", words))
        self.block = 1 if small or re.search(r"sqrt|/ \D", words) else 2
        self.passed, self.temporaries = 0, {}
        self.start = {name: self.draw(name) for name in self.forms if self.home(name) == name}
        self.arrays = dict(self.start)
        self.postcondition = re.search("postcondition: (.*)", text)[1]
        self.written = next(self.home(it) for it in self.forms
                            if re.search("overwrites|inout", self.forms[it]))
        self.solve = SOLUTIONS.get(self.postcondition)
        self.end = self.solve(*self.start.values()) if self.solve else self.value(
            self.postcondition.split(" = ")[1])

    def home(self, name):
        owner = re.search(r"overwrites: (\w+)", self.forms[name])
        return owner[1] if owner else name

    def dimensions(self, name):
        size = re.search(r"size: ([^,]*)", self.forms[name])[1].replace("scalar", "1")
        return (size.split(" x ") + ["1"])[:2]

    def draw(self, name):
        form, imaginary = self.forms[name], 1j * ("^H" in self.text.split("invariants")[0])
        rows, cols = (SIZES.get(it, 1) for it in self.dimensions(name))
        drawn = Matrix(rows, cols, lambda i, j: random.uniform(-1, 1) + 6 * (i == j) + imaginary
                       * random.uniform(-1, 1) * (i != j or "hermitian" not in form))
        return shaped(drawn, form)

    def locate(self, name):
        """The operand and the subscript, and whether the name is one of the unblocked form."""
        stem, subscript = re.fullmatch(r"(.*?)_?((?<=_)[TBLR]+|[012]{1,2})?", name).groups("")
        small = LATIN.get(stem, stem)
        for operand in [stem] + [small, small.upper()] * ("1" in subscript):
            if operand in self.forms and not (subscript and "scalar" in self.forms[operand]):
                return operand, subscript, operand != stem
        return None, subscript, False

    def ranges(self, operand, subscript):
        pieces = list(subscript)
        for dimension in self.dimensions(operand):
            size, sweep = SIZES.get(dimension, 1), self.sweeps.get(dimension)
            if not sweep or not subscript:
                yield range(size)
                continue
            if not pieces:
                raise Wrong(f"{operand} is cut")
            near, far = self.passed, min(self.passed + self.block, size)
            line = near if sweep == "forward" else size - near
            cuts = [0, near, far, size] if sweep == "forward" else [0, size - far, line, size]
            piece = pieces.pop(0)
            yield (range(*cuts[int(piece):int(piece) + 2]) if piece.isdigit() else
                   range(line) if piece in "TL" else range(line, size))
        if pieces:
            raise Wrong(f"{operand} has no part {subscript}")

    def part(self, whole, operand, subscript):
        rows, cols = self.ranges(operand, subscript)
        return Matrix(len(rows), len(cols), lambda i, j: whole.at[rows[i]][cols[j]])

    def is_row(self, name):
        """Whether a small letter names the transpose of the block."""
        operand, subscript, small = self.locate(name)
        return small and subscript[0] == "1" and self.dimensions(operand)[0] in self.sweeps

    def read(self, name, finals):
        if name in self.temporaries or name in self.lets:
            return self.temporaries.get(name) or self.value(self.lets[name], True)
        if name.startswith("packed"):
            return self.part(self.end, "A", name[7:])
        hat = name.startswith("hat ")
        operand, subscript, _ = self.locate(name[4 * hat:])
        if not operand:
            raise Wrong(f"{name} is nothing")
        home, form = self.home(operand), self.forms[operand]
        whole = self.end if finals and home != operand else (
            self.start if hat else self.arrays)[home]
        block = self.part(shaped(whole, form), operand, subscript)
        if "positive-definite" in form and not hat and subscript[:1] == subscript[1:]:
            factor = self.part(self.end, operand, subscript)  # once it is there, it is meant
            block = factor if block.close(factor, lambda i, j: stores(form, i, j)) else block
        return block.T if self.is_row(name[4 * hat:]) else block

    def value(self, text, finals=False):
        def token(match):
            if match[1]:
                return f"read('hat {match[1]}')"
            if match[2]:
                return f"number({match[2]})"
            return match[0].lower() if match[4] else f"read('{match[3]}')"
        text = re.sub(r"hat\((\w+)\)|(?<![\w^])(?<!\^-)([\d.]+)|(?<![\w^])(?<!\^-)(\w+)(\()?",
                      token, text)
        text = re.sub(r"\^-(1|(?=[TH]))", ".inverse^", text).replace("\\", "@")
        own = re.search(r"operation: (\w+)", self.text)[1]
        names = {**FUNCTIONS, own: self.solve, "number": number,
                 "read": lambda name: self.read(name, finals)}
        try:
            return eval(re.sub(r"\^([TH]?)", lambda m: m[1] and "." + m[1], text), names)
        except (SyntaxError, TypeError, NameError, ZeroDivisionError) as error:
            raise Wrong(text) from error

    def assign(self, target, value):
        function, name, power = re.fullmatch(r"(?:(\w+)\()?(\w+)\)?\^?(.*)", target).groups("")
        value = {"": value, "T": value.T, "H": value.H}[power]
        value = FUNCTIONS[function](value) if function else value
        operand, subscript, _ = self.locate(name)
        if not operand:
            self.temporaries[name] = value
            return
        home = self.home(operand)
        rows, cols = self.ranges(operand, subscript)
        value = self.part(self.start[home], operand, subscript) * number(0) + (
            value.T if self.is_row(name) else value)
        old = self.arrays[home]
        self.arrays[home] = old.like(lambda i, j: value.at[i - rows.start][j - cols.start]
                                     if i in rows and j in cols else old.at[i][j])

    def execute(self, statement):
        statement, _, condition = statement.partition(" where ")
        target, *labels, text = statement.split(" = ")
        if condition:
            self.check(condition, "a condition")
        value = self.value(text, bool(condition))
        for label in labels:
            operand = self.locate(label.partition("^")[0])[0]
            if not operand or self.home(operand) == operand:
                self.assign(label, value)
            elif not value.close(self.value(label, True)):
                raise Wrong(f"it is not {label}")
        self.assign(target, value)

    def check(self, equation, what):
        first, *others = equation.split(" = ")
        for other in others:
            # An array, or one of the results that share it, is compared where it is stored.
            forms = [self.forms[self.locate(it)[0]] for it in (first, other)
                     if re.fullmatch(r"\w+_(TL|BR)", it) and self.locate(it)[0]]
            stored = self.locate(first)[0] == self.written
            if not self.value(first, True).close(self.value(other, True), lambda i, j: not stored
                                                 or all(stores(it, i, j) for it in forms)):
                raise Wrong(f"{what} is false: {equation}")

    def run(self):
        size = max(SIZES[it] for it in self.sweeps)
        for self.passed in [*range(0, size, self.block), size]:
            for equations in section(self.text, "invariants"):
                for equation in equations.split(" and "):
                    self.check(equation, "the invariant")
            for statement in self.update * (self.passed < size):
                self.execute(statement)
        form = self.forms[self.written]
        if not self.arrays[self.written].close(self.end, lambda i, j: stores(form, i, j)):
            raise Wrong("the result is wrong")
