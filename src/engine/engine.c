#include "engine/engine.h"

#include "base/status.h"
#include "config.h"
#include "engine/beads/flight.h"
#include "model/solids.h"
#include "model/thermostat.h"
#include "model/wedge.h"

static const double MOST_ENERGY = 1e9; /* per particle; exact sums would overflow not far above */
enum { STEPS_BETWEEN_COOLINGS = 8 };
static const double TIME_BETWEEN_COOLINGS = 0.2; /* at kT = 1 */

/* SIMD_AVX512 gets the AVX2 kernels: 512-bit ones were slower where they were timed. */
shsd_status simd_settle(simd_kind *simd, shsd_error *error)
{
    bool avx2 = false, avx512 = false;
#ifdef HAVE_X86_KERNELS
    avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
           __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") &&
           __builtin_cpu_supports("popcnt");
    avx512 = avx2 && __builtin_cpu_supports("avx512f");
#endif
    if ((*simd == SIMD_AVX2 && !avx2) || (*simd == SIMD_AVX512 && !avx512))
        return FAIL(error, SHSD_BAD_INPUT, "this processor has no %s",
                    *simd == SIMD_AVX2 ? "AVX2" : "AVX-512");
    *simd = avx2 && *simd != SIMD_NONE ? SIMD_AVX2 : SIMD_NONE;
    return SHSD_OK;
}

double frozen_flight(const engine_settings *settings, const world *w)
{
    const engine_type *type = settings->type;
    uint32_t flights = type->frozen_flights ? type->frozen_flights(w) : type->time_driven;
    return flights ? settings->dt / flights : 0;
}

shsd_status stepper_open(stepper *e, const world *w, shsd_error *error)
{
    const engine_settings *settings = &e->settings;
    if (box_is_sheared(&w->box))
        e->coolings_per_step = coolings_per_step(w, settings->dt);
    bool apart = w->beads.count && !settings->type->moves_beads;
    if (apart)
        e->beads = bead_flight_create(w, settings->threads);
    TRY(team_agree(w->team, apart && !e->beads ? OUT_OF_MEMORY(error) : SHSD_OK, error));
    return team_agree(w->team, settings->type->create(w, settings, &e->self, error), error);
}

void stepper_close(stepper *e)
{
    if (e->self)
        e->settings.type->destroy(e->self);
    bead_flight_free(e->beads);
    *e = (stepper){0};
}

/* An engine with no time step is cooled about as often in time as the others, whatever its frames.
 */
static uint64_t steps_between_coolings(const stepper *e, const world *w)
{
    if (e->settings.type->time_driven)
        return STEPS_BETWEEN_COOLINGS;
    return (uint64_t)fmax(1,
                          round(TIME_BETWEEN_COOLINGS / (e->settings.dt * sqrt(w->temperature))));
}

static bool is_cooled_for_beads(const world *w)
{
    return w->beads.count && w->flow.active && !flow_has_surfaces(&w->flow);
}

/* A sheared box, or a driven one with beads, has no wall to take its heat away. Ledgers are summed
 * over ranks, so only the leader records a term that every rank computes. */
static void remove_heat(const stepper *e, world *w)
{
    double added = 0;
    if (box_is_sheared(&w->box))
        added = thermostat_step(w, e->coolings_per_step);
    else if (is_cooled_for_beads(w) && w->step % steps_between_coolings(e, w) == 0)
        added = world_rescale(w, NULL, 0);
    if (team_leads(w->team))
        exact_add(&w->latest.from[FROM_THERMOSTAT].energy, added);
}

static shsd_status close_accounts(world *w, double dt, shsd_error *error)
{
    team_merge(w->team, (exact_sum *)w->latest.from, SOURCES * sizeof(account) / sizeof(exact_sum));
    if (w->flow.solids)
        solids_close_accounts(w->flow.solids, w->team);
    double count = (double)w->count;
    account_add(&w->latest.from[FROM_BODY_FORCE], vec_scale(count * dt, w->flow.force), 0);
    ledger_merge(&w->received, &w->latest);
    if (exact_value(ledger_total(&w->received).energy) > MOST_ENERGY * count)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "the flow has run away: each particle has gained an energy of more than %g; "
                    "drive it less, or give it thermal walls",
                    MOST_ENERGY);
    return SHSD_OK;
}

shsd_status stepper_step(stepper *e, world *w, double dt, const collision_sink *sink,
                         shsd_error *error)
{
    w->latest = (ledger){.of_solid = solids_open_accounts(w->flow.solids)};
    remove_heat(e, w);
    if (box_is_sheared(&w->box))
        shear_advance(w, dt);
    if (e->beads)
        TRY(bead_flight_step(e->beads, w, dt, error));
    TRY(e->settings.type->step(e->self, w, dt, sink, error));
    w->step++;
    if (e->settings.type->time_driven)
        TRY(check_wedges(w, error));
    return world_is_driven(w) || w->beads.held ? close_accounts(w, dt, error) : SHSD_OK;
}
