/* The tuned engine: the stochastic process of the paper, arranged for caches, vectors and threads.
 * A round (plan.h) streams the particles and sorts them into blocks (grid.h), and each block lists
 * its pairs (search.h). Then the colours are swept a few times, and each block collides its pairs
 * (trials.h) from its own random stream, so neither threads (tasks.h) nor ranks (domain.h) can
 * change a bit. See docs/engines.md. */
#include "engine/fast/fast.h"

#include <stdlib.h>

#include "base/status.h"
#include "engine/fast/state.h"
#include "model/wedge.h"

/* At least; and up to eight times as many. Smaller blocks have more halo and more faces, and larger
 * ones do not fit in a core's own cache. */
static const double PARTICLES_PER_BLOCK = 1000;

enum {
    PARTICLES_PER_THREAD = 4000, /* with fewer, threads spend their time waiting for each other */
    SHARES_PER_THREAD = 8,
    ROUNDS_BETWEEN_MOVES = 64, /* particles diffuse about a range in the meantime */
    MOST_ROUNDS = 1 << 20      /* in a step */
};

double fast_shortest_cut_side(double density, double range)
{
    return 2 * grid_least_width(PARTICLES_PER_BLOCK, density, range);
}

static void destroy(void *self)
{
    fast *f = self;
    for (int t = 0; f->workers && t < f->threads; t++) {
        search_close(&f->workers[t].search);
        free(f->workers[t].paths);
    }
    free(f->workers);
    free(f->blocks);
    bond_lists_close(&f->bonds);
    domain_close(&f->domain);
    sort_close(&f->sort);
    rebounds_close(&f->rebounds);
    pthread_mutex_destroy(&f->sink_lock);
    free(f);
}

static shsd_status create_workers(fast *f, shsd_error *error)
{
    size_t threads = (size_t)f->threads;
    if (!(f->workers = aligned_alloc(_Alignof(worker), threads * sizeof(worker))))
        return OUT_OF_MEMORY(error);
    memset(f->workers, 0, threads * sizeof(worker));
    for (worker *each = f->workers; each < f->workers + threads; each++) {
        each->search.grid = &f->grid;
        if (!(each->paths = malloc((1 << 16) * sizeof(path))))
            return OUT_OF_MEMORY(error);
    }
    if (!(f->blocks = calloc(grid_owned_count(&f->grid) + (size_t)1, sizeof *f->blocks)))
        return OUT_OF_MEMORY(error);
    return sort_open(&f->sort, &f->grid, threads > 1 ? threads * SHARES_PER_THREAD : 1, error);
}

bool fast_takes_box(const world *w)
{
    block_grid grid;
    return grid_lay_out(&grid, w, PARTICLES_PER_BLOCK, NULL) == SHSD_OK;
}

static shsd_status create(const world *w, const engine_settings *settings, void **self,
                          shsd_error *error)
{
    fast *f = *self = calloc(1, sizeof *f);
    if (!f)
        return OUT_OF_MEMORY(error);
    pthread_mutex_init(&f->sink_lock, NULL);
    TRY(team_agree(w->team, kernels_choose(settings->simd, &f->kernels, error), error));
    TRY(grid_lay_out(&f->grid, w, PARTICLES_PER_BLOCK, error));
    if (w->team)
        TRY(domain_open(&f->domain, &f->grid, w->team, error));
    if (w->bonds.count)
        TRY(bond_lists_open(&f->bonds, w, error));
    ceilings_open(&f->ceilings, w, FILTER_BLUR * w->law.range);

    size_t useful = 1 + w->count / (size_t)team_size(w->team) / PARTICLES_PER_THREAD;
    useful = grid_owned_count(&f->grid) > 1 ? useful : 1;
    f->threads = (size_t)settings->threads < useful ? settings->threads : (int)useful;
    return team_agree(w->team, create_workers(f, error), error);
}

static shsd_status take_round(fast *f, shsd_error *error)
{
    const round_plan *plan = &f->plan;
    const uint64_t clock = f->now.step;
    const bool watching = watches_rebounds(f->world);
    f->flight = (flight){&f->now, plan->duration / (plan->frozen ? plan->sweeps : 1), &plan->code,
                         &f->grid, plan->site_lead};
    f->now.box = box_after(&f->world->box, -f->left.time);
    plan_tilts(&f->now.box, &f->plan, &f->grid);
    grid_set_reach(&f->grid, plan->reach);
    ceilings_set_skin(&f->ceilings, &f->grid, plan->skin);
    for (uint32_t number = 0; number < plan->sweeps; number++) {
        plan_cuts(&f->now, plan, clock, number, f->grid.shift, f->colours);
        if (number == 0)
            TRY(fast_stream_and_list(f, error));
        else if (plan->frozen)
            fast_stream_again(f);
        if (watching)
            TRY(fast_rebound(f, number, error));
        TRY((f->now.bonds.count ? fast_sweep_with_bonds : fast_sweep)(f, number, error));
        f->now.step += SWEEP_TICK;
    }
    if (watching)
        TRY(fast_rebound(f, plan->sweeps, error));
    if (f->rounds++ % ROUNDS_BETWEEN_MOVES == 0 && f->world->held)
        fast_store_in_order(f);
    return SHSD_OK;
}

static shsd_status take_rounds(void *engine, shsd_error *error)
{
    fast *f = engine;
    while (f->left.time > 0) {
        f->plan = plan_round(&f->now, &f->grid, &f->ceilings, fast_survey(f), f->left);
        if (!(f->plan.duration * MOST_ROUNDS >= f->left.time))
            return FAIL(error, SHSD_NO_CONVERGENCE,
                        "the step is too long for such speeds: it would need more than %d lists of "
                        "pairs",
                        MOST_ROUNDS);
        f->left.time -= f->plan.duration;
        f->left.flights -= f->plan.frozen ? f->plan.sweeps : 0;
        TRY(take_round(f, error));
        if (f->left.time > 0)
            TRY(check_wedges(f->world, error));
    }
    return SHSD_OK;
}

/* Their temperatures stay, since rounds are planned for those. */
static void ignore_surfaces(flow *f)
{
    f->solids = NULL;
    f->walls[LOWER_WALL].kind = f->walls[UPPER_WALL].kind = SURFACE_NONE;
    f->active = !vec_is_zero(f->force);
}

static shsd_status step(void *self, world *w, double dt, const collision_sink *sink,
                        shsd_error *error)
{
    fast *f = self;
    f->world = w;
    f->now = *w;
    if (watches_rebounds(w))
        ignore_surfaces(&f->now.flow);
    f->left = (step_left){dt, fast_frozen_flights(w)};
    f->sink = sink;
    for (worker *each = f->workers; each < f->workers + f->threads; each++)
        each->received = (ledger){.of_solid = w->latest.of_solid};
    shsd_status status = tasks_lead(&f->pool, f->threads, f, take_rounds, error);
    for (worker *each = f->workers; each < f->workers + f->threads; each++)
        ledger_merge(&w->latest, &each->received);
    return status;
}

const engine_type fast_engine = {create,
                                 step,
                                 destroy,
                                 .time_driven = true,
                                 .takes = WITH_SPECIES | WITH_BONDS | WITH_SOLIDS | WITH_SHEAR,
                                 .frozen_flights = fast_frozen_flights};
