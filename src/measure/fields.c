/* A series has too many batches to keep for every cell of a grid, so this observer keeps a few of
 * its own. Its series has a row for each step, and only counts them. */
#include "measure/fields.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "engine/stream.h"
#include "measure/fluid_share.h"

enum { WINDOW, GRID }; /* settings */

/* For one mean, neighbours merge when all are full. Windows need two: the last that has ended, and
 * the one under way. */
enum { BATCHES = 16, ENDED = 0, UNDER_WAY = 1, WINDOW_BATCHES = 2 };

enum { MOST_ARRAYS = 1 + 2 * (3 + MOST_SPECIES) };

static const double USUAL_PACE = 0.2; /* at kT = 1; about the time in which a velocity is lost */

/* Between neighbouring batches. At this the errors are a fifth too small. */
static const double MOST_CORRELATION = 0.2;

typedef struct {
    field_grid grid;
    uint64_t window;
    size_t width, batch_size; /* the sums of a cell, and of all cells */
    double least_mass;
    bool has_beads;
    field_array arrays[MOST_ARRAYS];
    size_t array_count;
    const struct solids *solids;
    double *fluid_shares;
    bool shares_known; /* they can take seconds, so they wait until they are read */
    exact_sum *sample;
    double *batches;
} fields;

/* ---- Opening ---- */

static shsd_status choose_grid(observer *o, const world *w, field_grid *grid, shsd_error *error)
{
    double count = 1;
    for (int axis = 0; axis < 3; axis++) {
        double cells = observer_setting(o, GRID + axis, fmax(1, round(w->box.side.at[axis])));
        if (cells != floor(cells))
            return REFUSE_SETTING(o, GRID, error, "takes whole numbers of cells, not %g", cells);
        count *= cells;
    }
    const double *cells = o->plan.values + GRID;
    if (count > MOST_FIELD_CELLS)
        return REFUSE_SETTING(o, GRID, error,
                              "%g,%g,%g has %.0f cells, and the limit is %d: take fewer, or one "
                              "along an axis on which nothing depends",
                              cells[0], cells[1], cells[2], count, MOST_FIELD_CELLS);
    grid->count = (size_t)count;
    for (int axis = 0; axis < 3; axis++) {
        grid->cells[axis] = (size_t)cells[axis];
        grid->spacing.at[axis] = w->box.side.at[axis] / cells[axis];
    }
    return SHSD_OK;
}

uint64_t fields_steps_within(double time, double dt)
{
    return (uint64_t)fmin(fmax(0, time / dt * (1 + 1e-12)), 0x1p62);
}

static shsd_status choose_window(observer *o, uint64_t *steps, shsd_error *error)
{
    double time = o->plan.values[WINDOW], dt = o->plan.source.dt;
    *steps = fields_steps_within(time, dt);
    if (time != 0 && *steps == 0)
        return REFUSE_SETTING(o, WINDOW, error, "%g is less than one step, which is %g", time, dt);
    return SHSD_OK;
}

static void list_array(fields *f, const char *name, const char *species, cell_quantity quantity)
{
    bool has_error = !f->window && quantity != CELL_FLUID_SHARE;
    for (int is_error = 0; is_error <= has_error; is_error++) {
        field_array *a = &f->arrays[f->array_count++];
        *a = (field_array){"", quantity == CELL_VELOCITY ? 3 : 1, quantity, is_error};
        snprintf(a->name, sizeof a->name, "%s%s%s", name, species, is_error ? "_error" : "");
    }
}

static void list_arrays(fields *f, const species_set *species)
{
    list_array(f, "density", "", CELL_DENSITY);
    list_array(f, "velocity", "", CELL_VELOCITY);
    list_array(f, "temperature", "", CELL_TEMPERATURE);
    for (unsigned s = 0; species->count > 1 && s < species->count; s++)
        list_array(f, "fraction_", species->name[s], CELL_FRACTION + s);
    list_array(f, "fluid_share", "", CELL_FLUID_SHARE);
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    fields *f = observer_allocate(o, sizeof *f);
    if (!f)
        return OUT_OF_MEMORY(error);
    TRY(choose_grid(o, w, &f->grid, error));
    TRY(choose_window(o, &f->window, error));
    observer_pace(o, w, USUAL_PACE);
    o->width = o->interval = 1;
    f->width = CELL_MEMBERS + w->species.count;
    f->batch_size = f->width * f->grid.count;
    f->least_mass = species_least_mass(&w->species);
    f->has_beads = w->beads.count > 0;
    f->solids = w->flow.solids;
    list_arrays(f, &w->species);

    size_t sums = (f->window ? WINDOW_BATCHES : BATCHES) * f->batch_size;
    f->batches = calloc(sums, sizeof *f->batches);
    f->sample = calloc(f->batch_size, sizeof *f->sample);
    f->fluid_shares = calloc(f->grid.count, sizeof *f->fluid_shares);
    if (!f->batches || !f->sample || !f->fluid_shares)
        return OUT_OF_MEMORY(error);
    observer_keep(o, "batches", f->batches, sums * sizeof *f->batches);
    return SHSD_OK;
}

static void destroy(void *self)
{
    fields *f = self;
    free(f->batches);
    free(f->sample);
    free(f->fluid_shares);
}

/* ---- Sampling ---- */

/* Under steady shear the velocity is carried to the middle of the cell, so that the flow's change
 * across the cell is not taken for heat. */
static void add_particle(fields *f, const world *w, const particle *p)
{
    const field_grid *g = &f->grid;
    size_t at[3];
    for (int axis = 0; axis < 3; axis++) {
        at[axis] = (size_t)(p->position.at[axis] / g->spacing.at[axis]);
        at[axis] -= at[axis] == g->cells[axis]; /* on the upper wall, or by rounding */
    }
    vec v = p->velocity;
    v.x -= w->box.shear_rate * (p->position.y - ((double)at[1] + 0.5) * g->spacing.y);

    double mass = mass_of(w, p);
    exact_sum *sums = f->sample + f->width * (at[0] + g->cells[0] * (at[1] + g->cells[1] * at[2]));
    exact_add(&sums[CELL_NUMBER], 1);
    exact_add(&sums[CELL_MASS], mass);
    for (int axis = 0; axis < 3; axis++)
        exact_add(&sums[CELL_MOMENTUM + axis], mass * v.at[axis]);
    exact_add(&sums[CELL_TWICE_ENERGY], mass * vec_square(v));
    if (w->species.count)
        exact_add(&sums[CELL_MEMBERS + species_of(w, p)], 1);
}

/* As in the profiles, particles are seen at a random moment of their next flight. At its start a
 * fluid at rest would seem to move against the force. */
static void add_particles(fields *f, const world *w, double flight)
{
    ledger ignored = {0};
    random_stream stream = random_open(w->seed, RANDOM_PROFILES, w->step, 0);
    double moment = world_is_driven(w) ? flight * random_uniform(&stream) : 0;
    for (size_t i = 0; i < w->held; i++) {
        particle ahead = w->particles[i];
        if (moment > 0)
            stream_for(w, &ahead, moment, &ignored);
        add_particle(f, w, &ahead);
    }
}

static double *batch_at(const fields *f, size_t batch)
{
    return f->batches + batch * f->batch_size;
}

static void take_sample(const observer *o, const world *w, size_t batch)
{
    fields *f = o->self;
    memset(f->sample, 0, f->batch_size * sizeof *f->sample);
    add_particles(f, w, o->plan.source.flight);
    team_merge(w->team, f->sample, f->batch_size);
    double *sums = batch_at(f, batch);
    for (size_t first = 0; first < f->batch_size; first += f->width) {
        double moments[CELL_MEMBERS + MOST_SPECIES] = {0};
        for (size_t k = 0; k < f->width; k++)
            moments[k] = exact_value(f->sample[first + k]);
        cell_complete_sample(moments);
        for (size_t k = 0; k < f->width; k++)
            sums[first + k] += moments[k];
    }
}

static void clear_batches(fields *f, size_t from, size_t to)
{
    memset(batch_at(f, from), 0, (to - from) * f->batch_size * sizeof *f->batches);
}

/* Its samples are counted back from its last step. */
static void step_in_window(const observer *o, const world *w, uint64_t step)
{
    fields *f = o->self;
    uint64_t left = f->window - 1 - (step - 1) % f->window;
    if (left % o->stride == 0)
        take_sample(o, w, UNDER_WAY);
    if (left == 0) {
        memcpy(batch_at(f, ENDED), batch_at(f, UNDER_WAY), f->batch_size * sizeof *f->batches);
        clear_batches(f, UNDER_WAY, WINDOW_BATCHES);
    }
}

/* When there are so many samples in all. */
static uint64_t batch_length(uint64_t samples)
{
    uint64_t length = 1;
    while (samples > BATCHES * length)
        length *= 2;
    return length;
}

static void merge_neighbours(fields *f)
{
    for (size_t b = 0; b < BATCHES / 2; b++)
        for (size_t k = 0; k < f->batch_size; k++)
            batch_at(f, b)[k] = batch_at(f, 2 * b)[k] + batch_at(f, 2 * b + 1)[k];
    clear_batches(f, BATCHES / 2, BATCHES);
}

static void step_in_mean(const observer *o, const world *w, uint64_t step)
{
    if (step % o->stride != 0)
        return;
    uint64_t earlier = step / o->stride - 1, length = batch_length(earlier + 1);
    if (length > batch_length(earlier))
        merge_neighbours(o->self);
    take_sample(o, w, earlier / length);
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    (fields_window(o) ? step_in_window : step_in_mean)(o, w, o->series->rows + 1);
    return SHSD_OK;
}

/* ---- Reading ---- */

const field_grid *fields_grid(const observer *o)
{
    return &((const fields *)o->self)->grid;
}

uint64_t fields_window(const observer *o)
{
    return ((const fields *)o->self)->window;
}

const field_array *fields_array(const observer *o, size_t index)
{
    const fields *f = o->self;
    return index < f->array_count ? &f->arrays[index] : NULL;
}

const field_array *fields_array_named(const observer *o, const char *name)
{
    size_t k = 0;
    while (fields_array(o, k) && strcmp(fields_array(o, k)->name, name) != 0)
        k++;
    return fields_array(o, k);
}

field_span fields_span(const observer *o)
{
    uint64_t window = fields_window(o), steps = o->series->rows;
    uint64_t last = steps - steps % (window ? window : o->stride);
    if (last == 0)
        return (field_span){0};
    uint64_t samples = window ? (window - 1) / o->stride + 1 : last / o->stride;
    return (field_span){samples, last - (samples - 1) * o->stride, last};
}

static vec centre_of(const field_grid *g, size_t cell)
{
    vec centre;
    for (int axis = 0; axis < 3; cell /= g->cells[axis++])
        centre.at[axis] = ((double)(cell % g->cells[axis]) + 0.5) * g->spacing.at[axis];
    return centre;
}

static void find_shares(fields *f)
{
    for (size_t cell = 0; !f->shares_known && cell < f->grid.count; cell++)
        f->fluid_shares[cell] = fluid_share(f->solids, centre_of(&f->grid, cell), f->grid.spacing);
    f->shares_known = true;
}

void fields_fill(const observer *o, const field_array *array, double *values)
{
    const fields *f = o->self;
    uint64_t samples = fields_span(o).samples, length = batch_length(samples);
    vec h = f->grid.spacing;
    find_shares(o->self);
    cell_record cell = {.batches = f->window ? 1 : (samples + length - 1) / length,
                        .stride = f->batch_size,
                        .width = f->width,
                        .volume = h.x * h.y * h.z,
                        .least_mass = f->least_mass};
    for (size_t c = 0; c < f->grid.count; c++) {
        cell.first = f->batches + c * f->width;
        cell.fluid_share = f->fluid_shares[c];
        for (unsigned k = 0; k < array->components; k++)
            *values++ = (array->is_error ? cell_error : cell_value)(&cell, array->quantity + k);
    }
}

/* Von Neumann's ratio for one sum, pooled over the cells, less three times its standard error. */
static double least_correlation(const fields *f, size_t batches, size_t column)
{
    double squares = 0, steps = 0, cells = 0;
    for (size_t k = column; k < f->batch_size; k += f->width) {
        double mean = 0, own_squares = 0, own_steps = 0;
        for (size_t b = 0; b < batches; b++)
            mean += batch_at(f, b)[k] / (double)batches;
        for (size_t b = 0; b < batches; b++) {
            own_squares += pow(batch_at(f, b)[k] - mean, 2);
            own_steps += b > 0 ? pow(batch_at(f, b)[k] - batch_at(f, b - 1)[k], 2) : 0;
        }
        bool varies = own_squares > 1e-18 * mean * mean; /* and is not conserved */
        squares += varies ? own_squares : 0;
        steps += varies ? own_steps : 0;
        cells += varies;
    }
    return cells > 0 ? 1 - steps / (2 * squares) - 3 / sqrt(cells * (double)batches) : 0;
}

static bool errors_are_doubtful(const observer *o)
{
    const fields *f = o->self;
    uint64_t samples = fields_span(o).samples, full = samples / batch_length(samples);
    bool doubtful = samples < BATCHES;
    for (size_t column = CELL_NUMBER; column < f->width && !doubtful; column++)
        doubtful = least_correlation(f, full, column) > MOST_CORRELATION;
    return doubtful;
}

static void report(const observer *o, shsd_results *results)
{
    const fields *f = o->self;
    if (f->has_beads)
        explain(notes_new(&results->notes),
                "the fields count the room that beads take as fluid, so the density is low there");
    if (fields_span(o).samples == 0)
        explain(notes_new(&results->notes), "the fields have no values yet: the run is too short");
    else if (!f->window && errors_are_doubtful(o))
        explain(notes_new(&results->notes),
                "the errors of the fields are too small: the run is short for them, or the flow "
                "is not steady");
}

const observer_type fields_observer = {.name = "fields",
                                       .settings = {"window", "grid"},
                                       .list_setting = "grid",
                                       .create = create,
                                       .sample = sample,
                                       .report = report,
                                       .destroy = destroy};
