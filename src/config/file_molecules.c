#include "config/file_molecules.h"

#include <stdlib.h>

#include "base/status.h"

typedef struct {
    double *sorted; /* the molecule of each particle that is in one */
    size_t count;
} membership;

static int by_value(const void *one, const void *other)
{
    double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

static size_t members_of(const membership *m, double molecule)
{
    const double *first = bsearch(&molecule, m->sorted, m->count, sizeof molecule, by_value);
    if (!first)
        return 0;
    const double *last = first;
    while (first > m->sorted && first[-1] == molecule)
        first--;
    while (last + 1 < m->sorted + m->count && last[1] == molecule)
        last++;
    return (size_t)(last - first) + 1;
}

/* Those of two or more particles. */
static size_t count_molecules(const membership *m)
{
    size_t count = 0;
    for (size_t k = 1; k < m->count; k++)
        count += m->sorted[k] == m->sorted[k - 1] && (k == 1 || m->sorted[k] != m->sorted[k - 2]);
    return count;
}

static shsd_status check_chain(const double *mol, const membership *m, size_t first, size_t length,
                               shsd_error *error)
{
    size_t members = members_of(m, mol[first]);
    if (members == 0)
        return FAIL(error, SHSD_BAD_INPUT, "its first monomer is in no molecule");
    if (members != length)
        return FAIL(error, SHSD_BAD_INPUT,
                    "its first monomer is in molecule %.15g, whose size is %zu", mol[first],
                    members);
    for (size_t id = first; id < first + length; id++)
        if (mol[id] != mol[first])
            return FAIL(error, SHSD_BAD_INPUT, "they are in the molecules %.15g and %.15g",
                        mol[first], mol[id]);
    return SHSD_OK;
}

static shsd_status check_chains(const double *mol, const membership *m, const bond_set *bonds,
                                const char *source, shsd_error *error)
{
    size_t length = list_length(&bonds->molecules, 0);
    for (size_t first = 0; first < bonds->at.count; first += length) {
        shsd_error cause;
        if (check_chain(mol, m, first, length, &cause) != SHSD_OK)
            return FAIL(error, SHSD_BAD_INPUT,
                        "--chains makes a chain of the particles %zu to %zu, counted from 1, but "
                        "by the column mol of %s, %.100s: give the file's number of chains and "
                        "their length, or bonds in a LAMMPS data file as --start",
                        first + 1, first + length, source, cause.message);
    }
    return SHSD_OK;
}

static void note_unbonded(size_t molecules, size_t chains, const char *source, note_list *notes)
{
    if (molecules > chains && chains > 0)
        explain(notes_new(notes),
                "%s names %zu molecules, and --chains gives bonds to only %zu: the particles of "
                "the others are free",
                source, molecules, chains);
    else if (molecules > chains)
        explain(notes_new(notes),
                "%s names molecules but holds no bonds, so its particles are taken as free. In "
                "run, mc and analyze, give --chains and their length, or bonds in a LAMMPS data "
                "file as --start",
                source);
}

/* A data file's own bonds need not follow its molecules, and a column of zeros says nothing. */
shsd_status check_file_molecules(const shsd_options *options, const double *mol, const world *w,
                                 const char *source, note_list *notes, shsd_error *error)
{
    if (!mol || (w->bonds.count && !options->chains))
        return SHSD_OK;
    membership m = {.sorted = calloc(w->count, sizeof *m.sorted)};
    if (!m.sorted)
        return OUT_OF_MEMORY(error);
    for (size_t id = 0; id < w->count; id++)
        if (mol[id] != 0)
            m.sorted[m.count++] = mol[id];
    qsort(m.sorted, m.count, sizeof *m.sorted, by_value);
    shsd_status status = m.count ? check_chains(mol, &m, &w->bonds, source, error) : SHSD_OK;
    if (status == SHSD_OK)
        note_unbonded(count_molecules(&m), options->chains, source, notes);
    free(m.sorted);
    return status;
}
