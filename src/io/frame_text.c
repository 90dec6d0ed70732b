#include "io/frame_text.h"

#include <inttypes.h>
#include <stdio.h>

#include "io/number.h"
#include "model/species.h"

typedef struct {
    char text[3 * sizeof(numeral)];
} triple;

static triple components(vec v)
{
    triple t;
    snprintf(t.text, sizeof t.text, "%s %s %s", format_in_full(v.x).text, format_in_full(v.y).text,
             format_in_full(v.z).text);
    return t;
}

/* What both formats end a row with. The images come last, so that a file that is cut short within
 * its last number still has every digit of the state. */
static triple ending(const frame_label *f, const frame_body *b)
{
    triple t;
    const uint32_t *image = b->state.image;
    int used = f->beads ? snprintf(t.text, sizeof t.text, "%d %s ", b->bead,
                                   format_in_full(b->radius).text)
                        : 0;
    snprintf(t.text + used, sizeof t.text - used, "%" PRId32 " %" PRId32 " %" PRId32,
             (int32_t)image[0], (int32_t)image[1], (int32_t)image[2]);
    return t;
}

/* Between the velocities, or the id, and the ending. */
static triple identity(const frame_label *f, const frame_body *b)
{
    triple t;
    int used =
        snprintf(t.text, sizeof t.text, "%s%s", f->species ? b->name : "", f->species ? " " : "");
    if (f->molecules)
        snprintf(t.text + used, sizeof t.text - used, "%" PRIu32 " ", b->molecule);
    return t;
}

static int xyz_heading(const frame_label *f, char text[FRAME_TEXT])
{
    const box *b = f->box;
    return snprintf(text, FRAME_TEXT,
                    "%zu\nLattice=\"%s 0 0 %s %s 0 0 0 %s\" "
                    "Properties=species:S:1:pos:R:3:momenta:R:3:masses:R:1:id:I:1:%s%s%simage:I:3 "
                    "pbc=\"%c %c %c\" Time=%s step=%" PRIu64 "%s%s%s%s\n",
                    f->count, format_number(b->side.x).text, format_number(b->slide).text,
                    format_number(b->side.y).text, format_number(b->side.z).text,
                    f->species ? "type:I:1:typelabel:S:1:" : "", f->molecules ? "mol:I:1:" : "",
                    f->beads ? "bead:I:1:radius:R:1:" : "", "FT"[box_is_periodic(b, 0)],
                    "FT"[box_is_periodic(b, 1)], "FT"[box_is_periodic(b, 2)],
                    format_number(f->time).text, f->step, box_is_sheared(b) ? " shear_rate=" : "",
                    box_is_sheared(b) ? format_number(b->shear_rate).text : "",
                    f->obstacle_volume ? " obstacle_volume=" : "",
                    f->obstacle_volume ? format_number(*f->obstacle_volume).text : "");
}

/* ASE wants chemical symbols, of which X is the blank one, and takes velocities from momenta. In a
 * mixture the type is the atomic number, as in a dump that ASE reads. */
static int xyz_row(const frame_label *f, const frame_body *b, char text[FRAME_TEXT])
{
    static const char *const elements[] = {"H",  "He", "Li", "Be", "B",  "C", "N", "O", "F",
                                           "Ne", "Na", "Mg", "Al", "Si", "P", "S", "Cl"};
    _Static_assert(sizeof elements / sizeof *elements > MOST_SPECIES, "and one for the beads");
    const particle *p = &b->state;
    const char *symbol = f->species ? elements[b->type - 1] : b->bead ? "B" : "X";
    char type[16] = "";
    if (f->species)
        snprintf(type, sizeof type, "%u ", b->type);
    return snprintf(text, FRAME_TEXT, "%s %s %s %s %" PRIu32 " %s%s%s\n", symbol,
                    components(p->position).text, components(vec_scale(b->mass, p->velocity)).text,
                    format_in_full(b->mass).text, p->id + 1, type, identity(f, b).text,
                    ending(f, b).text);
}

static const char *boundary(const box *b, int axis)
{
    return box_is_periodic(b, axis) ? "pp" : "ff";
}

/* A sheared box is a triclinic one, whose bounds along x take in the tilt. That is never
 * quite zero, so that no reader takes the frame for one of a fluid at rest. */
static void dump_bounds(const box *b, char text[FRAME_TEXT])
{
    if (box_is_sheared(b))
        snprintf(text, FRAME_TEXT, "xy xz yz pp pp pp\n%s %s %s\n0 %s 0\n0 %s 0",
                 format_number(fmin(b->slide, 0)).text,
                 format_number(b->side.x + fmax(b->slide, 0)).text,
                 format_number(b->slide != 0 ? b->slide : 1e-30).text,
                 format_number(b->side.y).text, format_number(b->side.z).text);
    else
        snprintf(text, FRAME_TEXT, "%s %s %s\n0 %s\n0 %s\n0 %s", boundary(b, 0), boundary(b, 1),
                 boundary(b, 2), format_number(b->side.x).text, format_number(b->side.y).text,
                 format_number(b->side.z).text);
}

/* MDAnalysis counts on these nine lines, so there is no ITEM: TIME. */
static int dump_heading(const frame_label *f, char text[FRAME_TEXT])
{
    char bounds[FRAME_TEXT];
    dump_bounds(f->box, bounds);
    return snprintf(text, FRAME_TEXT,
                    "ITEM: TIMESTEP\n%" PRIu64 "\nITEM: NUMBER OF ATOMS\n%zu\n"
                    "ITEM: BOX BOUNDS %.400s\n"
                    "ITEM: ATOMS id type x y z vx vy vz %s%s%six iy iz\n",
                    f->step, f->count, bounds, f->species ? "mass typelabel " : "",
                    f->molecules ? "mol " : "", f->beads ? "i_bead radius " : "");
}

static int timed_dump_heading(const frame_label *f, char text[FRAME_TEXT])
{
    char rest[FRAME_TEXT];
    dump_heading(f, rest);
    return snprintf(text, FRAME_TEXT, "ITEM: TIME\n%s\n%.900s", format_number(f->time).text, rest);
}

static int dump_row(const frame_label *f, const frame_body *b, char text[FRAME_TEXT])
{
    const particle *p = &b->state;
    return snprintf(text, FRAME_TEXT, "%" PRIu32 " %u %s %s %s%s%s%s\n", p->id + 1, b->type,
                    components(p->position).text, components(p->velocity).text,
                    f->species ? format_in_full(b->mass).text : "", f->species ? " " : "",
                    identity(f, b).text, ending(f, b).text);
}

const frame_format xyz_format = {xyz_heading, xyz_row}, dump_format = {dump_heading, dump_row},
                   timed_dump_format = {timed_dump_heading, dump_row};
