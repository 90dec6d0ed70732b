/* What a run prints of a mixture with chains: from every pair, bond, wave and collision. */
#include <complex.h>

#include "validate/cases/common/twins.h"

/* TWIN_MIXTURE's pairs, at chi = 1.3. */
enum { KINDS = 3, CHAIN = 7 };
static const double STRENGTH[KINDS][KINDS] = {{1.3, 2.1, 1.3}, {2.1, 0.7, 1.3}, {1.3, 1.3, 1.3}};
static const double RANGE[KINDS][KINDS] = {{1, 1, 1.25}, {1, 1, 1}, {1.25, 1, 1}};

#define PAIR_KEYS(stem)                                                                            \
    stem " " stem "_A_A " stem "_A_B " stem "_A_C " stem "_B_B " stem "_B_C " stem "_C_C"

TWIN_FIGURE(PAIRS, "pair-correlation", "Partial g(r), as printed and from all pairs.", "r / D",
            "g(r)");
TWIN_FIGURE(WAVES, "structure-factor", "Partial S(k), as printed and from sums over the particles.",
            "k D", "S(k)");

static const snapshot *sampled(const recording *r, size_t n)
{
    return &r->frames[(n + 1) * steps_between_samples(r, 0)];
}

static batched rows_of(const recording *r, size_t width)
{
    return batched_open(r, r->steps / steps_between_samples(r, 0), width);
}

/* KINDS stands for any. */
static bool is_of(const recording *r, size_t id, unsigned kind)
{
    return kind == KINDS || recorded_species(r, id) == kind;
}

static const char *pair_key(const recording *r, const char *stem, unsigned a, unsigned b)
{
    return a == KINDS ? stem : arena_format(r->memory, "%s_%c_%c", stem, 'A' + a, 'A' + b);
}

static double members_of(const recording *r, unsigned kind)
{
    double members = 0;
    for (size_t id = 0; id < r->count; id++)
        members += is_of(r, id, kind);
    return members;
}

/* The density of the b about an a, over that of the other b in the box. */
static void work_out_pairs(const recording *r, unsigned a, unsigned b)
{
    double width = r->options->bin_width;
    double pairs = members_of(r, a) * (members_of(r, b) - (a == b));
    batched rows = rows_of(r, (size_t)(r->options->max_distance / width));
    for (size_t n = 0; n < rows.rows; n++) {
        const vec *x = sampled(r, n)->position;
        for (size_t i = 0; i < r->count; i++)
            for (size_t j = 0; j < r->count && is_of(r, i, a); j++) {
                if (j == i || !is_of(r, j, b))
                    continue;
                double bin = floor(vec_norm(nearest_image(r, x[i], x[j])) / width);
                double shell = 4 * M_PI * width * width * width * (bin * (bin + 1) + 1.0 / 3);
                if (bin < (double)rows.width)
                    batched_row(&rows, n)[(size_t)bin] += r->volume / (pairs * shell);
            }
    }
    for (size_t bin = 0; bin < rows.width; bin++)
        put_point(r, pair_key(r, "pair_correlation", a, b), width * ((double)bin + 0.5),
                  batched_mean(&rows, bin));
}

static double structure_at(const recording *r, const vec *x, vec k, unsigned a, unsigned b)
{
    double complex one = 0, other = 0;
    for (size_t i = 0; i < r->count; i++) {
        double complex phase = cexp(I * vec_dot(k, x[i]));
        one += is_of(r, i, a) * phase;
        other += is_of(r, i, b) * phase;
    }
    return creal(one * conj(other));
}

/* Over the waves of one shell, with both signs. */
static void work_out_shell(const recording *r, long shell, unsigned a, unsigned b)
{
    enum { REACH = 3, ACROSS = 2 * REACH + 1 };
    batched rows = rows_of(r, 2);
    double wavenumbers = 0, waves = 0, particles = sqrt(members_of(r, a) * members_of(r, b));
    for (int m = 0; m < ACROSS * ACROSS * ACROSS / 2; m++) {
        const int periods[3] = {m / ACROSS / ACROSS, m / ACROSS % ACROSS, m % ACROSS};
        vec k;
        for (int axis = 0; axis < 3; axis++)
            k.at[axis] = 2 * M_PI * (periods[axis] - REACH) / r->side.at[axis];
        if (vec_norm(k) > r->options->max_wavenumber ||
            lround(vec_norm(k) / r->options->shell_width) != shell)
            continue;
        wavenumbers += vec_norm(k), waves++;
        for (size_t n = 0; n < rows.rows; n++) {
            batched_row(&rows, n)[0] += structure_at(r, sampled(r, n)->position, k, a, b);
            batched_row(&rows, n)[1] += particles;
        }
    }
    if (waves > 0)
        put_point(r, pair_key(r, "structure_factor", a, b), wavenumbers / waves,
                  batched_ratio(&rows, 0, 1));
}

enum { ENERGY, PRESSURE, TENSION, TEMPERATURE, SUMS = TEMPERATURE + KINDS };

static void add_potentials(const recording *r, const snapshot *frame, double *row)
{
    const shsd_options *o = r->options;
    double count = (double)r->count;
    row[PRESSURE] += 1;
    for (size_t i = 0; i < r->count; i++) {
        for (size_t j = 0; j < i; j++) {
            unsigned a = recorded_species(r, i), b = recorded_species(r, j);
            double x =
                vec_norm(nearest_image(r, frame->position[i], frame->position[j])) / RANGE[a][b];
            row[ENERGY] += x < 1 ? 3 * STRENGTH[a][b] * (1 - x) / count : 0;
            row[PRESSURE] += x < 1 ? STRENGTH[a][b] * x / count : 0;
        }
        if (i >= o->chains * CHAIN || i % CHAIN == 0)
            continue;
        double length = vec_norm(vec_sub(frame->unwrapped[i], frame->unwrapped[i - 1]));
        row[ENERGY] += o->bond_stiffness * pow(length - o->bond_length, 2) / (2 * count);
        row[PRESSURE] -= o->bond_stiffness * (length - o->bond_length) * length / (3 * count);
    }
}

/* Of each of two interfaces. */
static double tension_in(const recording *r, const snapshot *step)
{
    vec pressure = vec_of(0, 0, 0);
    for (const collision *e = step->collisions; e < step->collisions + step->collision_count; e++)
        for (int axis = 0; axis < 3; axis++)
            pressure.at[axis] += e->impulse.at[axis] * e->separation.at[axis] / (r->volume * r->dt);
    return r->side.y / 2 * (pressure.y - (pressure.x + pressure.z) / 2);
}

static void work_out_sums(const recording *r)
{
    batched rows = rows_of(r, SUMS);
    size_t stride = steps_between_samples(r, 0);
    for (size_t n = 0; n < rows.rows; n++) {
        const snapshot *frame = sampled(r, n);
        double *row = batched_row(&rows, n);
        add_potentials(r, frame, row);
        for (size_t back = 0; back < stride; back++)
            row[TENSION] += tension_in(r, frame - back) / (double)stride;
        for (size_t i = 0; i < r->count; i++) {
            unsigned a = recorded_species(r, i);
            double reduced_mass = r->mass[i] * r->total_mass / (r->total_mass - r->mass[i]);
            row[TEMPERATURE + a] += reduced_mass / (3 * (double)r->species.members[a]) *
                                    vec_square(vec_sub(frame->velocity[i], r->options->boost));
        }
    }
    static const char *const keys[SUMS] = {"excess_energy",   "structural_compressibility_factor",
                                           "surface_tension", "temperature_A",
                                           "temperature_B",   "temperature_C"};
    for (size_t k = 0; k < SUMS; k++)
        put_number(r, keys[k], batched_mean(&rows, k));
}

static void work_out(const recording *r)
{
    work_out_sums(r);
    for (unsigned a = 0; a <= KINDS; a++)
        for (unsigned b = a; b < KINDS || b == a; b++) {
            work_out_pairs(r, a, b);
            for (long shell = 1; shell < 5; shell++)
                work_out_shell(r, shell, a, b);
        }
}

static void judge_interfaces(vcase *c, const char *label, const char *start, double expected)
{
    const char *words = text(c,
                             "run --phi 1 --chi 1 --species A:0.4,B:0.6 --box 5,9,6 --warmup 1 "
                             "--time 3 --measure surface-tension %s",
                             start);
    printout p = run_program(c, label, (invocation){words, .seconds = 0.03});
    expect_negligible(c, key_check(c, "run", "interfaces", label),
                      trace_mean(printed(c, &p, "interfaces")) - expected, 1e-9, "it is a count");
}

CASE(reference_run_mixture, "reference/run-mixture",
     "The partial g(r), S(k) and kT, the energy, the virial and the surface tension that a run "
     "prints of a mixture with chains are the sums over its pairs, bonds, waves and collisions.")
{
    twin_run run = {
        {TWIN_MIXTURE, .phi = 0.6, .chi = 1.3, .box = vec_of(4.3, 4.9, 3.9), .temperature = 1.7,
         .boost = vec_of(0.6, -0.9, 0.4), .dt = 0.03, .sample_every = 0.2,
         .measure = "potential-energy,pair-correlation,structure-factor,surface-tension",
         .max_distance = 1.9, .bin_width = 0.31, .max_wavenumber = 3.1, .shell_width = 0.8},
        .warmup = 40,
        .steps = 420,
        .work_out = work_out,
        .resumed_at = 170};
    printout p = run_twin(c, "three species, resumed", run);
    expect_twin_numbers(c, &p, "temperature_A temperature_B temperature_C surface_tension",
                        ROUNDING);
    expect_twin_numbers(
        c, &p, "excess_energy structural_compressibility_factor",
        (twin_tolerance){2e-4, "single precision can put a pair across the edge of the core",
                         true});
    expect_twin_curves(
        c, &p, PAIR_KEYS("pair_correlation"),
        (twin_tolerance){0.01, .reason = "single precision can move a pair to the next bin"});
    expect_twin_curves(
        c, &p, PAIR_KEYS("structure_factor"),
        (twin_tolerance){0.02, "the mesh adds aliases, which the samples average", true});
    static const char *const shown[] = {"A_A", "A_B", "A_C"};
    for (int k = 0; k < COUNT(shown); k++) {
        pen style = POINTS(text(c, "%c–%c", shown[k][0], shown[k][2]), k + 1);
        draw_twins(c, &PAIRS, style, &p, text(c, "pair_correlation_%s", shown[k]));
        draw_twins(c, &WAVES, style, &p, text(c, "structure_factor_%s", shown[k]));
    }
    judge_interfaces(c, "two layers", "--pair-chi A-B:3 --start slab", 2);
    judge_interfaces(c, "mixed", "", 0);
}
