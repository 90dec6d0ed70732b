/* A fault often needs two options at once. Here every pair that the program accepts occurs in some
 * set-up, and each set-up is run by every engine that takes it. */
#include <string.h>

#include "config/engine.h"
#include "config/world.h"
#include "engine/exact/methods.h"
#include "validate/cases/common/blocks.h"
#include "validate/cases/common/covering.h"
#include "validate/samplers/short_runs.h"

static const double PHI = 0.7, WELL_RANGE = 1.2, SHORT_RANGE = 0.8;
static const uint64_t COVERING_SEED = 1;

/* A pair that the program came to refuse would leave the set-ups unseen, so they are counted. */
static const double ACCEPTED_PAIRS = 1113;

/* The kinds of test, which are the levels of the first factor. */
enum { SMALL_BOX, TWO_BLOCKS };

/* Each level is up to three options, as names and values. A factor's default has none. */
enum { LEVEL_WORDS = 6 };
typedef const char *const level[LEVEL_WORDS];
#define FACTOR(...)                                                                                \
    {                                                                                              \
        {NULL}, __VA_ARGS__                                                                        \
    }

static level factors[][MOST_LEVELS] = {
    FACTOR({"engine", "fast"}, {"engine", "grid"}, {"engine", "grid", "grid-shift", "true"},
           {"engine", "grid", "displacement", "true"},
           {"engine", "grid", "grid-shift", "true", "displacement", "true"}),
    FACTOR({"potential", "quadratic"}, {"potential", "well"}, {"potential", "short"},
           {"kernel", "maxwell"}, {"kernel", "traditional"}, {"kernel", "approaching"}),
    FACTOR({"walls", "thermal"}, {"walls", "specular"}, {"walls", "bounce-back"},
           {"bead-radius", "0.7"}, {"bead-radius", "0.7", "bead-held", "true"}),
    FACTOR({"rule", "hard-sphere"}, {"rule", "isotropic"}),
    FACTOR({"maxwell-chi", "0.4"}),
    FACTOR({"temperature", "2.5"}),
    FACTOR({"boost", "0.7,0.3,-0.4"}),
    FACTOR({"force", "0.6,-0.8,0"}),
    FACTOR({"simd", "none"}),
    FACTOR({"upper-wall", "thermal"}),
    FACTOR({"lower-wall-velocity", "1.5,0,0.5"}),
    FACTOR({"upper-wall-velocity", "-0.5,0,1"}),
    FACTOR({"lower-wall-temperature", "1.8"}),
    FACTOR({"upper-wall-temperature", "0.6"}),
    FACTOR({"beads", "3"}),
    FACTOR({"bead-surface", "slip"}),
    FACTOR({"bead-mass", "6"}),
    FACTOR({"bead-fluid-diameter", "0.6"}),
    FACTOR({"bead-force", "4,0,3"}),
};

static double well(double r)
{
    double x = r / WELL_RANGE;
    return 6 * (1 - x) * (1 - x) * (1 - x / 0.55);
}

static double short_core(double r)
{
    return 4 * (1 - r * r / (SHORT_RANGE * SHORT_RANGE));
}

typedef struct {
    vcase *c;
    const potential *well, *short_core;
} tables;

static short_runs set_up(const combination *k, const tables *t)
{
    short_runs runs = {.options = options_unset()};
    shsd_options *o = &runs.options;
    for (int f = 0; f < COUNT(factors); f++) {
        const char *const *words = factors[f][k->level[f]];
        for (int w = 0; w < LEVEL_WORDS && words[w]; w += 2)
            require(t->c, shsd_options_set(o, words[w], words[w + 1], &t->c->error));
    }
    if (strcmp(o->potential, "well") == 0)
        runs.shape = well, o->tabulated = t->well;
    else if (strcmp(o->potential, "short") == 0)
        runs.shape = short_core, o->tabulated = t->short_core;
    else
        o->chi = *o->potential ? 1.5 : o->displacement ? 0.3 : 0.8;
    o->kernel = kernel_of(o);
    o->seed = 0;
    o->phi = PHI;
    o->box = k->level[0] == TWO_BLOCKS ? box_of_two_blocks(PHI, 4) : vec_of(3.7, 4.1, 3.9);
    return runs;
}

static bool is_accepted(const combination *k, void *context)
{
    short_runs runs = set_up(k, context);
    world w;
    bool accepted = world_plan(&runs.options, &w, NULL) == SHSD_OK;
    world_close(&w);
    return accepted;
}

/* The exact engine's events need straight flights with nothing in their way. */
static bool suits_events(const combination *k, void *context)
{
    shsd_options o = set_up(k, context).options;
    return k->level[0] == SMALL_BOX && !o.walls && o.bead_radius == 0 && vec_is_zero(o.force) &&
           is_accepted(k, context);
}

static covering cover_options(vcase *c, tables *t, bool (*allows)(const combination *, void *))
{
    covering_problem problem = {COUNT(factors), .allows = allows, t, COVERING_SEED};
    for (int f = 0; f < COUNT(factors); f++)
        do
            problem.levels[f]++;
        while (problem.levels[f] < MOST_LEVELS && factors[f][problem.levels[f]][0]);
    return cover_pairs(c->memory, &problem);
}

/* Each is one method's results over another's, in all the set-ups that have both. */
enum { DEFINITION, FAST, FAST_BLOCKS, REFERENCE, EVENTS, GRID, COMPARISONS };
static const struct {
    const char *name;
    bool has_step;
} comparisons[COMPARISONS] = {
    {"exact engine over the definition", false}, {"fast engine over the exact one", true},
    {"fast engine in two blocks", true},         {"reference engine over the exact one", true},
    {"events over timed trials", false},         {"grid engine over the definition", true}};

enum { QUANTITIES = SHORT_ENERGY + 1 };
static const struct {
    const char *name, *file;
} quantities[QUANTITIES] = {{"Γ", "collision-rate"},
                            {"p", "pressure"},
                            {"memory of velocities", "memory"},
                            {"kinetic energy", "energy"}};

/* Surfaces are hit too seldom to be judged in each set-up, so their results are summed. */
enum { ON_WALLS, ON_BEADS, SURFACES };
static const char *const surface_names[SURFACES] = {"pressure on the walls",
                                                    "density at the beads"};

typedef struct {
    curve ratios[QUANTITIES];
    trace contact[SURFACES][2];
} comparison;

static void add_ratio(vcase *c, curve *k, double number, trace measured, trace standard)
{
    k->variable = "set-up";
    curve_append(c, k, number, c->rehearsal ? exactly(1) : trace_ratio(measured, standard));
}

/* The energy tells the engines apart only where a wall changes it by chance. */
static void compare_methods(vcase *c, comparison *into, double number, const shsd_options *o,
                            const trace *measured, const trace *standard)
{
    bool heated = o->walls == SURFACE_THERMAL || o->upper_wall == SURFACE_THERMAL;
    for (int q = 0; q < QUANTITIES; q++)
        if (q != SHORT_ENERGY || heated)
            add_ratio(c, &into->ratios[q], number, measured[q], standard[q]);
    trace *sums = into->contact[o->walls ? ON_WALLS : ON_BEADS];
    sums[0] = trace_add(sums[0], measured[SHORT_CONTACT]);
    sums[1] = trace_add(sums[1], standard[SHORT_CONTACT]);
}

static void run_small_box(vcase *c, short_runs runs, double number, comparison *all)
{
    const shsd_options *o = &runs.options;
    bool has_beads = o->bead_radius > 0;
    runs.methods[0] = (short_method){"trials", ENGINE_EXACT, &exact_by_trials, 1, .defined = true};
    runs.methods[1] = (short_method){"fast", ENGINE_FAST, .steps = has_beads ? 2 : 1};
    runs.methods[2] = (short_method){"reference", ENGINE_REFERENCE, .steps = 2};

    const short_results *r = sample_short_runs(c, runs);
    const trace *exact = r->of[0];
    for (int q = SHORT_RATE; q <= SHORT_PRESSURE; q++)
        add_ratio(c, &all[DEFINITION].ratios[q], number, exact[q], exact[SHORT_DEFINED_RATE + q]);
    compare_methods(c, &all[FAST], number, o, r->of[1], exact);
    compare_methods(c, &all[REFERENCE], number, o, r->of[2], exact);
}

static void run_events(vcase *c, short_runs runs, double number, comparison *all)
{
    runs.methods[0] = (short_method){"trials", ENGINE_EXACT, &exact_by_trials, .steps = 1};
    runs.methods[1] = (short_method){"events", ENGINE_EXACT, &exact_by_events, .steps = 1};
    const short_results *r = sample_short_runs(c, runs);
    compare_methods(c, &all[EVENTS], number, &runs.options, r->of[1], r->of[0]);
}

/* This box has five times the particles. */
static void run_two_blocks(vcase *c, short_runs runs, double number, comparison *all)
{
    runs.frames /= 3;
    runs.methods[0] = (short_method){"exact", ENGINE_EXACT, .steps = 1};
    runs.methods[1] =
        (short_method){"fast", ENGINE_FAST, .steps = runs.options.bead_radius > 0 ? 4 : 1};
    const short_results *r = sample_short_runs(c, runs);
    compare_methods(c, &all[FAST_BLOCKS], number, &runs.options, r->of[1], r->of[0]);
}

/* A pair that is displaced stays in its cell for the rest of the step, so that must be short. */
static void run_grid(vcase *c, short_runs runs, double number, comparison *all)
{
    uint64_t steps = runs.options.displacement ? 10 : 2;
    runs.methods[0] = (short_method){"grid", ENGINE_GRID, .steps = steps, .defined = true};
    const trace *grid = sample_short_runs(c, runs)->of[0];
    add_ratio(c, &all[GRID].ratios[SHORT_RATE], number, grid[SHORT_RATE], grid[SHORT_DEFINED_RATE]);
}

static uint64_t frames_of(const vcase *c)
{
    return (uint64_t)by_tier(c, 9, 18, 180);
}

static criterion rule_for(int which, double resolution)
{
    if (comparisons[which].has_step)
        return WITHIN(resolution, DEFAULT_STEP_BIAS, .reason = "the time step");
    return WITHIN(.resolution = resolution);
}

static void judge(vcase *c, int which, const comparison *found)
{
    const char *versus = comparisons[which].name;
    for (int q = 0; q < QUANTITIES && found->ratios[q].count; q++) {
        const char *name = quantities[q].name;
        curve ratio = found->ratios[q];
        expect_curve(c, text(c, "%s, %s", name, versus), ratio, curve_level(c, ratio, 1),
                     rule_for(which, by_tier(c, 0.1, 0.075, 0.025)));
        figure f = {quantities[q].file,
                    text(c,
                         "One method's %s over another's, in each set-up of the notes. Methods "
                         "that agree give 1.",
                         name),
                    "set-up", .y = text(c, "%s, ratio", name)};
        draw_curve(c, &f, POINTS(versus, which + 1), ratio);
        draw_level(c, &f, LINE(NULL, 0), 1, ratio.x[0], ratio.x[ratio.count - 1]);
    }
    criterion late = {0.08, DEFAULT_STEP_BIAS + 0.25 / (double)frames_of(c),
                      .reason =
                          "collisions at the end of a step push on a surface half a step late"};
    for (int s = 0; s < SURFACES && (which == FAST || which == REFERENCE); s++)
        expect_equal(c, text(c, "%s, %s", surface_names[s], versus), found->contact[s][0],
                     found->contact[s][1], late);
}

CASE(algorithm_option_pairs, "algorithm/option-pairs",
     "With any two options together, the engines agree with each other and with the definition of "
     "the process.")
{
    tables t = {c, tabulated(c, well, WELL_RANGE), tabulated(c, short_core, SHORT_RANGE)};
    covering set_ups = cover_options(c, &t, is_accepted),
             events = cover_options(c, &t, suits_events);
    note(c,
         "%zu set-ups cover the %zu pairs of settings that the program accepts. Each is run %d "
         "times by every engine, from the same starts; and %zu more cover the pairs that the "
         "exact engine's events take. Of the grid engine only Γ is judged. The expected Γ is the "
         "sum of the collision rates of all pairs in a frame. Two potentials are tables: a core "
         "with a well, of range %g, and a short core, of range %g. Starts, units and observers do "
         "not reach the engines, and are left to other cases.",
         set_ups.count, set_ups.pairs, BATCHES, events.count, WELL_RANGE, SHORT_RANGE);
    expect_equal(c, "pairs of settings that are accepted", exactly((double)set_ups.pairs),
                 exactly(ACCEPTED_PAIRS), WITHIN(0));

    comparison *all = scratch(c, COMPARISONS, sizeof *all);
    for (size_t n = 0; n < set_ups.count + events.count; n++) {
        bool by_events = n >= set_ups.count;
        const combination *k = by_events ? &events.each[n - set_ups.count] : &set_ups.each[n];
        short_runs runs = set_up(k, &t);
        runs.frames = frames_of(c);
        (by_events                   ? run_events
         : k->level[0] == SMALL_BOX  ? run_small_box
         : k->level[0] == TWO_BLOCKS ? run_two_blocks
                                     : run_grid)(c, runs, (double)n + 1, all);
        note(c, "Set-up %zu: `%s`", n + 1, describe(c, &runs.options));
    }
    for (int which = 0; which < COMPARISONS; which++)
        judge(c, which, &all[which]);
}
