#include "engine/fast/plan.h"

#include "base/portable.h"
#include "engine/fast/fast.h"
#include "model/solids.h"

/* The blocks' error goes as the square of a sweep. It takes four for their pushes to cancel. */
enum { SWEEPS = 4 };

/* The skin, over the thermal speed times the time for which a list is kept; and the share of it
 * that is listed if the force fades out at the range. Both were tuned at phi = chi = 1, for the
 * least cost at a given bias in p. */
static const double SKIN_PER_FLIGHT = 2, FADING_SKIN = 0.8;

/* Beyond this share of the range, or of the spacing in a gas, two rounds are cheaper than one. */
static const double MOST_SKIN = 0.5;

/* In thermal speeds: what a path must hold, and the relative speed that seldom is passed. */
static const double FASTEST_IN_PATH = 7, USUAL_BOUND = 12;

/* The mean of the largest of n normal numbers, to 3% from n = 100 (Gumbel's limit). */
static double expected_extreme(double n)
{
    double log_n = portable_log(n), root = sqrt(2 * log_n);
    return root - (portable_log(log_n) + 1.377) / (2 * root);
}

/* That of the lightest species, at the temperature of the start or of the hottest wall; or, if the
 * extremes of the velocities show that the fluid has become hotter anywhere, one that would explain
 * them. */
static double thermal_speed(const world *w, vec spread)
{
    const double chance_excess = 1.08;
    double known =
        sqrt(fmax(w->temperature, flow_hottest_wall(&w->flow)) / species_least_mass(&w->species));
    double mean = (spread.x + spread.y + spread.z) / 3;
    return fmax(known, mean / (chance_excess * expected_extreme((double)w->count + 1)));
}

static path_code code_for(const world *w, double lead, vec frame, double thermal)
{
    path_code code = {.lead = lead, .frame = frame, .shear_rate = w->box.shear_rate};
    code.speed_step = FASTEST_IN_PATH * thermal / (AT_REST / 2.0);
    code.steps_per_speed = 1 / code.speed_step;
    double shortest = 2 * (1.02 * w->law.range + fabs(lead) * USUAL_BOUND * thermal);
    for (int axis = 0; axis < 3; axis++) {
        double side = w->box.side.at[axis];
        bool leans = axis == 0 && box_is_sheared(&w->box);
        double stretch = leans ? tilt_stretch(shortest / w->box.side.y) : 1;
        code.period.at[axis] = side / fmax(1, floor(side / (shortest * stretch)));
        code.to_steps.at[axis] = PLACE_STEPS / code.period.at[axis];
    }
    return code;
}

static bool accelerations_differ(const world *w)
{
    bool masses_differ = false;
    for (size_t a = 1; a < w->species.count; a++)
        masses_differ |= w->species.mass[a] != w->species.mass[0];
    return masses_differ && !vec_is_zero(w->flow.force);
}

/* A straight path can reach through a thin solid, where a pair must be screened. */
bool watches_rebounds(const world *w)
{
    return w->flow.solids && !solids_can_screen(w->flow.solids) && !w->beads.count &&
           !w->bonds.count && !accelerations_differ(w);
}

/* Whether the paths that trials see, one from another, would be anything but straight. */
static bool paths_bend(const world *w)
{
    return ((flow_has_walls(&w->flow) || w->flow.solids) && !watches_rebounds(w)) ||
           accelerations_differ(w);
}

/* The beads' hits are worked out for the whole step, before the engine has its turn. */
uint32_t fast_frozen_flights(const world *w)
{
    return w->beads.count ? 1 : paths_bend(w) ? SWEEPS : 0;
}

/* The skin that a list needs to last this long, from its first trial to its last. */
static double skin_for(const world *w, double thermal, double time)
{
    bool collides = ceiling_at_speed(law_ceiling(&w->law), 1) > 0;
    return collides ? SKIN_PER_FLIGHT * thermal * time : 0;
}

/* A frozen round takes as many of the step's flights as one list can last: all, half, or one, which
 * needs no skin. Timed rounds share the step equally. */
static round_plan first_round(const world *w, const block_grid *grid, double thermal,
                              double most_skin, step_left left)
{
    round_plan plan = {.frozen = left.flights > 0};
    if (!plan.frozen) {
        bool alone = !w->bonds.count && !flow_has_surfaces(&w->flow); /* trials need no turns */
        plan.sweeps = grid_uncut_axes(grid) == RIMS - 1 && alone ? 1 : SWEEPS;
        plan.duration = left.time / fmax(1, ceil(skin_for(w, thermal, left.time) / most_skin));
        plan.skin = skin_for(w, thermal, plan.duration);
        plan.site_lead = -plan.duration / 2;
        return plan;
    }
    double each = left.time / left.flights;
    plan.sweeps = left.flights % 2 ? 1 : left.flights;
    while (plan.sweeps > 1 && skin_for(w, thermal, (plan.sweeps - 1) * each) > most_skin)
        plan.sweeps /= 2;
    plan.duration = plan.sweeps < left.flights ? plan.sweeps * each : left.time;
    plan.skin = skin_for(w, thermal, (plan.sweeps - 1) * each);
    plan.site_lead = (plan.sweeps - 1) * each / 2;
    return plan;
}

round_plan plan_round(const world *w, const block_grid *grid, const ceiling_table *ceilings,
                      velocity_range range, step_left left)
{
    vec spread = vec_scale(0.5, vec_sub(range.high, range.low));
    double thermal = thermal_speed(w, spread),
           listed = ceilings_fade_out(ceilings) ? FADING_SKIN : 1;
    double most = fmin(grid->longest_reach - w->law.range,
                       MOST_SKIN * fmax(w->law.range, portable_cbrt(1 / grid->density)));
    round_plan plan = first_round(w, grid, thermal, most / listed, left);
    plan.thermal = thermal;
    plan.reach = w->law.range + listed * plan.skin;

    double first = plan.frozen ? plan.duration / plan.sweeps : plan.duration;
    vec frame = vec_add(vec_add(range.low, spread),
                        vec_scale(first / species_least_mass(&w->species), w->flow.force));
    double widest = fmax(spread.x, fmax(spread.y, spread.z));
    plan.code = code_for(w, plan.frozen ? 0 : -plan.duration / 2, frame,
                         fmax(thermal, widest / (FASTEST_IN_PATH - 1)));
    plan.code.heavy_species = ceilings->heavy_species;
    plan.code.species = w->species.of;
    return plan;
}

void plan_tilts(const box *b, round_plan *plan, block_grid *grid)
{
    const box of_paths = box_after(b, plan->code.lead), of_sites = box_after(b, plan->site_lead);
    plan->code.tilt = box_tilt(&of_paths, plan->code.period.x);
    grid->tilt = box_tilt(&of_sites, b->side.x);
}

/* At a face between blocks, the side that goes first pushes a little harder. All the faces of two
 * colours push in step, which would drive the density waves that have the period of the grid, the
 * more so the larger the box. So the colours come forwards, backwards, backwards and forwards, and
 * the pushes cancel. Rounds of one sweep share their cuts in pairs, to the same end. */
void plan_cuts(const world *w, const round_plan *plan, uint64_t clock, uint32_t number,
               uint32_t shift[3], uint32_t colours[COLOURS])
{
    uint64_t second = plan->sweeps > 1 ? 0 : clock & (fast_frozen_flights(w) > 1 ? SWEEP_TICK : 1);
    bool backwards = second || __builtin_parity(number);
    random_stream stream = random_open(w->seed, RANDOM_GRID, clock - second, 0);
    for (int axis = 0; axis < 3; axis++)
        shift[axis] = (uint32_t)(random_bits(&stream) >> 32);
    uint32_t order[COLOURS];
    random_permutation(&stream, order, COLOURS);
    for (int turn = 0; turn < COLOURS; turn++)
        colours[turn] = order[backwards ? COLOURS - 1 - turn : turn];
}
