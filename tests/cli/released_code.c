/* Calls C that the release derived, and checks its results by plain loops. */
#include "chol.h"
#include "hpd_inverse.h"
#include "twosided_trsm.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { N = 70 };
typedef double Square[N][N]; /* by columns */

static wick_view view_of(Square a)
{
    return wick_column_major(WICK_DOUBLE, a, N, N, N);
}

static double lower(Square a, int i, int j)
{
    return i >= j ? a[j][i] : 0;
}

static double mirrored(Square a, int i, int j)
{
    return i >= j ? a[j][i] : a[i][j];
}

int main(void)
{
    static Square a, l, x, c;
    for (int j = 0; j < N; j++)
        for (int i = j; i < N; i++)
            a[j][i] = i == j ? N : sin(i + 3.0 * j);
    memcpy(l, a, sizeof a);
    memcpy(x, a, sizeof a);
    memcpy(c, a, sizeof a);
    const wick_plan plan = {NULL, 9, NULL};
    if (derived_chol_var1(view_of(l), &plan).code || derived_hpd_inverse(view_of(x)).code ||
        derived_twosided_trsm(view_of(l), view_of(c)).code)
        return 1;
    double error = 0;
    for (int j = 0; j < N; j++) {
        for (int i = 0; i < N; i++) {
            double product = 0, identity = 0;
            for (int k = 0; k < N; k++) {
                product += lower(l, i, k) * lower(l, j, k);
                identity += mirrored(a, i, k) * mirrored(x, k, j);
            }
            error += fabs(product - mirrored(a, i, j)) + fabs(identity - (i == j)) +
                     fabs(mirrored(c, i, j) - (i == j));
        }
    }
    a[40][40] = -1;
    const wick_status status = derived_chol(view_of(a));
    printf("%s; breakdown at %d\n", error < 1e-9 ? "right" : "wrong",
           status.code == WICK_BREAKDOWN ? (int)status.index : 0);
    return 0;
}
