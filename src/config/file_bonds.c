#include "config/file_bonds.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "config/chains.h"
#include "config/file_units.h"

static const data_type *coefficients_of(const data_topology *t, const data_bond *b)
{
    const data_type *type = t->bond_types.each ? &t->bond_types.each[b->type - 1] : NULL;
    return type && type->harmonic ? type : NULL;
}

/* LAMMPS's harmonic energy has no half. Either option takes the place of the file's value. */
static bond_type type_of(const shsd_options *options, const data_type *given)
{
    bond_type type = bond_type_of(options);
    file_units units = start_units(options);
    if (given && options->bond_stiffness == 0)
        type.stiffness = 2 * given->k * units.length * units.length / units.kt;
    if (given && options->bond_length == 0)
        type.length = given->r0 / units.length;
    return type;
}

static shsd_status check_type(const shsd_options *options, const data_topology *t,
                              const data_bond *b, shsd_error *error)
{
    bond_type type = type_of(options, coefficients_of(t, b));
    if (!coefficients_of(t, b) && *t->other_style && options->bond_stiffness == 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the bond's style is %s, and only harmonic bonds can be simulated: give "
                    "--bond-stiffness and --bond-length to put those in its place",
                    t->other_style);
    if (!bond_type_is_sound(&type))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the bond's type has a stiffness of %g kT/D^2 and a length of %g D, which must "
                    "be from 0.001 to 1e6 and from 0 to 1000: --table-kt and --table-length give "
                    "the file's units",
                    type.stiffness, type.length);
    return SHSD_OK;
}

/* Types that are alike become one. */
static shsd_status find_type(bond_set *bonds, bond_type type, uint8_t *found, shsd_error *error)
{
    for (*found = 0; *found < bonds->type_count; ++*found)
        if (bonds->types[*found].stiffness == type.stiffness &&
            bonds->types[*found].length == type.length)
            return SHSD_OK;
    if (bonds->type_count == MOST_BOND_TYPES)
        return FAIL(error, SHSD_BAD_INPUT, "there can be at most %d types of bond that differ",
                    MOST_BOND_TYPES);
    bonds->types[bonds->type_count++] = type;
    return SHSD_OK;
}

static shsd_status add_bond(const shsd_options *options, const frame *f, const data_bond *given,
                            bond_set *bonds, shsd_error *error)
{
    const data_topology *t = &f->file.data.topology;
    bond *b = &bonds->each[bonds->count++];
    for (int end = 0; end < 2; end++)
        if (!frame_number_of(f, given->atoms[end], &b->ends[end]))
            return FAIL(error, SHSD_BAD_INPUT, "the bond has the atom %jd, which Atoms lacks",
                        (intmax_t)given->atoms[end]);
    if (b->ends[0] > b->ends[1])
        *b = (bond){.ends = {b->ends[1], b->ends[0]}};
    TRY(check_type(options, t, given, error));
    return find_type(bonds, type_of(options, coefficients_of(t, given)), &b->type, error);
}

static int by_ends(const void *one, const void *other)
{
    const bond *a = one, *b = other;
    for (int end = 0; end < 2; end++)
        if (a->ends[end] != b->ends[end])
            return a->ends[end] < b->ends[end] ? -1 : 1;
    return a->type - b->type;
}

/* They are sorted, so that the order of the rows changes no result. */
shsd_status bonds_from_file(const shsd_options *options, const frame *f, bond_set *bonds,
                            shsd_error *error)
{
    const data_topology *t = &f->file.data.topology;
    if (t->bond_count == 0)
        return SHSD_OK;
    if (options->chains)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has bonds of its own: leave out --chains",
                    f->file.in.path);
    if (!(bonds->each = calloc(t->bond_count, sizeof *bonds->each)))
        return OUT_OF_MEMORY(error);
    for (const data_bond *given = t->bonds; given < t->bonds + t->bond_count; given++) {
        shsd_error cause;
        if (add_bond(options, f, given, bonds, &cause) != SHSD_OK)
            return FAIL(error, SHSD_BAD_INPUT, "%.200s:%zu: %s", f->file.in.path, given->line,
                        cause.message);
    }
    qsort(bonds->each, bonds->count, sizeof *bonds->each, by_ends);
    return bonds_index(bonds, error);
}

void note_bond_laws(const shsd_options *options, const bond_set *bonds, note_list *notes)
{
    if (bonds->count == 0 || options->chains)
        return;
    char laws[MOST_BOND_TYPES * 32] = "";
    bool keeps_length = false;
    for (const bond_type *t = bonds->types; t < bonds->types + bonds->type_count; t++) {
        size_t used = strlen(laws);
        snprintf(laws + used, sizeof laws - used, "%s(%.4g, %.4g)", used ? " " : "", t->stiffness,
                 t->length);
        keeps_length |= t->length != options->bond_length;
    }
    explain(notes_new(notes), "the start's bonds are K (r - R0)^2 / 2 with (K, R0) = %.360s%s",
            laws, keeps_length ? "; only a --bond-length above 0 replaces the file's R0" : "");
}

void note_file_bonds(const shsd_options *options, const frame *f, const world *w, note_list *notes)
{
    const data_topology *t = &f->file.data.topology;
    size_t described = 0;
    for (size_t k = 0; k < t->bond_count; k++)
        described += coefficients_of(t, &t->bonds[k]) != NULL;
    if (described < t->bond_count)
        explain(notes_new(notes),
                "%zu of the start's bonds have no harmonic Bond Coeffs, and get --bond-stiffness "
                "%g and --bond-length %g",
                t->bond_count - described, bond_type_of(options).stiffness, options->bond_length);
    if (described > 0 && (options->bond_stiffness > 0 || options->bond_length > 0))
        explain(notes_new(notes), "the start's Bond Coeffs give way to %s%s%s",
                options->bond_stiffness > 0 ? "--bond-stiffness" : "",
                options->bond_stiffness > 0 && options->bond_length > 0 ? " and " : "",
                options->bond_length > 0 ? "--bond-length" : "");
    note_bond_laws(options, &w->bonds, notes);
}
