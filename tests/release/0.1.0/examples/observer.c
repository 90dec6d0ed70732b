/* An observer of your own, which sees collisions and particles. In equilibrium the mean impulse of
 * a collision is sqrt(pi) = 1.772, and the mean speed is sqrt(8 / pi) = 1.596.
 *
 *     cc observer.c $(pkg-config --cflags --libs shsd) -lm */
#include <math.h>
#include <shsd.h>
#include <stdio.h>

enum { PARTICLES = 500, STEPS_A_ROW = 10 };
enum { COLLISIONS, IMPULSE, SPEED, COLUMNS };

static double length(const double v[3])
{
    return sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
}

static void on_collision(const shsd_collision *collision, shsd_observer *tallies, void *context)
{
    (void)context;
    shsd_tally(tallies, COLLISIONS, 1);
    shsd_tally(tallies, IMPULSE, length(collision->impulse));
}

static void on_sample(const shsd_simulation *fluid, double *row, void *context)
{
    double *velocities = context;
    shsd_particles(fluid, NULL, NULL, velocities);
    for (size_t id = 0; id < PARTICLES; id++)
        row[SPEED] += length(velocities + 3 * id) / PARTICLES;
}

static double impulse_per_collision(const double *means, const void *context)
{
    (void)context;
    return means[IMPULSE] / means[COLLISIONS];
}

int main(void)
{
    double velocities[3 * PARTICLES];
    shsd_error error;
    shsd_options *options = NULL;
    shsd_simulation *fluid = NULL;
    shsd_observer *mine = NULL;
    shsd_estimate impulse;
    bool failed = shsd_options_create(&options, &error) ||
                  shsd_options_set(options, "phi", "0.5", &error) ||
                  shsd_options_set(options, "chi", "1", &error) ||
                  shsd_options_set_number(options, "particles", PARTICLES, &error) ||
                  shsd_create(options, &fluid, &error) ||
                  shsd_observe(fluid, "kinetics", COLUMNS, STEPS_A_ROW, on_collision, on_sample,
                               velocities, &mine, &error) ||
                  shsd_warm_up(fluid, 400, &error) || shsd_run(fluid, 4000, &error) ||
                  shsd_observer_derive(mine, impulse_per_collision, NULL, &impulse, &error);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    } else {
        shsd_estimate speed = shsd_observer_mean(mine, SPEED);
        printf("mean impulse = %.4f +- %.4f\n", impulse.value, impulse.error);
        printf("mean speed = %.4f +- %.4f\n", speed.value, speed.error);
    }
    shsd_free(fluid);
    shsd_options_free(options);
    return failed;
}
