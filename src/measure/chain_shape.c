#include "measure/chain_shape.h"

#include <string.h>

/* With more partners to a member, 1/R_h would cost a large part of the dynamics. */
enum { MOST_PARTNERS = 32 };

void gyration_tensor(const vec *r, size_t members, double tensor[GYRATION_ELEMENTS])
{
    double share = 1 / (double)members;
    vec centre = vec_of(0, 0, 0);
    for (size_t i = 0; i < members; i++)
        centre = vec_add(centre, vec_scale(share, r[i]));
    memset(tensor, 0, GYRATION_ELEMENTS * sizeof *tensor);
    for (size_t i = 0; i < members; i++) {
        vec d = vec_sub(r[i], centre);
        for (int k = 0; k < GYRATION_ELEMENTS; k++)
            tensor[k] += share * d.at[GYRATION_AXES[k][0]] * d.at[GYRATION_AXES[k][1]];
    }
}

/* It leaves out the point itself, and any that a file has rounded onto it. */
static double sum_of_inverses(vec point, const vec *others, size_t count)
{
    double sum = 0;
    for (size_t j = 0; j < count; j++) {
        double square = vec_square(vec_sub(point, others[j]));
        sum += square > 0 ? 1 / sqrt(square) : 0;
    }
    return sum;
}

double inverse_hydrodynamic_radius(const vec *r, size_t members, uint64_t turn)
{
    double sum = 0;
    if (members <= (size_t)2 * MOST_PARTNERS) {
        for (size_t i = 1; i < members; i++)
            sum += 2 * sum_of_inverses(r[i], r, i);
    } else {
        size_t stride = (members + MOST_PARTNERS - 1) / MOST_PARTNERS;
        for (size_t i = turn % stride; i < members; i += stride)
            sum += (double)stride * sum_of_inverses(r[i], r, members);
    }
    return sum / ((double)members * (double)members);
}

/* The higher cosines come from Chebyshev's recurrence. */
void rouse_modes(const vec *r, size_t members, const double *cosines, vec *modes, size_t count)
{
    memset(modes, 0, count * sizeof *modes);
    for (size_t i = 0; i < members; i++) {
        vec term = vec_scale(1 / (double)members, r[i]);
        double before = 1, cosine = cosines[i];
        for (size_t p = 0; p < count; p++) {
            modes[p] = vec_add(modes[p], vec_scale(cosine, term));
            double next = 2 * cosines[i] * cosine - before;
            before = cosine, cosine = next;
        }
    }
}
