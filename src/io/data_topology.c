#include "io/data_topology.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "io/frame_heading.h"
#include "io/number.h"

/* From 1, or 0 if there is no such type. */
static uint32_t type_number(const data_types *types, const char *name)
{
    uint64_t number = 0;
    if (parse_whole(name, &number))
        return number <= MOST_DATA_TYPES ? (uint32_t)number : 0;
    for (uint32_t k = 0; types->each && *name && k < MOST_DATA_TYPES; k++)
        if (strcmp(types->each[k].label, name) == 0)
            return k + 1;
    return 0;
}

const data_type *data_type_named(const data_types *types, const char *name)
{
    uint32_t number = types->each ? type_number(types, name) : 0;
    return number ? &types->each[number - 1] : NULL;
}

static shsd_status take_type(const line_reader *in, size_t field, const data_types *types,
                             uint32_t *number, shsd_error *error)
{
    if ((*number = type_number(types, in->field[field])) == 0)
        return BAD_LINE(in, error,
                        "a type must be a number from 1 to %d, or a label that an earlier section "
                        "gives, not '%.40s'",
                        MOST_DATA_TYPES, in->field[field]);
    return SHSD_OK;
}

/* The type that the row describes. */
static shsd_status type_of_row(const line_reader *in, data_types *types, data_type **type,
                               shsd_error *error)
{
    uint32_t number = 0;
    if (in->count < 2)
        return BAD_LINE(in, error, "the row has nothing after its type");
    TRY(take_type(in, 0, types, &number, error));
    if (!types->each && !(types->each = calloc(MOST_DATA_TYPES, sizeof *types->each)))
        return OUT_OF_MEMORY(error);
    *type = &types->each[number - 1];
    return SHSD_OK;
}

static shsd_status read_label(const line_reader *in, data_types *types, shsd_error *error)
{
    data_type *type = NULL;
    TRY(type_of_row(in, types, &type, error));
    copy_shortened(in->field[1], type->label, sizeof type->label);
    return SHSD_OK;
}

static shsd_status read_atom_label(const line_reader *in, const char *style, data_topology *t,
                                   shsd_error *error)
{
    (void)style;
    return read_label(in, &t->atom_types, error);
}

static shsd_status read_bond_label(const line_reader *in, const char *style, data_topology *t,
                                   shsd_error *error)
{
    (void)style;
    return read_label(in, &t->bond_types, error);
}

static shsd_status read_mass(const line_reader *in, const char *style, data_topology *t,
                             shsd_error *error)
{
    (void)style;
    data_type *type = NULL;
    TRY(type_of_row(in, &t->atom_types, &type, error));
    if (type->mass > 0)
        return BAD_LINE(in, error, "the type %.40s has a mass already", in->field[0]);
    TRY(lines_number(in, 1, &type->mass, error));
    if (type->mass <= 0)
        return BAD_LINE(in, error, "a mass must be positive, not %g", type->mass);
    return SHSD_OK;
}

/* Under the style hybrid, each row names its own. With no style, two numbers are harmonic. */
static shsd_status read_coefficients(const line_reader *in, const char *style, data_topology *t,
                                     shsd_error *error)
{
    data_type *type = NULL;
    TRY(type_of_row(in, &t->bond_types, &type, error));
    size_t first = looks_numeric(in->field[1]) ? 1 : 2;
    style = first == 2 ? in->field[1] : style;
    if (*style ? !IS(style, "harmonic") : in->count != 3) {
        copy_shortened(*style ? style : "not harmonic", t->other_style, sizeof t->other_style);
        return SHSD_OK;
    }
    if (in->count != first + 2)
        return BAD_LINE(in, error, "a harmonic bond has two numbers after its type: K and r0");
    if (type->harmonic)
        return BAD_LINE(in, error, "the type %.40s has coefficients already", in->field[0]);
    type->harmonic = true;
    TRY(lines_number(in, first, &type->k, error));
    return lines_number(in, first + 1, &type->r0, error);
}

static shsd_status read_bond(const line_reader *in, const char *style, data_topology *t,
                             shsd_error *error)
{
    (void)style;
    if (in->count != 4)
        return BAD_LINE(in, error, "a bond has 4 columns, not %zu: its id, its type and two atoms",
                        in->count);
    if (t->bond_count == MOST_DATA_BONDS)
        return BAD_LINE(in, error, "there can be at most %d bonds", MOST_DATA_BONDS);
    if (t->bond_count == t->bond_room) {
        size_t room = t->bond_room + t->bond_room / 2 + 256;
        data_bond *larger = realloc(t->bonds, room * sizeof *larger);
        if (!larger)
            return OUT_OF_MEMORY(error);
        t->bonds = larger;
        t->bond_room = room;
    }
    data_bond *b = &t->bonds[t->bond_count++];
    b->line = in->number;
    TRY(take_type(in, 1, &t->bond_types, &b->type, error));
    for (size_t end = 0; end < 2; end++)
        TRY(lines_whole(in, 2 + end, "an atom's id", 0, LARGEST_ID, &b->atoms[end], error));
    if (b->atoms[0] == b->atoms[1])
        return BAD_LINE(in, error, "the bond joins the atom %jd to itself", (intmax_t)b->atoms[0]);
    return SHSD_OK;
}

topology_reader *topology_reader_at(const line_reader *in)
{
    const char *first = in->field[0];
    if (in->count == 1)
        return IS(first, "Masses") ? read_mass : IS(first, "Bonds") ? read_bond : NULL;
    if (in->count == 2)
        return IS(first, "Bond") && IS(in->field[1], "Coeffs") ? read_coefficients : NULL;
    if (in->count == 3 && IS(in->field[1], "Type") && IS(in->field[2], "Labels"))
        return IS(first, "Atom") ? read_atom_label : IS(first, "Bond") ? read_bond_label : NULL;
    return NULL;
}

void data_topology_free(data_topology *t)
{
    free(t->atom_types.each);
    free(t->bond_types.each);
    free(t->bonds);
    *t = (data_topology){0};
}
