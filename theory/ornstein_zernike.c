/* With q the diagonal matrix of the square roots of the densities, S = (1 - q c q)^-1 and
 * gamma = (q c)^T S (q c). Both follow from Cholesky's factor L of 1 - q c q, and neither divides
 * by a density, so a species may be infinitely dilute. GSL's factorisation would abort where ours
 * is meant to fail. */
#include "hnc.h"

typedef double matrix[THEORY_MOST_SPECIES][THEORY_MOST_SPECIES];

static bool factorise(unsigned n, const double *q, const double *c, matrix l)
{
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = 0; b <= a; b++) {
            double rest = (a == b) - q[a] * c[kind_of_pair(a, b)] * q[b];
            for (unsigned k = 0; k < b; k++)
                rest -= l[a][k] * l[b][k];
            if (a == b && !(rest > 0 && rest < INFINITY))
                return false;
            l[a][b] = a == b ? sqrt(rest) : rest / l[b][b];
        }
    return true;
}

/* y^T (L L^T)^-1 y, by kind of pair. It overwrites y. */
static void quadratic_form(unsigned n, matrix l, matrix y, double *form)
{
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = 0; b < n; b++) {
            for (unsigned k = 0; k < a; k++)
                y[a][b] -= l[a][k] * y[k][b];
            y[a][b] /= l[a][a];
        }
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = 0; b <= a; b++) {
            double sum = 0;
            for (unsigned k = 0; k < n; k++)
                sum += y[k][a] * y[k][b];
            form[kind_of_pair(a, b)] = sum;
        }
}

bool ornstein_zernike(const hnc_mixture *m, double density, const double *c, double *gamma,
                      double *s)
{
    unsigned n = m->species;
    double q[THEORY_MOST_SPECIES];
    matrix l, y;
    for (unsigned a = 0; a < n; a++)
        q[a] = sqrt(density * m->shares[a]);
    if (!factorise(n, q, c, l))
        return false;
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = 0; b < n; b++)
            y[a][b] = gamma ? q[a] * c[kind_of_pair(a, b)] : a == b;
    quadratic_form(n, l, y, gamma ? gamma : s);
    return true;
}
