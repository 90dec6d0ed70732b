/* Perfect lattices, in runs too short for anything to move. Their structure is known in closed
 * form, so no code serves both sides. The potential is a coarse table in other units, and GSL's own
 * Steffen spline says what lies between its rows. */
#include <gsl/gsl_spline.h>

#include "validate/cases/case.h"
#include "validate/samplers/program.h"

static const double SPACING = 0.8; /* between nearest neighbours */
static const double BIN = 0.13 * 0.8;
enum { BINS = 15, MOST_SHELLS = 5 };

static const double UNIT_OF_ENERGY = 2.494, UNIT_OF_LENGTH = 0.34; /* kT and D in the files */

/* No neighbours lie in the first interval or the last, where the two splines' slopes differ. */
enum { ROWS = 11 };
static const double ROW_R[ROWS] = {0, 0.3, 0.55, 0.72, 0.9, 1.02, 1.2, 1.33, 1.45, 1.545, 1.56};
static const double ROW_U[ROWS] = {9, 6.1, 3.2, 1.9, 0.55, 0.1, -0.11, -0.14, -0.06, -0.005, 0};

/* Q6 of 12 neighbours on fcc and on hcp, from the tests of pyboo (boo/test_boo.py in
 * github.com/MathieuLeocmach/pyboo), and of 14 on bcc, by pyscal 3 (branch_a_ideal_crystals.csv in
 * github.com/UFFeScience/akoflow-examples). Six neighbours on a simple cubic lattice give
 * sqrt(1/8); the next twelve, which are bonds here too, lie as on fcc and have the other sign. */
#define Q6_FCC 0.57452426
#define Q6_HCP 0.48476169
#define Q6_BCC 0.51068823
#define Q6_SC ((12 * Q6_FCC - 6 * 0.35355339) / 18)

typedef struct {
    const char *name;
    bool built_in;
    vec cell; /* over the spacing */
    int cells[3], basis;
    vec sites[4]; /* over the cell; of a lattice that is not built in */
    struct {
        double square; /* of the distance over the spacing */
        int neighbours;
    } shells[MOST_SHELLS];
    double q6;
    int first_peak, reflections; /* of a cubic lattice: h^2 + k^2 + l^2, and how many have it */
} crystal;

#define CUBE(side)                                                                                 \
    {                                                                                              \
        {                                                                                          \
            side, side, side                                                                       \
        }                                                                                          \
    }
static const crystal CRYSTALS[] = {
    {"fcc", true, CUBE(M_SQRT2), {5, 5, 5}, 4, .shells = {{1, 12}, {2, 6}, {3, 24}}, Q6_FCC, 3, 8},
    {"bcc",
     true,
     CUBE(1.1547005383792515),
     {6, 6, 6},
     2,
     .shells = {{1, 8}, {4.0 / 3, 6}, {8.0 / 3, 12}, {11.0 / 3, 24}},
     Q6_BCC,
     2,
     12},
    {"simple cubic",
     false,
     CUBE(1),
     {6, 6, 6},
     1,
     .shells = {{1, 6}, {2, 12}, {3, 8}},
     Q6_SC,
     1,
     6},
    {"hcp",
     false,
     {{1, 1.7320508075688772, 1.632993161855452}},
     {6, 4, 4},
     4,
     {{{0, 0, 0}}, {{0.5, 0.5, 0}}, {{0.5, 1.0 / 6, 0.5}}, {{0, 2.0 / 3, 0.5}}},
     {{1, 12}, {2, 6}, {8.0 / 3, 2}, {3, 18}, {11.0 / 3, 12}},
     .q6 = Q6_HCP}};

FIGURE(NEIGHBOURS, "neighbours", "The number of neighbours within r, by the printed g(r).",
       "r / spacing", "neighbours", .points = "printed", .lines = "exact");

static vec side_of(const crystal *x)
{
    return vec_scale(
        SPACING, vec_of(x->cell.x * x->cells[0], x->cell.y * x->cells[1], x->cell.z * x->cells[2]));
}

static int count_of(const crystal *x)
{
    return x->basis * x->cells[0] * x->cells[1] * x->cells[2];
}

static double volume_of(const crystal *x)
{
    vec side = side_of(x);
    return side.x * side.y * side.z;
}

/* Its energies do not end at zero, and must be shifted. */
static const char *table_text(vcase *c)
{
    const char *rows = "r u\n";
    for (int k = 0; k < ROWS; k++)
        rows = text(c, "%s%.12g %.12g\n", rows, ROW_R[k] * UNIT_OF_LENGTH,
                    (ROW_U[k] - 0.07) * UNIT_OF_ENERGY);
    return rows;
}

/* A cube is written as XYZ. Any other box is a LAMMPS dump about the origin, with scaled
 * coordinates. */
static const char *frame_text(vcase *c, const crystal *x)
{
    enum { LINE_BYTES = 64 };
    vec side = vec_scale(UNIT_OF_LENGTH, side_of(x));
    bool cube = side.x == side.y;
    char *all = scratch(c, (size_t)count_of(x) + 9, LINE_BYTES), *end = all;
    if (cube)
        end += sprintf(end, "%d\nLattice=\"%.12g 0 0 0 %.12g 0 0 0 %.12g\"\n", count_of(x), side.x,
                       side.y, side.z);
    else
        end += sprintf(end,
                       "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n%d\nITEM: BOX BOUNDS pp pp pp\n"
                       "%.12g %.12g\n%.12g %.12g\n%.12g %.12g\nITEM: ATOMS type xs ys zs\n",
                       count_of(x), -side.x / 2, side.x / 2, -side.y / 2, side.y / 2, -side.z / 2,
                       side.z / 2);
    for (int i = 0; i < count_of(x); i++) {
        end += sprintf(end, cube ? "X" : "1");
        for (int axis = 0, rest = i / x->basis; axis < 3; rest /= x->cells[axis++]) {
            double place = rest % x->cells[axis] + x->sites[i % x->basis].at[axis] + 0.1;
            end += sprintf(end, " %.12g", place / x->cells[axis] * (cube ? side.at[axis] : 1));
        }
        end += sprintf(end, "\n");
    }
    return all;
}

static double peak_wavenumber(const crystal *x)
{
    return 2 * M_PI * sqrt(x->first_peak) / (x->cell.x * SPACING);
}

/* The mesh adds to a Bragg peak its aliases, which are Bragg peaks too. They are under 0.3% of it
 * if the wavenumbers go 2.2 times as far. */
static printout run_crystal(vcase *c, const crystal *x)
{
    const char *words =
        text(c,
             "run --potential table.txt --table-kt %g --table-length %g --dt 1e-9 "
             "--time 2e-9 --warmup 0 --sample-every 1e-9 --bin-width %g "
             "--max-distance %g --measure crystal,pair-correlation,potential-energy",
             UNIT_OF_ENERGY, UNIT_OF_LENGTH, BIN, (BINS + 0.2) * BIN);
    if (x->first_peak)
        words = text(c, "%s,structure-factor --max-wavenumber %.3g --shell-width 0.02", words,
                     2.2 * peak_wavenumber(x));
    invocation how = {.seconds = 0.03, .files = {{"table.txt", table_text(c)}}};
    if (x->built_in) {
        how.words = text(c, "%s --start %s --particles %d --density %.12g", words, x->name,
                         count_of(x), count_of(x) / volume_of(x));
    } else {
        how.words = text(c, "%s --start start.txt", words);
        how.files[1] = (input_file){"start.txt", frame_text(c, x)};
    }
    return run_program(c, x->name, how);
}

static void expect_value(vcase *c, const printout *p, const char *key, double exact)
{
    expect_equal(c, key_check(c, "run", key, p->label), exactly(trace_mean(printed(c, p, key))),
                 exactly(exact), WITHIN(.model = 1e-4, .reason = "single precision", .floor = 0.1));
}

static void release_spline(void *spline)
{
    gsl_spline_free(spline);
}

static void judge_sums(vcase *c, const printout *p, const crystal *x)
{
    gsl_spline *u = must_exist(gsl_spline_alloc(gsl_interp_steffen, ROWS));
    keep(c, u, release_spline);
    gsl_spline_init(u, ROW_R, ROW_U, ROWS);
    double energy = 0, pressure = 1;
    for (int s = 0; s < MOST_SHELLS; s++) {
        double r = SPACING * sqrt(x->shells[s].square), pairs = x->shells[s].neighbours / 2.0;
        energy += pairs * gsl_spline_eval(u, r, NULL);
        pressure -= pairs * r * gsl_spline_eval_deriv(u, r, NULL) / 3;
    }
    expect_value(c, p, "excess_energy", energy);
    expect_value(c, p, "structural_compressibility_factor", pressure);
}

static void judge_shells(vcase *c, const printout *p, const crystal *x, int colour)
{
    curve g = printed_curve(c, p, "pair_correlation");
    double within = 0, worst = g.count == BINS ? 0 : NAN, others = (count_of(x) - 1) / volume_of(x);
    for (size_t bin = 0; bin < g.count; bin++) {
        double inner = g.x[bin] - BIN / 2, outer = g.x[bin] + BIN / 2, exact = 0;
        within += trace_mean(g.y[bin]) * others * 4 * M_PI / 3 * (pow(outer, 3) - pow(inner, 3));
        for (int s = 0; s < MOST_SHELLS; s++)
            exact += (SPACING * sqrt(x->shells[s].square) < outer) * x->shells[s].neighbours;
        worst += fabs(within - exact);
        draw_value(c, &NEIGHBOURS, POINTS(x->name, colour), outer / SPACING, within);
        draw_value(c, &NEIGHBOURS, LINE(NULL, colour), outer / SPACING, exact);
    }
    draw_value(c, &NEIGHBOURS, LINE(NULL, colour), NAN, NAN); /* for the rehearsal */
    expect_negligible(c, key_check(c, "run", "pair_correlation", p->label), worst, 1e-6,
                      "rounding; the errors in the number of neighbours within each r, summed");
}

/* S is N at a reflection and 0 at any other wave, and a shell is the mean of its waves. */
static void judge_peak(vcase *c, const printout *p, const crystal *x)
{
    int square = x->first_peak * x->cells[0] * x->cells[0], most = (int)sqrt(square), waves = 0;
    for (int h = -most; h <= most; h++)
        for (int k = -most; k <= most; k++)
            for (int l = -most; l <= most; l++)
                waves += h * h + k * k + l * l == square;
    double k = peak_wavenumber(x);
    curve peak = curve_between(printed_curve(c, p, "structure_factor"), k - 1e-6, k + 1e-6);
    expect_equal(c, key_check(c, "run", "structure_factor", text(c, "first peak of %s", p->label)),
                 exactly(peak.count ? trace_mean(peak.y[0]) : NAN),
                 exactly((double)count_of(x) * x->reflections / waves),
                 WITHIN(.model = 0.005, .reason = "the aliases of the mesh"));
}

CASE(reference_lattices, "reference/lattices",
     "Perfect fcc, bcc, simple cubic and hcp lattices give their known Q₆, shells of neighbours, "
     "Bragg peaks, and lattice sums of a tabulated potential.")
{
    for (const crystal *x = CRYSTALS; x < CRYSTALS + COUNT(CRYSTALS); x++) {
        printout p = run_crystal(c, x);
        expect_value(c, &p, "number_density", count_of(x) / volume_of(x));
        expect_value(c, &p, "q6", x->q6);
        expect_value(c, &p, "solid_fraction", 1);
        judge_sums(c, &p, x);
        judge_shells(c, &p, x, (int)(x - CRYSTALS) + 1);
        if (x->first_peak)
            judge_peak(c, &p, x);
    }
}
