/* The sections "species", "pair potentials" and "bonds". */
#include <stdlib.h>
#include <string.h>

#include "io/checkpoint/sections.h"

static void put_species(archive_writer *out, const world *w)
{
    const species_set *s = &w->species;
    archive_section(out, "species");
    put_word(out, s->count);
    for (size_t a = 0; a < s->count; a++) {
        put_text(out, s->name[a]);
        put_real(out, s->mass[a]);
    }
    for (size_t id = 0; id < w->count;) {
        uint64_t word = 0;
        for (int byte = 0; byte < WORD_BYTES && id < w->count; byte++)
            word |= (uint64_t)s->of[id++] << 8 * byte;
        put_word(out, word);
    }
    archive_section(out, "pair potentials");
    for (unsigned a = 0; a < s->count; a++)
        for (unsigned b = a; b < s->count; b++)
            put_points(out, &species_law(w, a, b)->potential);
}

static void put_bonds(archive_writer *out, const bond_set *bonds)
{
    archive_section(out, "bonds");
    put_word(out, bonds->type_count);
    for (size_t k = 0; k < bonds->type_count; k++) {
        put_real(out, bonds->types[k].stiffness);
        put_real(out, bonds->types[k].length);
    }
    put_word(out, bonds->count);
    for (size_t k = 0; k < bonds->count; k++) {
        const bond *b = &bonds->each[k];
        uint64_t word = b->type;
        for (int axis = 0; axis < 3; axis++)
            word |= (uint64_t)(uint8_t)b->wraps[axis] << 8 * (axis + 1);
        put_word(out, b->ends[0] | (uint64_t)b->ends[1] << 32);
        put_word(out, word);
    }
}

void put_mixture(archive_writer *out, const world *w)
{
    if (w->species.count)
        put_species(out, w);
    if (w->bonds.count)
        put_bonds(out, &w->bonds);
}

static shsd_status take_names(archive_reader *in, species_set *s, shsd_error *error)
{
    uint64_t count = take_word(in);
    TRY(archive_check(in, count >= 1 && count <= MOST_SPECIES, error));
    for (s->count = 0; s->count < count; s->count++) {
        char *name = s->name[s->count];
        take_text(in, name, SPECIES_NAME);
        s->mass[s->count] = take_real(in);
        TRY(archive_check(in,
                          *name && !name[strspn(name, SPECIES_LETTERS)] &&
                              is_within(s->mass[s->count], LIGHTEST_SPECIES, HEAVIEST_SPECIES),
                          error));
    }
    return SHSD_OK;
}

static shsd_status take_members(archive_reader *in, world *w, shsd_error *error)
{
    species_set *s = &w->species;
    if (!(s->of = malloc(w->count)))
        return OUT_OF_MEMORY(error);
    uint64_t word = 0;
    for (size_t id = 0; id < w->count; id++, word >>= 8) {
        word = id % WORD_BYTES ? word : take_word(in);
        s->of[id] = (uint8_t)word;
        TRY(archive_check(in, s->of[id] < s->count, error));
    }
    species_count_members(s, w->count);
    return SHSD_OK;
}

static shsd_status take_pair_tables(archive_reader *in, species_set *s, shsd_error *error)
{
    archive_find(in, "pair potentials");
    for (unsigned a = 0; a < s->count; a++)
        for (unsigned b = a; b < s->count; b++) {
            collision_law law = {0};
            TRY(take_points(in, &law.potential, error));
            TRY(species_set_law(s, a, b, law, error));
        }
    return SHSD_OK;
}

static shsd_status take_bond_types(archive_reader *in, bond_set *bonds, shsd_error *error)
{
    bonds->type_count = take_word(in);
    TRY(archive_check(in, bonds->type_count <= MOST_BOND_TYPES, error));
    for (bond_type *type = bonds->types; type < bonds->types + bonds->type_count; type++) {
        type->stiffness = take_real(in);
        type->length = take_real(in);
        TRY(archive_check(in, bond_type_is_sound(type), error));
    }
    return SHSD_OK;
}

static shsd_status take_bonds(archive_reader *in, world *w, shsd_error *error)
{
    bond_set *bonds = &w->bonds;
    TRY(take_bond_types(in, bonds, error));
    uint64_t count = take_word(in);
    TRY(archive_check(in, count >= 1 && count <= MOST_BONDS && count <= in->left / 2, error));
    if (!(bonds->each = calloc(count, sizeof *bonds->each)))
        return OUT_OF_MEMORY(error);
    for (; bonds->count < count; bonds->count++) {
        uint64_t ends = take_word(in), word = take_word(in);
        bond b = {{(uint32_t)ends, (uint32_t)(ends >> 32)},
                  (uint8_t)word,
                  {(int8_t)(word >> 8), (int8_t)(word >> 16), (int8_t)(word >> 24)}};
        TRY(archive_check(in,
                          b.ends[0] < w->count && b.ends[1] < w->count && b.ends[0] != b.ends[1] &&
                              b.type < bonds->type_count,
                          error));
        bonds->each[bonds->count] = b;
    }
    return SHSD_OK;
}

shsd_status take_mixture(archive_reader *in, world *w, shsd_error *error)
{
    if (archive_find(in, "species")) {
        TRY(take_names(in, &w->species, error));
        TRY(take_members(in, w, error));
        TRY(take_pair_tables(in, &w->species, error));
    }
    return archive_find(in, "bonds") ? take_bonds(in, w, error) : SHSD_OK;
}
