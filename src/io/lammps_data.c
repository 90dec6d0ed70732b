#include "io/lammps_data.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"

/* Any of them may have ix iy iz after these. Of those with as many, the first is the commonest. */
static const struct {
    const char *name, *columns;
} styles[] = {
    {"atomic", "id type x y z"},
    {"molecular", "id mol type x y z"},
    {"bond", "id mol type x y z"},
    {"angle", "id mol type x y z"},
    {"charge", "id type q x y z"},
    {"full", "id mol type q x y z"},
    {"sphere", "id type diameter density x y z"},
    {"ellipsoid", "id type ellipsoidflag density x y z"},
    {"dipole", "id type q x y z mux muy muz"},
};

static bool ends_with(const line_reader *in, size_t count, const char *word)
{
    return in->count == count && IS(in->field[count - 1], word);
}

static bool at_header_line(const line_reader *in)
{
    return in->count >= 2 && in->count <= 6 && looks_numeric(in->field[0]) &&
           IS(in->field[in->count - 1], "atoms", "bonds", "angles", "dihedrals", "impropers",
              "ellipsoids", "lines", "triangles", "bodies", "crossterms", "types", "atom", "xhi",
              "yhi", "zhi", "yz", "avec", "bvec", "cvec", "origin");
}

/* Rows have numbers in them, though they may begin with a type's label. */
static bool at_section_title(const line_reader *in)
{
    for (size_t k = 0; k < in->count && k < MOST_FIELDS; k++)
        if (looks_numeric(in->field[k]))
            return false;
    return true;
}

/* The first line is a title, whatever it says. */
shsd_status find_data_header(line_reader *in, bool *found, shsd_error *error)
{
    *found = at_header_line(in);
    if (*found || at_dump_item(in) || (in->count == 1 && looks_numeric(in->field[0])))
        return SHSD_OK;
    TRY(lines_next(in, error));
    *found = at_header_line(in);
    TRY(lines_return(in, (line_place){0}, error));
    return lines_next(in, error);
}

static shsd_status read_three(const line_reader *in, size_t first, double *values,
                              shsd_error *error)
{
    for (size_t k = 0; k < 3; k++)
        TRY(lines_number(in, first + k, &values[k], error));
    return SHSD_OK;
}

/* Other counts are left to their sections. */
static shsd_status read_header_line(const line_reader *in, frame_heading *h, double edges[9],
                                    shsd_error *error)
{
    for (int axis = 0; axis < 3; axis++) {
        if (ends_with(in, 4, (const char *[]){"xhi", "yhi", "zhi"}[axis]))
            return take_bounds(in, axis, h, error);
        if (ends_with(in, 4, (const char *[]){"avec", "bvec", "cvec"}[axis]))
            return read_three(in, 0, edges + 3 * (size_t)axis, error);
    }
    if (ends_with(in, 5, "origin"))
        return read_three(in, 0, h->corner.at, error);
    if (ends_with(in, 6, "yz")) {
        vec tilt;
        TRY(read_three(in, 0, tilt.at, error));
        return vec_square(tilt) > 0 ? TILTED(in, error) : SHSD_OK;
    }
    if (ends_with(in, 2, "atoms")) {
        int64_t count = 0;
        TRY(lines_whole(in, 0, "the number of atoms", 0, MOST_FRAME_ROWS, &count, error));
        h->count = (size_t)count;
    }
    if (!at_header_line(in))
        return BAD_LINE(in, error, "a data file's header has no line like '%.40s'", in->text);
    return SHSD_OK;
}

static shsd_status read_header(line_reader *in, frame_heading *h, int64_t *bonds, shsd_error *error)
{
    double edges[9] = {0};
    TRY(lines_return(in, (line_place){0}, error));
    TRY(lines_next_whole(in, error));
    units_from_text(in->text, &h->units);
    lines_split_at(in, 0);
    if (!at_header_line(in))
        TRY(lines_next(in, error));
    while (!at_section_title(in)) {
        TRY(read_header_line(in, h, edges, error));
        if (ends_with(in, 2, "bonds"))
            TRY(lines_whole(in, 0, "the number of bonds", 0, MOST_DATA_BONDS, bonds, error));
        TRY(lines_next(in, error));
    }
    if (edges[0] != 0)
        TRY(take_edges(in, edges, h, error));
    if (h->side.x == 0 || h->side.y == 0 || h->side.z == 0)
        return BAD_LINE(in, error, "the header must give xlo xhi, ylo yhi and zlo zhi");
    h->periodic[0] = h->periodic[1] = h->periodic[2] = true;
    return SHSD_OK;
}

/* By the comment after the title, as in "Atoms # full", or else by the first row. */
static shsd_status find_style(const line_reader *in, const char *named, frame_columns *c,
                              note_list *notes, shsd_error *error)
{
    for (size_t k = 0; k < sizeof styles / sizeof *styles; k++) {
        c->list.count = 0;
        columns_add_words(&c->list, styles[k].columns);
        if (in->count == c->list.count + 3)
            columns_add_words(&c->list, "ix iy iz");
        if (*named ? !IS(named, styles[k].name) : in->count != c->list.count)
            continue;
        if (!*named && k > 0)
            explain(notes_new(notes), "%.200s: Atoms names no style, and is read as %s: %s",
                    in->path, styles[k].name, styles[k].columns);
        return find_frame_columns(in, c, error);
    }
    return BAD_LINE(
        in, error,
        "the atoms' style must be atomic, molecular, bond, angle, charge, full, sphere, "
        "ellipsoid or dipole, and be named as in 'Atoms # full'");
}

/* The first word of the comment after a section's title. */
static void copy_style(const line_reader *in, char style[LONGEST_NAME])
{
    const char *comment = in->text + strcspn(in->text, "#");
    copy_shortened(comment + strspn(comment, "# \t"), style, LONGEST_NAME);
    style[strcspn(style, " \t/")] = 0;
}

/* Like the other readers of a section, it goes from the title to the next. */
static shsd_status read_atoms(line_reader *in, frame_heading *h, line_place *rows, note_list *notes,
                              shsd_error *error)
{
    char style[LONGEST_NAME];
    copy_style(in, style);
    *rows = lines_place(in);
    size_t count = 0;
    for (;; count++) {
        TRY(lines_next(in, error));
        if (at_section_title(in))
            break;
        if (count == 0)
            TRY(find_style(in, style, &h->columns, notes, error));
    }
    if (count != h->count || count == 0)
        return BAD_LINE(in, error, "Atoms has %zu rows, and the header says %zu atoms", count,
                        h->count);
    return SHSD_OK;
}

static int by_id(const void *one, const void *other)
{
    const atom_velocity *a = one, *b = other;
    return (a->id > b->id) - (a->id < b->id);
}

static shsd_status add_velocity(const line_reader *in, data_sections *data, size_t *room,
                                shsd_error *error)
{
    if (data->velocity_count == *room) {
        *room = *room + *room / 2 + 256;
        atom_velocity *larger = realloc(data->velocities, *room * sizeof *larger);
        if (!larger)
            return OUT_OF_MEMORY(error);
        data->velocities = larger;
    }
    atom_velocity *added = &data->velocities[data->velocity_count++];
    TRY(lines_whole(in, 0, "an id", 0, LARGEST_ID, &added->id, error));
    return read_three(in, 1, added->velocity.at, error);
}

static shsd_status read_velocities(line_reader *in, size_t atoms, data_sections *data,
                                   note_list *notes, shsd_error *error)
{
    column_list c = {.open = true};
    columns_add_words(&c, "id vx vy vz");
    for (int k = 0; k < 4; k++)
        columns_use(&c, k);
    for (size_t room = data->velocity_count;;) {
        TRY(lines_next(in, error));
        if (at_section_title(in))
            break;
        TRY(columns_read_row(&c, in, error));
        TRY(add_velocity(in, data, &room, error));
    }
    if (data->velocity_count != atoms || atoms == 0)
        return BAD_LINE(in, error, "Velocities has %zu rows, and the header says %zu atoms",
                        data->velocity_count, atoms);
    qsort(data->velocities, atoms, sizeof *data->velocities, by_id);
    if (c.count > 4)
        explain(notes_new(notes), "%.200s: of Velocities, the columns after vz are not used",
                in->path);
    return SHSD_OK;
}

static shsd_status read_topology(line_reader *in, topology_reader *read_row, data_sections *data,
                                 shsd_error *error)
{
    char style[LONGEST_NAME];
    copy_style(in, style);
    data->has_masses |= ends_with(in, 1, "Masses");
    for (;;) {
        TRY(lines_next(in, error));
        if (at_section_title(in))
            return SHSD_OK;
        TRY(read_row(in, style, &data->topology, error));
    }
}

static shsd_status skip_section(line_reader *in, note_list *notes, shsd_error *error)
{
    char title[LONGEST_NAME];
    copy_shortened(in->text + strspn(in->text, " \t"), title, sizeof title);
    bool bends = in->count == 1 && IS(in->field[0], "Angles", "Dihedrals", "Impropers");
    size_t line = in->number, count = 0, length = strcspn(title, "#");
    while (length > 0 && strchr(" \t", title[length - 1]))
        length--;
    for (;; count++) {
        TRY(lines_next(in, error));
        if (at_section_title(in))
            break;
    }
    explain(notes_new(notes), "%.200s:%zu: the section %.*s, of %zu row%s, is not used%s", in->path,
            line, (int)length, title, count, count == 1 ? "" : "s",
            bends ? ": molecules bend and twist freely here" : "");
    return SHSD_OK;
}

shsd_status read_data_file(line_reader *in, frame_heading *h, data_sections *data, note_list *notes,
                           shsd_error *error)
{
    enum { MOST_SECTIONS = 100 };
    line_place rows = {0};
    TRY(read_header(in, h, &data->bonds_announced, error));
    for (int sections = 0; in->count > 0; sections++) {
        if (sections == MOST_SECTIONS)
            return BAD_LINE(in, error, "a data file can have at most %d sections", MOST_SECTIONS);
        if (ends_with(in, 1, "Atoms") && rows.number > 0)
            return BAD_LINE(in, error, "this is a second section of Atoms");
        if (ends_with(in, 1, "Atoms"))
            TRY(read_atoms(in, h, &rows, notes, error));
        else if (ends_with(in, 1, "Velocities"))
            TRY(read_velocities(in, h->count, data, notes, error));
        else if (topology_reader_at(in))
            TRY(read_topology(in, topology_reader_at(in), data, error));
        else
            TRY(skip_section(in, notes, error));
    }
    if (rows.number == 0)
        return BAD_LINE(in, error, "the data file has no section of Atoms");
    if (data->topology.bond_count != (size_t)data->bonds_announced)
        return BAD_LINE(in, error, "Bonds has %zu rows, and the header says %jd bonds",
                        data->topology.bond_count, (intmax_t)data->bonds_announced);
    return lines_return(in, rows, error);
}

void data_sections_free(data_sections *data)
{
    free(data->velocities);
    data_topology_free(&data->topology);
    *data = (data_sections){0};
}

shsd_status data_velocity(const line_reader *in, const data_sections *data, int64_t id,
                          vec *velocity, shsd_error *error)
{
    if (!data->velocities)
        return SHSD_OK;
    const atom_velocity *found = bsearch(&(atom_velocity){.id = id}, data->velocities,
                                         data->velocity_count, sizeof *found, by_id);
    if (!found)
        return BAD_LINE(in, error, "Velocities has no row for the atom %jd", (intmax_t)id);
    *velocity = found->velocity;
    return SHSD_OK;
}

shsd_status data_atom_type(const line_reader *in, const data_sections *data, const char *type,
                           const char **label, double *mass, shsd_error *error)
{
    const data_type *found = data_type_named(&data->topology.atom_types, type);
    if (data->has_masses && !(found && found->mass > 0))
        return BAD_LINE(in, error, "Masses has no row for the type %.40s", type);
    if (found) {
        *label = found->label;
        *mass = found->mass;
    }
    return SHSD_OK;
}
