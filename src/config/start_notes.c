#include "config/start_notes.h"

#include "base/status.h"
#include "config/file_bonds.h"
#include "config/file_species.h"

/* Between its rebuildings of the neighbour lists, LAMMPS lets atoms stray out of the box. */
static const double STRAY = 1.25;

static void widen(extent *e, double x, bool first)
{
    e->least = first ? x : fmin(e->least, x);
    e->most = first ? x : fmax(e->most, x);
}

void contents_add(frame_contents *c, const frame_row *row)
{
    bool first = (row->bead ? c->beads++ : c->particles++) == 0;
    widen(row->bead ? &c->bead_radius : &c->radius, row->radius, first);
    if (row->bead) {
        widen(&c->bead_mass, row->mass, first);
        return;
    }
    atom_types_find(&c->types, row->species, row->label, row->mass);
    for (int axis = 0; axis < 3; axis++)
        widen(&c->position[axis], row->position.at[axis], first);
}

/* An extent of zeros is one that the file does not give. */
static bool differs(extent e, double x)
{
    return e.most != 0 && fmax(e.most - x, x - e.least) > 1e-3 * x;
}

static void note_radii(const frame_contents *c, double length, note_list *notes)
{
    if (differs(c->radius, length / 2))
        explain(notes_new(notes),
                "the start's radii, from %g to %g, are not used: the potential gives the size",
                c->radius.least, c->radius.most);
}

static void note_units(const shsd_options *options, const declared_units *units, note_list *notes)
{
    if (start_units(options).length != 1)
        explain(
            notes_new(notes),
            "the start's lengths are divided by --table-length %g; if they are in D already, as "
            "in the frames that shsd writes, add --table-units-of table",
            options->table_length);
    else if (*units->length && !start_units(options).has_length)
        explain(
            notes_new(notes),
            "the start gives lengths in %s, which are taken as D; --table-length gives D in them",
            units->length);
}

/* With no box in the file, a wider spread is the only sign that --box is wrong. */
static void note_box(const frame_heading *h, const frame_contents *c, double length, const box *b,
                     note_list *notes)
{
    bool boxed = h->side.x > 0;
    for (int axis = 0; axis < 3; axis++) {
        double spread = (c->position[axis].most - c->position[axis].least) / length;
        if (!h->columns.unwrapped && spread > b->side.at[axis] * (boxed ? STRAY : 1))
            explain(notes_new(notes),
                    "the start spreads over %g along %c, and is folded into a box of %g%s", spread,
                    'x' + axis, b->side.at[axis], boxed ? "" : ": check --box");
        if (boxed && box_is_periodic(b, axis) && !h->periodic[axis])
            explain(notes_new(notes),
                    "the start's box is closed along %c, but this run's is periodic", 'x' + axis);
    }
}

void note_start(const shsd_options *options, const frame *f, const frame_contents *c,
                const world *w, note_list *notes)
{
    frame_file_notes(&f->file, notes);
    atom_types types = c->types;
    atom_types_sort(&types, NULL, 0);
    note_file_species(options, &types, w, "the start", notes);
    note_file_bonds(options, f, w, notes);
    note_radii(c, start_units(options).length, notes);
    note_units(options, &f->file.heading.units, notes);
    note_box(&f->file.heading, c, start_units(options).length, &w->box, notes);
    if (isfinite(f->file.heading.obstacle_volume) && !w->flow.solids)
        explain(notes_new(notes),
                "the start is from among obstacles, but this run has none: the fluid will spread "
                "into their place, at a lower phi; --obstacle would keep them");
    if (f->beads > 0 && !w->beads.count)
        explain(notes_new(notes), "the start's beads are left out; --bead-radius would keep them");
    else if (f->beads > 0 &&
             (differs(c->bead_mass, w->beads.mass * c->unit_of_mass) ||
              differs(c->bead_radius, w->beads.radius * start_units(options).length)))
        explain(notes_new(notes),
                "the start's beads had another mass or radius; here they have --bead-mass %g and "
                "--bead-radius %g",
                w->beads.mass, w->beads.radius);
}
