/* A coefficient is a measured flux over a measured gradient, away from the walls. So slip and the
 * jump in temperature do not enter, and layers and heating only change the state at which it holds.
 */
#include "measure/channel.h"

#include <stdlib.h>

#include "base/status.h"
#include "measure/slab.h"
#include "model/time_scales.h"

/* What is left out at each wall: its layers, and its Knudsen layer, but at most a quarter. */
static const double MARGIN_RANGES = 3, MARGIN_PATHS = 3, FEWEST_MARGIN_PATHS = 2;
enum { FEWEST_SLABS = 3 };

static const double MOST_WEISSENBERG = 0.1;  /* a gas thins by three times its square */
static const double MOST_LOG_CONTRAST = 0.7; /* of n or kT across the middle: a factor of two */
static const double MOST_COMPOSITION_RANGE = 0.25;
static const double MOST_RELATIVE_ERROR = 0.2; /* beyond it a ratio is far from normal */

/* A change between the halves of a run counts if it is this large, in thermal speeds or in kT, and
 * if its chi-square, of 8 degrees of freedom, has a chance of under 1e-5. */
static const double LEAST_CHANGE = 0.02, MOST_CHI_SQUARE = 38;

channel channel_of_world(const world *w)
{
    const surface *lower = &w->flow.walls[LOWER_WALL], *upper = &w->flow.walls[UPPER_WALL];
    species_set species = w->species;
    species.laws = NULL, species.of = NULL;
    if (!flow_has_walls(&w->flow) || w->flow.solids) /* these would take a part of the flux */
        return (channel){.species = species};
    double speed = sqrt(8 * w->temperature / (M_PI * species_mean_mass(&species)));
    int gripping = (lower->kind != SURFACE_SPECULAR) + (upper->kind != SURFACE_SPECULAR);
    bool pushed = w->flow.force.x != 0 || w->flow.force.z != 0;
    bool sliding = !vec_is_zero(vec_sub(lower->velocity, upper->velocity));
    return (channel){.sheared = (pushed && gripping > 0) || (sliding && gripping == WALLS),
                     .heated = lower->kind == SURFACE_THERMAL && upper->kind == SURFACE_THERMAL &&
                               lower->temperature != upper->temperature,
                     .runs_away = flow_runs_away(&w->flow),
                     .has_beads = w->beads.count > 0,
                     .species = species,
                     .width = w->box.side.y,
                     .area = w->box.side.x * w->box.side.z,
                     .range = w->law.range,
                     .free_path = speed / rough_collision_rate(w),
                     .relaxation_time = settling_time(w, false) / 4};
}

/* flux = -coefficient d(field)/dy, for each component. */
typedef struct {
    const char *name;
    int components, fluxes[2], fields[2];
} transport_law;

static const transport_law NEWTON = {
    "shear_viscosity", 2, {FIELD_FLUX, FIELD_FLUX + 2}, {FIELD_VELOCITY, FIELD_VELOCITY + 2}};
static const transport_law FOURIER = {
    "thermal_conductivity", 1, {FIELD_FLUX + HEAT}, {FIELD_TEMPERATURE}};

typedef struct {
    const transport_law *law;
    const series *moments;
    const species_set *species;
    size_t first, count; /* of the slabs */
    double slab_width;
    double (*fields)[FIELDS]; /* room for theirs */
} middle;

/* Sums over the planes between slabs. */
typedef struct {
    double flux, gradient;                /* each times the weight */
    double squares;                       /* of the weights */
    double log_density, log_kt, pressure; /* each times the squared weight */
} plane_sums;

static double on_plane(const middle *m, size_t plane, int field)
{
    return (m->fields[plane][field] + m->fields[plane + 1][field]) / 2;
}

/* The random flux is white in y, so the fit of least variance weights each plane by its mean flux.
 * The balance of momentum or of energy makes that a straight line, or nearly. */
static void add_component(const middle *m, int flux, int field, plane_sums *sums)
{
    double planes = (double)m->count - 1, centre = (planes - 1) / 2, mean = 0, slope = 0;
    for (size_t p = 0; p + 1 < m->count; p++) {
        mean += on_plane(m, p, flux) / planes;
        slope +=
            on_plane(m, p, flux) * ((double)p - centre) * 12 / (planes * (planes * planes - 1));
    }
    for (size_t p = 0; p + 1 < m->count; p++) {
        double weight = mean + slope * ((double)p - centre), square = weight * weight;
        double step = m->fields[p + 1][field] - m->fields[p][field];
        sums->flux += weight * on_plane(m, p, flux);
        sums->gradient += weight * step / m->slab_width;
        sums->squares += square;
        sums->log_density += square * log(on_plane(m, p, FIELD_DENSITY));
        sums->log_kt += square * log(on_plane(m, p, FIELD_TEMPERATURE));
        sums->pressure += square * on_plane(m, p, FIELD_FLUX + 1);
    }
}

static plane_sums sum_planes(const double *means, const middle *m)
{
    plane_sums sums = {0};
    for (size_t k = 0; k < m->count; k++)
        slab_fields(m->species, means + (m->first + k) * slab_columns(m->species), m->fields[k]);
    for (int k = 0; k < m->law->components; k++)
        add_component(m, m->law->fluxes[k], m->law->fields[k], &sums);
    return sums;
}

static double coefficient(const double *means, const void *m)
{
    plane_sums sums = sum_planes(means, m);
    return -sums.flux / sums.gradient;
}

/* A coefficient is nearly a power of n and of kT, so it holds at their geometric means. */
static double density(const double *means, const void *m)
{
    plane_sums sums = sum_planes(means, m);
    return exp(sums.log_density / sums.squares);
}

static double temperature(const double *means, const void *m)
{
    plane_sums sums = sum_planes(means, m);
    return exp(sums.log_kt / sums.squares);
}

static double log_contrast(const middle *m, int field)
{
    double least = INFINITY, most = 0;
    for (size_t k = 0; k < m->count; k++) {
        least = fmin(least, m->fields[k][field]);
        most = fmax(most, m->fields[k][field]);
    }
    return log(most / least);
}

/* Of the share of any species, between its least and its most. */
static double composition_range(const middle *m, const double *means)
{
    double widest = 0;
    for (size_t a = 0; a < m->species->count; a++) {
        double least = 1, most = 0;
        for (size_t k = m->first; k < m->first + m->count; k++) {
            const double *slab = means + k * slab_columns(m->species);
            least = fmin(least, slab[MOMENTS + a] / slab[MOMENT_NUMBER]);
            most = fmax(most, slab[MOMENTS + a] / slab[MOMENT_NUMBER]);
        }
        widest = fmax(widest, most - least);
    }
    return widest;
}

static void note_strong_drive(const middle *m, const double *means, note_list *notes)
{
    plane_sums sums = sum_planes(means, m);
    double weissenberg = sqrt(sums.squares / (double)(m->count - 1)) * sums.squares / sums.pressure;
    double contrast = fmax(log_contrast(m, FIELD_DENSITY), log_contrast(m, FIELD_TEMPERATURE));
    if (m->law == &NEWTON && weissenberg > MOST_WEISSENBERG)
        explain(notes_new(notes),
                "shear_viscosity may be thinned by the shear: the stress is %.2g of the pressure, "
                "and should be under %g; drive the channel more gently",
                weissenberg, MOST_WEISSENBERG);
    if (contrast > MOST_LOG_CONTRAST)
        explain(notes_new(notes),
                "%s is a mean over states that differ by a factor of %.2g in density or kT; drive "
                "the channel more gently",
                m->law->name, exp(contrast));
    if (composition_range(m, means) > MOST_COMPOSITION_RANGE)
        explain(notes_new(notes),
                "%s is a mean over compositions that differ by %.2g in the share of a species",
                m->law->name, composition_range(m, means));
}

static void report_law(const middle *m, const double *means, shsd_results *results)
{
    const char *name = m->law->name;
    series_quantity q = {m->moments, .f = coefficient, .context = m};
    shsd_estimate *found = results_number(results, q, "%s", name);
    bool resolved = found->error <= MOST_RELATIVE_ERROR * found->value;
    found->reliable &= resolved;
    q.f = density;
    results_number(results, q, "%s_density", name);
    q.f = temperature;
    results_number(results, q, "%s_kt", name);
    if (resolved)
        note_strong_drive(m, means, &results->notes);
    else
        explain(notes_new(&results->notes),
                "%s is lost in the thermal noise: drive the channel harder, or run for longer",
                name);
}

/* Of the lower or the upper side of the middle, in the earlier or the later half of the run. The
 * velocity is times the root of the mean mass. */
static void fields_of_part(const middle *m, size_t side, size_t half, double fields[FIELDS])
{
    const series *s = m->moments;
    size_t batches = s->rows / s->batch_length / 2, slabs = m->count / 2;
    size_t columns = slab_columns(m->species);
    double moments[MOMENTS + MOST_SPECIES] = {0},
                             terms = (double)(batches * s->batch_length * slabs);
    for (size_t b = half * batches; b < (half + 1) * batches; b++) {
        const double *row = s->sums + b * s->width + (m->first + side * slabs) * columns;
        for (size_t k = 0; k < slabs * columns; k++)
            moments[k % columns] += row[k] / terms;
    }
    slab_fields(m->species, moments, fields);
    for (int k = FIELD_VELOCITY; k < FIELD_TEMPERATURE; k++)
        fields[k] *= sqrt(slab_mass(m->species, moments) / moments[MOMENT_NUMBER]);
}

/* An error bar cannot tell, since a drift inflates it. So the change is held against the thermal
 * fluctuations of that much fluid, which average out no more slowly than the slowest mode. */
static bool is_changing(const channel *ch, const middle *m, double time)
{
    double squares = 0, particles = 0; /* of a side */
    for (size_t side = 0; side < 2; side++) {
        double before[FIELDS], after[FIELDS];
        fields_of_part(m, side, 0, before);
        fields_of_part(m, side, 1, after);
        double kt = after[FIELD_TEMPERATURE];
        squares += 1.5 * pow(log(kt / before[FIELD_TEMPERATURE]), 2);
        for (int k = FIELD_VELOCITY; k < FIELD_TEMPERATURE; k++)
            squares += pow(after[k] - before[k], 2) / kt;
        particles += after[FIELD_DENSITY] * ch->area * m->slab_width * (double)m->count / 4;
    }
    double variance = 2 * fmin(1, 4 * ch->relaxation_time / time) / particles;
    return squares > 2 * LEAST_CHANGE * LEAST_CHANGE && squares > MOST_CHI_SQUARE * variance;
}

static void note_geometry(const channel *ch, note_list *notes)
{
    if (ch->has_beads)
        explain(notes_new(notes),
                "the channel's transport coefficient leaves out what the beads carry, so it is "
                "neither the fluid's nor the suspension's: measure it without beads");
    if (ch->width < 4 * MARGIN_RANGES * ch->range)
        explain(notes_new(notes),
                "the channel is too narrow for a transport coefficient of the bulk: the layers at "
                "its walls reach the middle unless it is %g wide or more",
                4 * MARGIN_RANGES * ch->range);
    if (ch->width < 4 * FEWEST_MARGIN_PATHS * ch->free_path)
        explain(notes_new(notes),
                "the gas is too rarefied for a transport coefficient of the bulk: the mean free "
                "path is about %.2g of the channel's width, and should be under %g",
                ch->free_path / ch->width, 1 / (4 * FEWEST_MARGIN_PATHS));
}

static void report_middle(const channel *ch, middle m, double *means, double time,
                          shsd_results *results)
{
    for (size_t column = 0; column < m.moments->width; column++)
        means[column] = series_mean(m.moments, column);
    const transport_law *laws[] = {ch->sheared ? &NEWTON : NULL, ch->heated ? &FOURIER : NULL};
    for (size_t k = 0; k < 2; k++)
        if ((m.law = laws[k]))
            report_law(&m, means, results);
    note_geometry(ch, &results->notes);
    if (ch->runs_away || is_changing(ch, &m, time))
        explain(notes_new(&results->notes),
                "the channel is not steady, so its transport coefficient is a mean over changing "
                "states: %s",
                ch->runs_away ? "give it a thermal wall" : "warm it up for longer");
}

void channel_report(const channel *ch, const series *moments, double row_time,
                    shsd_results *results)
{
    if (!channel_is_driven(*ch))
        return;
    size_t slabs = moments->width / slab_columns(&ch->species);
    double margin =
        fmin(fmax(MARGIN_RANGES * ch->range, MARGIN_PATHS * ch->free_path), ch->width / 4);
    middle m = {
        .moments = moments, .species = &ch->species, .slab_width = ch->width / (double)slabs};
    m.first = (size_t)ceil(margin / m.slab_width - 1e-9);
    if (slabs < 2 * m.first + FEWEST_SLABS) {
        explain(notes_new(&results->notes),
                "%zu slabs leave too few in the middle of the channel for a transport coefficient: "
                "8 are enough",
                slabs);
        return;
    }
    m.count = slabs - 2 * m.first;
    m.fields = calloc(m.count, sizeof *m.fields);
    double *means = calloc(moments->width, sizeof *means);
    results->failed |= !m.fields || !means;
    if (m.fields && means)
        report_middle(ch, m, means, row_time * (double)moments->rows, results);
    free(m.fields);
    free(means);
}
