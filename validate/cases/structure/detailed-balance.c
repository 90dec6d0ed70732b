/* SHSD is tested against Monte Carlo, which therefore needs a test of its own. With detailed
 * balance its chain has the Boltzmann weights and looks the same backwards, so that whatever
 * changes sign with the direction of time has mean zero. Moves that break it can leave the
 * structure right to within any cheap error bar.
 */
#include "base/status.h"
#include "validate/cases/case.h"

enum { COLUMN_DRIFT = 0, COLUMN_SKEW = 3, COLUMN_SPREAD, COLUMNS };

FIGURE(REVERSAL, "time-reversal",
       "Four means over Monte Carlo's sweeps that change sign with the direction of time, each in "
       "units of its standard error. With detailed balance they scatter about zero by about 1.",
       "1 to 3: drift along x, y and z; 4: skew", "mean / standard error", .x_range = {0.5, 4.5});

/* Of the configuration that was last seen. */
typedef struct {
    uint64_t seen;
    double overlaps;
    vec positions[];
} memory;

/* The drift takes the sine of each displacement, which crossing the box does not change. */
static shsd_status sample_changes(observer *o, const world *w, shsd_error *error)
{
    memory *last = o->self;
    double overlaps = 0;
    TRY(count_overlaps(w, &overlaps, error));
    for (size_t i = 0; i < w->count; i++) {
        vec moved = vec_sub(w->particles[i].position, last->positions[i]);
        for (int axis = 0; axis < 3 && last->seen; axis++)
            o->row[COLUMN_DRIFT + axis] +=
                sin(2 * M_PI * moved.at[axis] / w->box.side.at[axis]) / (double)w->count;
        last->positions[i] = w->particles[i].position;
    }
    double change = last->seen++ ? overlaps - last->overlaps : 0;
    o->row[COLUMN_SKEW] = change * change * change;
    o->row[COLUMN_SPREAD] = fabs(o->row[COLUMN_SKEW]);
    last->overlaps = overlaps;
    return SHSD_OK;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    o->width = COLUMNS;
    return observer_allocate(o, sizeof(memory) + w->count * sizeof(vec)) ? SHSD_OK
                                                                         : OUT_OF_MEMORY(error);
}

static const observer_type changes_probe = {
    .name = "changes", .create = create, .sample = sample_changes};

/* Two particles have the partition function V (V - 2 B2). */
static void check_pair(vcase *c)
{
    shsd_options state = {.phi = 0.03, .chi = 1, .particles = 2};
    fluid mc = sample_monte_carlo(c, (fluid_run){state, .time = lengthened(c, 1.5e6)});
    double b2 = shsd_virial_b2(virial_of(c, &state)), volume = 2 / mc.density;
    expect_equal(c, "p − 1 of two particles against B₂/(V − 2B₂)",
                 trace_shift(pressure_of(c, &mc), -1), exactly(b2 / (volume - 2 * b2)),
                 WITHIN(.resolution = sharpened(c, 0.03)));
}

static void check_reversal(vcase *c)
{
    note(c, "Monte Carlo of 60 particles at φ = χ = 1, from one sweep to the next. The drift is "
            "the mean of sin(2πΔx/L). The skew is the mean cube of the change in the number of "
            "overlapping pairs, over the mean size of that cube.");
    fluid mc = sample_monte_carlo(c, (fluid_run){{.phi = 1, .chi = 1, .particles = 60},
                                                 .time = lengthened(c, 20000),
                                                 .chains = 1, /* each tunes its own step */
                                                 .probes = {&changes_probe}});
    curve drift = observed_bins(c, &mc, &changes_probe, COLUMN_DRIFT, 3, "axis", 1);
    expect_curve(c, "drift of the particles", drift, curve_level(c, drift, 0),
                 WITHIN(.resolution = sharpened(c, 0.003), .floor = 1));
    trace skew = trace_ratio(observed(c, &mc, &changes_probe, COLUMN_SKEW),
                             observed(c, &mc, &changes_probe, COLUMN_SPREAD));
    expect_equal(c, "skew of the changes in the overlaps", skew, exactly(0),
                 WITHIN(.resolution = sharpened(c, 0.1), .floor = 1));

    for (size_t axis = 0; axis < drift.count; axis++)
        draw_point(c, &REVERSAL, POINTS("drift of the particles", 1), (double)axis + 1,
                   standard_errors_off(drift.y[axis], exactly(0)));
    draw_point(c, &REVERSAL, POINTS("skew of the changes in the overlaps", 2), 4,
               standard_errors_off(skew, exactly(0)));
    draw_level(c, &REVERSAL, DASHED("detailed balance", 0), 0, 0.5, 4.5);
}

CASE(structure_detailed_balance, "structure/detailed-balance",
     "The Monte Carlo that SHSD is compared with looks the same forwards and backwards, and gives "
     "two particles their exact pressure.")
{
    check_reversal(c);
    check_pair(c);
}
