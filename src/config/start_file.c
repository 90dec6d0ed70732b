#include "config/start_file.h"

#include <stdlib.h>

#include "base/status.h"
#include "config/chains.h"
#include "config/file_bonds.h"
#include "config/file_molecules.h"
#include "config/file_species.h"
#include "config/start_notes.h"
#include "config/start_velocities.h"
#include "model/hard_start.h"
#include "model/molecules.h"

/* How far a number that a person types, or a file rounds, may be from the true one. */
static const double SIDE_MISFIT = 1e-4, DENSITY_MISFIT = 1e-3;

static const double FURTHEST = 1e9; /* from the box, in its sides */

/* How deep hard cores may overlap by rounding: to three decimals, or in a large box to LAMMPS's six
 * digits; but never by more than the last. */
static const double ROUNDED_DECIMALS = 2e-3, ROUNDED_DIGITS = 2e-5, DEEPEST_ROUNDING = 2e-2;

static vec in_diameters(const shsd_options *options, vec v)
{
    double length = start_units(options).length;
    return vec_of(v.x / length, v.y / length, v.z / length);
}

static shsd_status settle_box(const shsd_options *options, const frame *f, vec *side,
                              shsd_error *error)
{
    vec asked = options->box, given = in_diameters(options, f->file.heading.side);
    if (given.x == 0 && asked.x == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has no box: give it with --box L or LX,LY,LZ",
                    f->file.in.path);
    *side = given.x > 0 ? given : asked;
    for (int axis = 0; asked.x > 0 && axis < 3; axis++)
        if (fabs(asked.at[axis] - side->at[axis]) > SIDE_MISFIT * asked.at[axis])
            return FAIL(error, SHSD_BAD_INPUT, "%.300s has a box of %g,%g,%g: leave out --box",
                        f->file.in.path, given.x, given.y, given.z);
    return SHSD_OK;
}

/* Beads keep the fluid out of some part of their volume. */
static bool density_fits(double density, const world *w, double bead_volume)
{
    double count = (double)w->count, slack = fmax(0.5, DENSITY_MISFIT * count);
    double excess = density * box_volume(&w->box) - count;
    return excess >= -slack && excess <= slack + density * bead_volume;
}

static shsd_status take_size(const shsd_options *options, double density, const frame *f, world *w,
                             shsd_error *error)
{
    vec side;
    TRY(settle_box(options, f, &side, error));
    w->box = box_periodic(side);
    w->count = f->particles;
    if (w->count < 2)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s ends with a frame of N = %zu; it must be 2 or more", f->file.in.path,
                    w->count);
    if (options->particles && options->particles != w->count)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has %zu particles: leave out --particles",
                    f->file.in.path, w->count);
    if (density > 0 && !*options->obstacle && /* whose volume is known only later */
        !density_fits(density, w, (double)f->beads * sphere_volume(options->bead_radius)))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s has phi = %.6g and a density of %.6g: leave out --%s", f->file.in.path,
                    world_density(w) * M_PI / 6, world_density(w),
                    options->phi > 0 ? "phi" : "density");
    return SHSD_OK;
}

typedef struct {
    atom_types types;
    uint8_t *indices;
} census;

static shsd_status count_row(void *context, const frame *f, const frame_row *row, uint32_t number,
                             shsd_error *error)
{
    (void)f, (void)error;
    census *c = context;
    if (!row->bead)
        c->indices[number] = atom_types_find(&c->types, row->species, row->label, row->mass);
    return SHSD_OK;
}

static shsd_status take_species(const shsd_options *options, frame *f, world *w, shsd_error *error)
{
    census c = {.indices = calloc(w->count, 1)};
    shsd_status status = c.indices ? frame_read(f, count_row, &c, error) : OUT_OF_MEMORY(error);
    if (status != SHSD_OK) {
        free(c.indices);
        return status;
    }
    atom_types_sort(&c.types, c.indices, w->count);
    return species_from_file(options, &c.types, c.indices, w, error);
}

shsd_status plan_from_frame(const shsd_options *options, double density, world *w,
                            shsd_error *error)
{
    frame f;
    TRY(frame_open(&f, options->start, error));
    shsd_status status = take_size(options, density, &f, w, error);
    if (status == SHSD_OK)
        status = bonds_from_file(options, &f, &w->bonds, error);
    if (status == SHSD_OK)
        status = take_species(options, &f, w, error);
    frame_close(&f);
    return status;
}

/* Along an axis that is periodic in the file, a particle is wrapped in between the walls. */
static shsd_status bring_into_box(const frame *f, const box *b, particle *p, shsd_error *error)
{
    box wrapping = box_periodic(b->side);
    for (int axis = 0; axis < 3; axis++) {
        double x = p->position.at[axis], side = b->side.at[axis];
        if (!(fabs(x) <= FURTHEST * side))
            return BAD_LINE(&f->file.in, error, "%c can be at most %g times the box's side",
                            'x' + axis, FURTHEST);
        if (box_is_periodic(b, axis) || f->file.heading.periodic[axis])
            continue;
        if (x < 0 || x > side)
            return BAD_LINE(&f->file.in, error, "the particle is %g beyond a wall",
                            fmax(-x, x - side));
        p->position.at[axis] = fmin(x, nextafter(side, 0));
    }
    box_wrap(&wrapping, p);
    for (int axis = 0; axis < 3; axis++)
        if (!box_is_periodic(b, axis))
            p->image[axis] = 0;
    return SHSD_OK;
}

typedef struct {
    const shsd_options *options;
    world *w;
    frame_contents contents;
    particle *bonded; /* every rank keeps those of the ids that bonds reach, until they are whole */
    double *mol;      /* by id, if the file has that column */
} reading;

/* Velocities are converted only if kT is given. A bead's have the unit of the particle before it.
 */
static double thermal_speed(const reading *r)
{
    file_units units = start_units(r->options);
    double mass = r->contents.unit_of_mass;
    return units.has_kt ? sqrt(units.kt / (mass > 0 ? mass : 1)) : 1;
}

static shsd_status take_row(void *context, const frame *f, const frame_row *row, uint32_t number,
                            shsd_error *error)
{
    reading *r = context;
    world *w = r->w;
    contents_add(&r->contents, row);
    if (!row->bead)
        r->contents.unit_of_mass = row->mass / mass_of(w, &(particle){.id = number});
    if (!row->bead && r->mol)
        r->mol[number] = row->molecule;
    particle p = {.position = in_diameters(r->options, row->position),
                  .velocity = vec_scale(1 / thermal_speed(r), row->velocity),
                  .id = number};
    if (!(vec_norm(p.velocity) <= FASTEST_IN_FILE))
        return BAD_LINE(&f->file.in, error, "a velocity can be at most %g", FASTEST_IN_FILE);
    for (int axis = 0; axis < 3; axis++)
        p.image[axis] = (uint32_t)row->image[axis];
    TRY(bring_into_box(f, &w->box, &p, error));
    if (!row->bead && number < w->bonds.at.count) {
        r->bonded[number] = p;
        return SHSD_OK;
    }
    if (!row->bead)
        return world_offer(w, &p, error);
    if (w->beads.held)
        p.velocity = vec_of(0, 0, 0);
    if (w->beads.count)
        w->beads.each[number] = p;
    return SHSD_OK;
}

static shsd_status refuse_overlap(frame *f, overlap o, shsd_error *error)
{
    size_t line[2];
    int64_t id[2];
    for (int k = 0; k < 2; k++)
        TRY(frame_locate(f, o.id[k], &line[k], &id[k], error));
    shsd_error ids = {""};
    if (id[0] >= 0)
        explain(&ids, ", with ids %jd and %jd,", (intmax_t)id[0], (intmax_t)id[1]);
    return FAIL(error, SHSD_BAD_INPUT,
                "%.200s: hard cores (--chi above 10000, or a table as steep) cannot start "
                "overlapping, but the particles on lines %zu and %zu%s are %.6g apart",
                f->file.in.path, line[0], line[1], ids.message, o.distance);
}

static shsd_status mend_overlaps(frame *f, world *w, note_list *notes, shsd_error *error)
{
    double rounding = fmax(ROUNDED_DECIMALS, ROUNDED_DIGITS * box_longest_side(&w->box));
    overlap deep, slight, left;
    TRY(find_overlap(w, 0, &slight, error));
    if (!slight.found)
        return SHSD_OK;
    TRY(find_overlap(w, fmin(rounding, DEEPEST_ROUNDING), &deep, error));
    if (deep.found)
        return refuse_overlap(f, deep, error);
    TRY(part_touching(w, error));
    TRY(find_overlap(w, 0, &left, error));
    if (left.found)
        return advise(refuse_overlap(f, slight, error), error, "there is no room to part them");
    explain(notes_new(notes),
            "hard cores in the start overlap by no more than rounding explains, such as two that "
            "are %.9g apart; they are moved apart",
            slight.distance);
    return SHSD_OK;
}

/* Positions that all lie in the box, with no image flags, say nothing about crossings. */
static bool states_images(const frame *f, const particle *by_id, size_t count)
{
    const frame_columns *c = &f->file.heading.columns;
    bool stated = c->unwrapped || c->image[0] != NO_COLUMN;
    for (const particle *p = by_id; !stated && p < by_id + count; p++)
        stated = p->image[0] || p->image[1] || p->image[2];
    return stated;
}

static shsd_status read_particles(frame *f, reading *r, note_list *notes, shsd_error *error)
{
    world *w = r->w;
    size_t bonded = w->bonds.at.count;
    TRY(frame_read(f, take_row, r, error));
    TRY(check_file_molecules(r->options, r->mol, w, "the start", notes, error));
    note_start(r->options, f, &r->contents, w, notes);
    molecules_make_whole(&w->bonds, &w->box, r->bonded, states_images(f, r->bonded, bonded));
    note_strained_bond(w, r->bonded, notes);
    for (size_t id = 0; id < bonded; id++)
        TRY(world_offer(w, &r->bonded[id], error));
    return SHSD_OK;
}

static shsd_status take_rows(const shsd_options *options, frame *f, world *w, note_list *notes,
                             shsd_error *error)
{
    const char *path = f->file.in.path;
    if (f->particles != w->count)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s changed while it was being read", path);
    if (w->beads.count && f->beads > 0 && f->beads != w->beads.count)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has another number of beads: give --beads %zu",
                    path, f->beads);
    reading r = {.options = options, .w = w, .bonded = particles_create(w->bonds.at.count)};
    bool has_mol = f->file.heading.columns.molecule != NO_COLUMN;
    r.mol = has_mol ? calloc(w->count, sizeof *r.mol) : NULL;
    shsd_status status = r.bonded && (r.mol || !has_mol) ? read_particles(f, &r, notes, error)
                                                         : OUT_OF_MEMORY(error);
    free(r.mol);
    free(r.bonded);
    TRY(status);
    return has_hard_core(w) ? mend_overlaps(f, w, notes, error) : SHSD_OK;
}

shsd_status populate_from_frame(const shsd_options *options, world *w, bool *has_beads,
                                note_list *notes, shsd_error *error)
{
    frame f;
    world_clear(w);
    shsd_status status = frame_open(&f, options->start, error);
    if (status == SHSD_OK) {
        status = take_rows(options, &f, w, notes, error);
        *has_beads = f.beads > 0;
        frame_close(&f);
    }
    TRY(team_agree(w->team, status, error));
    if (options->keep_start)
        return keep_start_velocities(options, w, *has_beads, error);
    settle_velocities(options, w, *has_beads, options->positions_only ? NULL : notes);
    return SHSD_OK;
}
