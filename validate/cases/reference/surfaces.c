#include "validate/cases/reference/surfaces.h"

static void add_gain(gain *sum, vec momentum, double energy)
{
    *sum = (gain){vec_add(sum->momentum, momentum), sum->energy + energy};
}

gains gains_after(const recording *r, const snapshot *frame, size_t steps, int axis)
{
    gains from = {0};
    vec force = r->options->force, push = vec_scale(r->dt, force);
    for (const snapshot *now = frame + 1; now <= frame + steps; now++)
        for (size_t i = 0; i < r->count; i++) {
            vec before = now[-1].velocity[i], after = now->velocity[i];
            double work = vec_dot(force, vec_sub(now->unwrapped[i], now[-1].unwrapped[i]));
            add_gain(&from.surface[now->position[i].at[axis] > r->side.at[axis] / 2],
                     vec_sub(vec_sub(after, before), push),
                     (vec_square(after) - vec_square(before)) / 2 - work);
            add_gain(&from.force, push, work);
        }
    return from;
}

void judge_surfaces(vcase *c, const figure *f, pen p, twin_run run,
                    const char *const keys[SURFACE_RESULTS], const char *received)
{
    printout out = run_twin(c, p.label, run);
    for (int k = 0; k < SURFACE_RESULTS; k++) {
        trace one = printed(c, &out, keys[k]);
        draw_point(c, f, p, k + 1, one);
        draw_value(c, f, residual_pen(p), k + 1,
                   trace_mean(one) - trace_mean(plain_result(c, &out, keys[k])));
    }
    const char *list = "";
    for (int k = 0; k < SURFACE_RESULTS; k++)
        list = text(c, "%s %s", list, keys[k]);
    expect_twin_numbers(c, &out, list, ROUNDING);
    expect_twin_received(c, &out, received);
    criterion rounding = {.model = 1e-10, .reason = "rounding", .floor = 1};
    expect_key(c, &out, "energy_drift", exactly(0), rounding);
    expect_key(c, &out, "momentum_drift", exactly(0), rounding);
}
