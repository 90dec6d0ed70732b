/* Timed trials: the process itself, by thinning. See docs/engines.md.
 *
 * Trials fall on the entries of a pair list as a Poisson process, and are taken in the order of
 * their times, each with the separation and the velocities that its pair has then. */
#include <stdlib.h>

#include "base/status.h"
#include "config.h"
#include "engine/exact/methods.h"
#include "engine/exact/trials/interval.h"

/* Of surfaces in an interval. A particle that a force presses to one could hop for ever. */
enum { MOST_EVENTS = 1000000, MOST_EVENTS_PER_PARTICLE = 1000 };

/* Of a speed within an interval. A wall that slides into a wedge can speed a particle up without
 * end, and the list grows with its speed. */
static const double MOST_SPEED_UP = 100;

/* So that the list and the kernels can count in 32 bits. */
enum { MOST_PARTICLES = 100000000 };

static void destroy(void *self)
{
    interval_close(self);
    free(self);
}

static shsd_status create(const world *w, const engine_settings *settings, void **self,
                          shsd_error *error)
{
    if (w->count > MOST_PARTICLES)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the exact engine takes at most %d particles of this fluid", MOST_PARTICLES);
    simd_kind simd = settings->simd;
    TRY(simd_settle(&simd, error));
    const trial_kernels *kernels = &portable_trial_kernels;
#ifdef HAVE_X86_KERNELS
    if (simd == SIMD_AVX2)
        kernels = &avx2_trial_kernels;
#endif
    interval *t = *self = calloc(1, sizeof *t);
    return t && interval_open(t, w, kernels) ? SHSD_OK : OUT_OF_MEMORY(error);
}

static double runaway_square(const interval *t)
{
    double widening = 1;
    for (size_t a = 0; a < t->world->species.count; a++)
        widening = fmax(widening, t->plan.widening[a]);
    double speed = MOST_SPEED_UP * fmax(sqrt(t->fastest), widening * t->plan.usual.speed);
    return t->has_surfaces ? speed * speed : INFINITY;
}

static shsd_status run_interval(interval *t, double dt, double left, shsd_error *error)
{
    interval_begin(t, dt, left);
    uint64_t most = MOST_EVENTS + MOST_EVENTS_PER_PARTICLE * t->world->count;
    double runaway = runaway_square(t);
    while (t->now < t->half && !t->out_of_memory && t->surfaces.events < most &&
           t->fastest <= runaway)
        interval_advance(t);
    if (t->out_of_memory)
        return OUT_OF_MEMORY(error);
    if (t->fastest > runaway)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "a particle was driven to a speed of %.2g: it is caught between a sliding wall "
                    "and a bead or an obstacle. Thermal walls would let it go",
                    sqrt(t->fastest));
    if (t->now < t->half)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "a surface was hit %.0e times in a time of %.2g: a particle is pressed "
                    "against it or wedged, or the force is too strong",
                    (double)most, t->now + t->half);
    interval_end(t);
    return SHSD_OK;
}

static shsd_status step(void *self, world *w, double dt, const collision_sink *sink,
                        shsd_error *error)
{
    interval *t = self;
    t->log.sink = sink;
    w->beads.impulse = vec_of(0, 0, 0);
    w->beads.hits = 0;
    w->beads.exposure = 0;
    interval_seed(t, w);
    double left = dt;
    while (left > 0) {
        TRY(run_interval(t, dt, left, error));
        left -= 2 * t->half;
    }
    log_flush(&t->log);
    return SHSD_OK;
}

const engine_type exact_by_trials = {create, step, destroy, .moves_beads = true,
                                     .takes = WITH_SPECIES | WITH_BONDS | WITH_SOLIDS};
