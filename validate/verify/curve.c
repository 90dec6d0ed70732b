#include "validate/verify/curve.h"

#include <gsl/gsl_linalg.h>
#include <math.h>

#include "base/status.h"

void curve_append(vcase *c, curve *k, double x, trace y)
{
    size_t count = k->count;
    *APPEND(c->memory, k->x, count) = x;
    *APPEND(c->memory, k->y, k->count) = y;
}

curve curve_like(vcase *c, curve points, const double *values)
{
    points.y = scratch(c, points.count, sizeof(trace));
    for (size_t i = 0; values && i < points.count; i++)
        points.y[i] = exactly(values[i]);
    return points;
}

curve curve_level(vcase *c, curve points, double value)
{
    curve level = curve_like(c, points, NULL);
    for (size_t i = 0; i < level.count; i++)
        level.y[i] = exactly(value);
    return level;
}

curve curve_between(curve k, double from, double to)
{
    for (; k.count > 0 && k.x[0] < from; k.count--) {
        k.x++;
        k.y++;
    }
    while (k.count > 0 && k.x[k.count - 1] > to)
        k.count--;
    return k;
}

curve curve_where(vcase *c, curve k, const bool *chosen)
{
    curve part = {.variable = k.variable};
    for (size_t i = 0; i < k.count; i++)
        if (chosen[i])
            curve_append(c, &part, k.x[i], k.y[i]);
    return part;
}

curve curve_combine(vcase *c, curve a, trace (*operation)(trace, trace), curve b)
{
    curve result = curve_like(c, a, NULL);
    for (size_t i = 0; i < a.count; i++)
        result.y[i] = operation(a.y[i], b.y[i]);
    return result;
}

curve curve_scale(vcase *c, double factor, curve k)
{
    curve scaled = curve_like(c, k, NULL);
    for (size_t i = 0; i < k.count; i++)
        scaled.y[i] = trace_scale(factor, k.y[i]);
    return scaled;
}

trace curve_integral(curve k, double from, double to)
{
    trace sum = exactly(0);
    for (size_t i = 0; i + 1 < k.count; i++) {
        double low = fmax(from, k.x[i]), high = fmin(to, k.x[i + 1]);
        double middle = ((low + high) / 2 - k.x[i]) / (k.x[i + 1] - k.x[i]);
        if (high > low)
            sum = trace_mix(1, sum, high - low, trace_mix(1 - middle, k.y[i], middle, k.y[i + 1]));
    }
    return sum;
}

/* The fit is linear in y, so each point's share of the coefficients is the fit to that point alone.
 */
void fit_powers(vcase *c, curve k, const double *weights, const double *powers, size_t terms,
                trace *coefficients)
{
    if (k.count < terms)
        require(c, FAIL(&c->error, SHSD_BAD_INPUT, "%zu points cannot fix %zu coefficients",
                        k.count, terms));
    gsl_matrix_view design =
        gsl_matrix_view_array(scratch(c, k.count * terms, sizeof(double)), k.count, terms);
    gsl_vector_view householder = gsl_vector_view_array(scratch(c, terms, sizeof(double)), terms);
    gsl_vector_view share = gsl_vector_view_array(scratch(c, terms, sizeof(double)), terms);
    gsl_vector_view point = gsl_vector_view_array(scratch(c, k.count, sizeof(double)), k.count);
    gsl_vector_view residual = gsl_vector_view_array(scratch(c, k.count, sizeof(double)), k.count);
    for (size_t i = 0; i < k.count; i++)
        for (size_t j = 0; j < terms; j++)
            gsl_matrix_set(&design.matrix, i, j,
                           (weights ? sqrt(weights[i]) : 1) * pow(k.x[i], powers[j]));
    gsl_linalg_QR_decomp(&design.matrix, &householder.vector);

    for (size_t j = 0; j < terms; j++)
        coefficients[j] = exactly(0);
    for (size_t i = 0; i < k.count; i++) {
        gsl_vector_set_zero(&point.vector);
        gsl_vector_set(&point.vector, i, weights ? sqrt(weights[i]) : 1);
        gsl_linalg_QR_lssolve(&design.matrix, &householder.vector, &point.vector, &share.vector,
                              &residual.vector);
        for (size_t j = 0; j < terms; j++)
            coefficients[j] =
                trace_mix(1, coefficients[j], gsl_vector_get(&share.vector, j), k.y[i]);
    }
}
