/* Holds the default step to the exact engine, in p and in energy, over random states.
 *
 *     step_survey [SEED [ENGINE [STATES [SECONDS]]]]
 *
 * SECONDS is the nominal cost of one run. It sets the length from an estimate, so a seed repeats.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "api/simulation.h"
#include "config/time_step.h"
#include "engine/exact/trials/plan.h"
#include "model/time_scales.h"

/* The first is large enough for the fast engine to cut into blocks. Both fill an fcc lattice. */
enum { MANY = 8788, FEW = 864 };

/* A bias fails if it passes the promise by this many errors, and is resolved if so many are less
 * than the promise. */
static const double ERRORS = 3;

static void require(shsd_status status, const shsd_error *error)
{
    if (status != SHSD_OK) {
        fprintf(stderr, "step_survey: %s\n", error->message);
        exit(2);
    }
}

/* ---- States ---- */

typedef struct {
    shsd_options options;
    potential table;
    char name[64];
} state;

static double between(random_stream *stream, double low, double high)
{
    return low * pow(high / low, random_uniform(stream));
}

/* Away from freezing, which would come by chance in one run and not in the other. */
static void draw_fluid(random_stream *stream, bool quadratic, state *s)
{
    shsd_options *o = &s->options;
    do {
        o->phi = between(stream, 0.1, 4);
        o->chi = between(stream, 0.2, quadratic ? 60 : 20);
    } while (o->phi > 0.45 && o->phi * o->chi > (quadratic ? 8 : 3.5));
    snprintf(o->potential, sizeof o->potential, "%s", quadratic ? "quadratic" : "linear");
    snprintf(s->name, sizeof s->name, "%.9s %.2f %.1f", o->potential, o->phi, o->chi);
}

static void draw_crystal(random_stream *stream, bool quadratic, state *s)
{
    shsd_options *o = &s->options;
    o->phi = quadratic ? between(stream, 0.75, 0.9) : between(stream, 0.64, 0.74);
    o->chi = quadratic ? between(stream, 70, 150) : between(stream, 15, 50);
    snprintf(o->potential, sizeof o->potential, "%s", quadratic ? "quadratic" : "linear");
    snprintf(o->start, sizeof o->start, "fcc");
    snprintf(s->name, sizeof s->name, "fcc %.9s %.2f %.1f", o->potential, o->phi, o->chi);
}

enum { GAUSSIAN, HERTZ, WCA, SHOULDER, MORSE, SHAPES };

static double shape_at(int shape, double r)
{
    switch (shape) {
    case GAUSSIAN:
        return exp(-4 * r * r);
    case HERTZ:
        return pow(fmax(0, 1 - r), 2.5);
    case WCA:
        return 4 * (pow(r, -12) - pow(r, -6));
    case SHOULDER:
        return 200 * pow(fmax(0, 0.6 - r), 2) + (1 - tanh((r - 1) / 0.05)) / 2;
    default:
        return exp(-8 * (r - 1)) - 2 * exp(-4 * (r - 1));
    }
}

static void draw_table(random_stream *stream, int shape, state *s)
{
    enum { ROWS = 400 };
    static const struct {
        const char *name;
        double r[2], strength[2], density[2];
    } kinds[SHAPES] = {{"gaussian", {0, 1.6}, {1, 15}, {0.3, 2}},
                       {"hertz", {0, 1}, {10, 100}, {0.4, 1.5}},
                       {"wca", {0.7, 1.12246}, {0.3, 3}, {0.3, 0.8}},
                       {"shoulder", {0, 1.25}, {0.5, 2}, {0.3, 1}},
                       {"morse", {0.3, 1.8}, {0.1, 0.4}, {0.3, 0.9}}};
    double strength = between(stream, kinds[shape].strength[0], kinds[shape].strength[1]);
    double r[ROWS], energy[ROWS];
    for (int k = 0; k < ROWS; k++) {
        r[k] = kinds[shape].r[0] + (kinds[shape].r[1] - kinds[shape].r[0]) * k / (ROWS - 1);
        energy[k] = strength * shape_at(shape, r[k]);
    }
    shsd_error error;
    require(potential_tabulate(r, energy, ROWS, &s->table, &error), &error);
    s->options.tabulated = &s->table;
    s->options.density = between(stream, kinds[shape].density[0], kinds[shape].density[1]);
    snprintf(s->name, sizeof s->name, "%s %.2f %.2f", kinds[shape].name, s->options.density,
             strength);
}

/* Of every six, three are fluids with a built-in core, one is a crystal, and two are tables. */
static void draw_state(uint64_t seed, int number, state *s)
{
    random_stream stream = random_open(seed, RANDOM_TEST, 0, (uint64_t)number);
    *s = (state){
        .options = {
            .measure = "potential-energy", .sample_every = 0.1, .threads = 1, .particles = FEW}};
    s->options.seed = random_bits(&stream);
    int kind = number % 6, round = number / 6;
    if (kind < 3)
        draw_fluid(&stream, kind == 2, s);
    else if (kind == 3)
        draw_crystal(&stream, round % 3 == 2, s);
    else
        draw_table(&stream, (2 * round + kind) % SHAPES, s);
}

/* ---- Runs ---- */

static shsd_simulation *create(shsd_options options, engine_kind engine)
{
    shsd_simulation *s = NULL;
    shsd_error error;
    options.engine = engine;
    shsd_options plain = options; /* whose default step is not cut to the time between samples */
    plain.sample_every = 0;
    require(shsd_create(&plain, &s, &error), &error);
    options.dt = shsd_time_step(s);
    shsd_free(s);
    require(shsd_create(&options, &s, &error), &error);
    return s;
}

/* Rough seconds for a particle and a unit of time, sampling included. */
static double cost_of(const shsd_simulation *s)
{
    const world *w = &s->world;
    trial_plan plan;
    plan_laws(w, &plan);
    plan_trials(w, 0.1, 1, &plan);
    double crowd = world_density(w) * pow(w->law.range, 3);
    double cost = plan.cost + 60 * rough_collision_rate(w) + 10 * (100 + 60 * crowd);
    if (s->options.engine == ENGINE_REFERENCE)
        cost +=
            (100 + 60 * crowd) / shsd_time_step(s) + 1000 * crowd * w->law.potential.largest_force;
    return 1e-9 * cost;
}

static void advance(shsd_simulation *s, double time, bool measured)
{
    shsd_error error;
    uint64_t steps = (uint64_t)ceil(time / shsd_time_step(s));
    require((measured ? shsd_run : shsd_warm_up)(s, steps, &error), &error);
}

typedef struct {
    int resolved, failed, doubted;
    double largest; /* of the resolved */
} tally;

/* p is judged against 1 if it is less than that. */
static void judge(shsd_results *const results[2], const char *name, double least, tally *t)
{
    shsd_estimate found[2];
    shsd_error error;
    for (int k = 0; k < 2; k++)
        require(shsd_number(results[k], name, &found[k], &error), &error);
    double scale = fmax(least, fabs(found[0].value));
    double bias = (found[1].value - found[0].value) / scale;
    double noise = hypot(found[0].error, found[1].error) / scale;
    bool failed = !(fabs(bias) - ERRORS * noise <= PROMISED_BIAS);
    bool resolved = ERRORS * noise < PROMISED_BIAS;
    printf("  %8.4f %+6.2f %5.2f %-6s", found[0].value, 100 * bias, 100 * noise,
           failed     ? "FAILED"
           : resolved ? ""
                      : "noisy");
    t->failed += failed;
    t->resolved += resolved;
    t->largest = resolved ? fmax(t->largest, fabs(bias)) : t->largest;
}

static void survey(state *s, engine_kind engine, double seconds, tally *t)
{
    const double settling = *s->options.start ? 3 : 15;
    shsd_simulation *runs[2] = {create(s->options, ENGINE_EXACT), NULL};
    if (engine == ENGINE_FAST && 3 * settling * MANY * cost_of(runs[0]) < seconds) {
        s->options.particles = MANY;
        shsd_free(runs[0]);
        runs[0] = create(s->options, ENGINE_EXACT);
    }
    runs[1] = create(s->options, engine);
    size_t count = runs[0]->world.count;
    advance(runs[0], settling, false);
    memcpy(runs[1]->world.particles, runs[0]->world.particles, count * sizeof(particle));

    shsd_results *results[2];
    for (int k = 0; k < 2; k++) {
        shsd_error error;
        advance(runs[k], settling / 10, false);
        advance(runs[k], seconds / (cost_of(runs[k]) * (double)count), true);
        require(shsd_results_create(runs[k], &results[k], &error), &error);
    }
    printf("%-25s %5zu %8.2g", s->name, count, shsd_time_step(runs[1]));
    judge(results, "compressibility_factor", 1, t);
    judge(results, "excess_energy", 0, t);
    putchar('\n');
    for (size_t k = 0; shsd_results_note(results[1], k); k++, t->doubted++)
        printf("    note: %s\n", shsd_results_note(results[1], k));
    fflush(stdout);
    for (int k = 0; k < 2; k++) {
        shsd_results_free(results[k]);
        shsd_free(runs[k]);
    }
}

int main(int count, char **words)
{
    uint64_t seed = count > 1 ? strtoull(words[1], NULL, 10) : 1;
    const char *engine = count > 2 ? words[2] : "fast";
    long states = count > 3 ? strtol(words[3], NULL, 10) : 30;
    double seconds = count > 4 ? strtod(words[4], NULL) : 4;
    bool fast = strcmp(engine, "fast") == 0;
    if ((!fast && strcmp(engine, "reference") != 0) || states < 1 || states > 10000 ||
        !(seconds > 0 && seconds < 1e5)) {
        fputs("usage: step_survey [SEED [fast|reference [STATES [SECONDS]]]]\n", stderr);
        return 2;
    }
    printf("%-25s %5s %8s  %8s %6s %5s %6s  %8s %6s %5s\n", "state", "N", "dt", "p", "bias %", "+-",
           "", "energy", "bias %", "+-");
    tally t = {0};
    for (int number = 0; number < states; number++) {
        state s;
        draw_state(seed, number, &s);
        survey(&s, fast ? ENGINE_FAST : ENGINE_REFERENCE, seconds, &t);
        potential_close(&s.table);
    }
    printf("%d of %ld biases failed. %d are resolved, and the largest of those is %.2f%%. The runs "
           "gave %d notes.\n",
           t.failed, 2 * states, t.resolved, 100 * t.largest, t.doubted);
    return t.failed > 0 || t.resolved < states; /* fewer than half would show too little */
}
