/* The default time step. */
#include "config/engine.h"
#include "model/time_scales.h"

/* A step dt lowers p - 1 by the fraction c dt^2. One part of c comes from a pair that moves through
 * the potential during a step, and one from particles that collide twice in it. The numbers are
 * fitted to runs over phi from 0.05 to 10 and chi from 0.1 to 15. */
static double step_at_own_temperature(const world *w)
{
    force_moments m = moments_of(&w->law.potential);
    double speed = sqrt(w->temperature), size = w->law.range, force = 0;
    bool attracts = w->law.potential.attracts;
    if (m.dilute_squared > 0) { /* the core's, which a long and weak tail must not dilute */
        force = attracts ? m.dilute_cubed / m.dilute_squared : m.dilute_squared / m.dilute_force;
        if (w->law.potential.shape == POTENTIAL_TABLE)
            size = fmin(size, 1.25 * m.leverage / m.dilute_squared);
    }
    if (w->law.kernel == KERNEL_APPROACHING)
        force = w->law.coefficient / speed;
    double rate = rate_from_potential(w, m), other_rate = rate_from_other_kernels(w) / speed;
    double contact = 1 + fmin(0.35 + 0.05 * fmin(force, 18), 3 * crowding(w, m));
    double c = (0.15 / size + 1.15 * force * contact) / size + 0.01 * rate * rate +
               0.03 * other_rate * other_rate;

    /* Aim at 0.27% of p, or at 0.45% of p - 1 if that is less. With attraction, p is what is left
     * between two larger terms. */
    double excess = 0.23 * rate * size;
    double dt = sqrt((attracts ? 0.001 : fmin(0.0045, 0.0027 * (1 + 1 / excess))) / c);

    /* Beyond these the bias is no longer of second order, and could not be extrapolated away. */
    dt = fmin(dt, fmin(0.1 * size, 0.3 / force));

    /* A small jump hardly raises the mean force, yet a longer step would lose its collisions. One
     * that makes more than a few in a hundred of them needs the same care as a core. */
    if (w->law.potential.shape == POTENTIAL_TABLE)
        dt = fmin(dt,
                  fmin(1 / force_rarely_passed(&m, 0.003), 0.25 / force_rarely_passed(&m, 0.05)));

    /* Two digits, rounded down, are easier to read and to repeat. */
    double per_digit = pow(10, 1 - floor(log10(dt / speed)));
    return floor(dt / speed * per_digit * (1 + 1e-12)) / per_digit;
}

double default_time_step(const world *w)
{
    world hottest = *w;
    hottest.temperature = fmax(w->temperature, flow_hottest_wall(&w->flow));
    if (flow_has_walls(&w->flow)) { /* which turn the fluid's motion past them into heat */
        vec frame = vec_scale(0.5, vec_add(w->flow.walls[0].velocity, w->flow.walls[1].velocity));
        hottest.temperature += vec_square(vec_sub(w->boost, frame)) / 3;
    }
    return step_at_own_temperature(&hottest);
}
