/* g(r), S(k), the energy and the virial, from every pair and every wave of every sample. */
#include <complex.h>
#include <string.h>

#include "validate/cases/common/twins.h"

/* The table is in kcal/mol and ångströms, as it were. */
static const double TABLE_RANGE = 1.4, TABLE_KT = 0.596, TABLE_LENGTH = 3.4;
enum { TABLE_ROWS = 400 };

TWIN_FIGURE(PAIRS, "pair-correlation", "g(r) as it is printed, and from all pairs.", "r / D",
            "g(r)");
TWIN_FIGURE(WAVES, "structure-factor", "S(k) as it is printed, and from sums over the particles.",
            "k D", "S(k)");

/* A core with a shallow well. */
static double table_energy(double r)
{
    double x = fmin(1, r / TABLE_RANGE);
    return 7 * (1 - x) * (1 - x) * (1 - 1.3 * x);
}

static const char *table_text(vcase *c)
{
    const char *rows = "r u\n";
    for (int k = 0; k <= TABLE_ROWS; k++) {
        double r = TABLE_RANGE * k / TABLE_ROWS;
        rows = text(c, "%s%.9g %.9g\n", rows, r * TABLE_LENGTH, table_energy(r) * TABLE_KT);
    }
    return rows;
}

static double range_of(const shsd_options *o)
{
    return isnan(o->chi) ? TABLE_RANGE : 1;
}

static double energy_at(const shsd_options *o, double r)
{
    if (isnan(o->chi))
        return table_energy(r);
    return 3 * o->chi * pow(fmax(0, 1 - r), strcmp(o->potential, "quadratic") == 0 ? 2 : 1);
}

static double force_at(const shsd_options *o, double r)
{
    const double h = 1e-8;
    return (energy_at(o, r - h) - energy_at(o, r)) / h;
}

static double given_or(double given, double usual)
{
    return given > 0 ? given : usual;
}

/* The row has the bins, and then the energy and the pressure. */
static void add_pairs(const recording *r, const snapshot *frame, double width, size_t bins,
                      double *row)
{
    double count = (double)r->count, pairs = count * (count - 1) / 2;
    row[bins + 1] += 1;
    for (size_t i = 0; i < r->count; i++)
        for (size_t j = 0; j < i; j++) {
            double distance = vec_norm(nearest_image(r, frame->position[i], frame->position[j]));
            double bin = floor(distance / width);
            if (bin < (double)bins) {
                double shell = 4 * M_PI * width * width * width * (bin * (bin + 1) + 1.0 / 3);
                row[(size_t)bin] += r->volume / (pairs * shell);
            }
            if (distance < range_of(r->options)) {
                row[bins] += energy_at(r->options, distance) / count;
                row[bins + 1] += distance * force_at(r->options, distance) / (3 * count);
            }
        }
}

static void work_out_pairs(const recording *r, size_t stride)
{
    const shsd_options *o = r->options;
    double width = given_or(o->bin_width, range_of(o) / 20);
    size_t bins = (size_t)(given_or(o->max_distance, 3 * range_of(o)) / width + 1e-9);
    batched rows = batched_open(r, r->steps / stride, bins + 2);
    for (size_t n = 0; n < rows.rows; n++)
        add_pairs(r, &r->frames[(n + 1) * stride], width, bins, batched_row(&rows, n));
    for (size_t bin = 0; bin < bins; bin++)
        put_point(r, "pair_correlation", width * ((double)bin + 0.5), batched_mean(&rows, bin));
    put_number(r, "excess_energy", batched_mean(&rows, bins));
    put_number(r, "structural_compressibility_factor", batched_mean(&rows, bins + 1));
}

typedef struct {
    vec k;
    size_t shell;
} wave;

/* Those with a positive first nonzero component: S(-k) is S(k). */
static wave *list_waves(const recording *r, double most, double width, size_t *count)
{
    int reach = (int)(most * fmax(r->side.x, fmax(r->side.y, r->side.z)) / (2 * M_PI));
    wave *waves = NULL;
    for (int x = 0; x <= reach; x++)
        for (int y = x ? -reach : 0; y <= reach; y++)
            for (int z = x || y ? -reach : 1; z <= reach; z++) {
                vec k = vec_scale(2 * M_PI, vec_of(x / r->side.x, y / r->side.y, z / r->side.z));
                if (vec_norm(k) <= most)
                    *APPEND(r->memory, waves, *count) = (wave){k, lround(vec_norm(k) / width)};
            }
    return waves;
}

static double structure_at(const recording *r, const snapshot *frame, vec k)
{
    double complex sum = 0;
    for (size_t i = 0; i < r->count; i++)
        sum += cexp(I * vec_dot(k, frame->position[i]));
    return creal(sum * conj(sum)) / (double)r->count;
}

static void work_out_waves(const recording *r, size_t stride)
{
    double most = given_or(r->options->max_wavenumber, 12 / range_of(r->options));
    double width = given_or(r->options->shell_width, most / 48);
    size_t count = 0, slots = (size_t)(most / width) + 2;
    const wave *waves = list_waves(r, most, width, &count);
    double *members = arena_allocate(r->memory, 2 * slots, sizeof(double)), *sum = members + slots;
    for (size_t w = 0; w < count; w++) {
        members[waves[w].shell]++;
        sum[waves[w].shell] += vec_norm(waves[w].k);
    }
    batched rows = batched_open(r, r->steps / stride, slots);
    for (size_t n = 0; n < rows.rows; n++)
        for (size_t w = 0; w < count; w++)
            batched_row(&rows, n)[waves[w].shell] +=
                structure_at(r, &r->frames[(n + 1) * stride], waves[w].k) / members[waves[w].shell];
    for (size_t s = 0; s < slots; s++)
        if (members[s] > 0)
            put_point(r, "structure_factor", sum[s] / members[s], batched_mean(&rows, s));
}

static void work_out(const recording *r)
{
    work_out_pairs(r, steps_between_samples(r, 0));
    if (strstr(r->options->measure, "structure-factor"))
        work_out_waves(r, steps_between_samples(r, 0));
}

#define SUMS "excess_energy structural_compressibility_factor"
#define BIN_EDGES "distances in single precision put a few pairs in the next bin"
#define CORE_EDGE "single precision can put a pair across the edge of the core"
#define MESH "the mesh adds aliases of up to 1/16 in amplitude, which the samples average"

static void judge_small_box(vcase *c)
{
    twin_run run = {{.phi = 0.7,
                     .chi = 1.3,
                     .box = vec_of(4.3, 4.9, 5.6),
                     .temperature = 1.7,
                     .boost = vec_of(0.6, -0.9, 0.4),
                     .dt = 0.04,
                     .sample_every = 0.11,
                     .measure = "potential-energy,pair-correlation,structure-factor",
                     .max_distance = 2.12,
                     .bin_width = 0.23,
                     .max_wavenumber = 6.8,
                     .shell_width = 0.55},
                    .warmup = 40,
                    .steps = 400,
                    .work_out = work_out,
                    .resumed_at = 170};
    printout p = run_twin(c, "linear core, resumed", run);
    expect_twin_numbers(c, &p, SUMS, (twin_tolerance){2e-4, CORE_EDGE, true});
    expect_twin_curves(c, &p, "pair_correlation", (twin_tolerance){0.005, .reason = BIN_EDGES});
    expect_twin_curves(c, &p, "structure_factor", (twin_tolerance){0.01, .reason = MESH});
    draw_twins(c, &PAIRS, POINTS("linear core", 1), &p, "pair_correlation");
    draw_twins(c, &WAVES, POINTS("linear core", 1), &p, "structure_factor");
}

/* The search for pairs has many cells here. */
static void judge_large_box(vcase *c)
{
    twin_run run = {{.density = 1.6,
                     .chi = 3.7,
                     .potential = "quadratic",
                     .box = vec_of(8.3, 10.1, 13.9),
                     .temperature = 0.6,
                     .dt = 0.04,
                     .sample_every = 0.6,
                     .measure = "potential-energy,pair-correlation"},
                    .warmup = 40,
                    .steps = 60,
                    .work_out = work_out};
    printout p = run_twin(c, "quadratic core, large box", run);
    expect_twin_numbers(c, &p, SUMS, ROUNDING);
    expect_twin_curves(c, &p, "pair_correlation", (twin_tolerance){0.01, .reason = BIN_EDGES});
    draw_twins(c, &PAIRS, POINTS("quadratic core", 2), &p, "pair_correlation");
}

static void judge_table(vcase *c)
{
    twin_run run = {{.density = 0.5,
                     .chi = NAN,
                     .table_kt = TABLE_KT,
                     .table_length = TABLE_LENGTH,
                     .box = vec_of(8.5, 8.8, 9.3),
                     .temperature = 1.3,
                     .engine = ENGINE_EXACT,
                     .dt = 0.2,
                     .sample_every = 0.6,
                     .measure = "potential-energy,pair-correlation,structure-factor"},
                    .warmup = 10,
                    .steps = 24,
                    .work_out = work_out,
                    .table = table_text(c)};
    printout p = run_twin(c, "table in other units", run);
    expect_twin_numbers(c, &p, SUMS, (twin_tolerance){1e-3, .reason = "the table's spacing"});
    expect_twin_curves(c, &p, "pair_correlation", (twin_tolerance){0.01, .reason = BIN_EDGES});
    expect_twin_curves(c, &p, "structure_factor", (twin_tolerance){0.01, MESH, true});
    draw_twins(c, &PAIRS, POINTS("table", 3), &p, "pair_correlation");
    draw_twins(c, &WAVES, POINTS("table", 3), &p, "structure_factor");
}

CASE(reference_run_structure, "reference/run-structure",
     "The g(r), S(k), energy and virial that a run prints are the sums over all its pairs and "
     "waves, for both cores and for a table in other units.")
{
    judge_small_box(c);
    judge_large_box(c);
    judge_table(c);
}
