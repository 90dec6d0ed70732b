#include "engine/fast/bond_lists.h"

#include <stdlib.h>

#include "base/status.h"

/* The colours of a particle's bonds. */
typedef struct {
    uint32_t low;  /* a bit for each of the first 32 */
    uint32_t past; /* one more than the highest */
} palette;

static uint32_t take_free_colour(palette *one, palette *other)
{
    uint32_t unused = ~(one->low | other->low),
             past = one->past > other->past ? one->past : other->past;
    uint32_t colour = unused ? (uint32_t)__builtin_ctz(unused) : past;
    palette *both[2] = {one, other};
    for (int k = 0; k < 2; k++) {
        both[k]->low |= unused & -unused;
        both[k]->past = both[k]->past > colour ? both[k]->past : colour + 1;
    }
    return colour;
}

/* Greedily, which gives two colours to chains whose bonds are numbered along them. */
static shsd_status colour_bonds(bond_lists *lists, const bond_set *bonds, shsd_error *error)
{
    palette *at = calloc(bonds->at.count, sizeof *at);
    if (!at || !(lists->colour = malloc(bonds->count * sizeof *lists->colour))) {
        free(at);
        return OUT_OF_MEMORY(error);
    }
    for (size_t k = 0; k < bonds->count; k++) {
        const uint32_t *ends = bonds->each[k].ends;
        uint32_t colour = lists->colour[k] = take_free_colour(at + ends[0], at + ends[1]);
        lists->colour_count = colour < lists->colour_count ? lists->colour_count : colour + 1;
    }
    free(at);
    lists->index = calloc(bonds->at.count, sizeof *lists->index);
    lists->first = calloc(lists->colour_count + (size_t)2, sizeof *lists->first);
    return lists->index && lists->first ? SHSD_OK : OUT_OF_MEMORY(error);
}

shsd_status bond_lists_open(bond_lists *lists, const world *w, shsd_error *error)
{
    *lists = (bond_lists){.team = w->team};
    TRY(buffers_create(w->team, &lists->out, error));
    return team_agree(w->team, colour_bonds(lists, &w->bonds, error), error);
}

void bond_lists_close(bond_lists *lists)
{
    free(lists->colour);
    free(lists->index);
    free(lists->local);
    free(lists->first);
    buffer_close(&lists->crossing);
    buffer_close(&lists->in);
    buffers_free(lists->team, lists->out);
}

bool bonds_are_in_place(const local_bond *bonds, size_t count, const world *w)
{
    uint32_t changed = 0;
    for (const local_bond *b = bonds; b < bonds + count; b++)
        changed |= (w->particles[b->index[0]].id ^ b->bond.ends[0]) |
                   (w->particles[b->index[1]].id ^ b->bond.ends[1]);
    return !changed;
}

/* ---- Local bonds: a counting sort by colour ---- */

/* Neither rank of a crossing bond knows the other. Both write to a third, which the bond's number
 * picks. */
static void announce(bond_lists *lists, uint32_t number)
{
    crossing_bond mine = {number, lists->colour[number], (uint32_t)team_rank(lists->team)};
    buffer_append(&lists->out[number % (uint32_t)team_size(lists->team)], &mine, sizeof mine);
}

static void count_bonds_at(bond_lists *lists, const world *w, uint32_t id)
{
    const index_lists *at = &w->bonds.at;
    for (uint32_t k = 0; k < list_length(at, id); k++) {
        uint32_t number = at->items[at->first[id] + k];
        const bond *b = &w->bonds.each[number];
        if (bond_end_is_held(lists, w, bond_other_end(b, id)))
            lists->first[lists->colour[number] + 2] += b->ends[0] == id;
        else
            announce(lists, number);
    }
}

static void place_bonds_from(bond_lists *lists, const world *w, uint32_t id)
{
    const index_lists *at = &w->bonds.at;
    for (uint32_t k = 0; k < list_length(at, id); k++) {
        uint32_t number = at->items[at->first[id] + k];
        const bond *b = &w->bonds.each[number];
        if (b->ends[0] == id && bond_end_is_held(lists, w, b->ends[1]))
            lists->local[lists->first[lists->colour[number] + 1]++] =
                (local_bond){{lists->index[id], lists->index[b->ends[1]]}, number, *b};
    }
}

static shsd_status list_local_bonds(bond_lists *lists, const world *w, shsd_error *error)
{
    const particle *particles = w->particles;
    for (uint32_t i = 0; i < w->held; i++)
        if (particles[i].id < w->bonds.at.count)
            lists->index[particles[i].id] = i;
    memset(lists->first, 0, (lists->colour_count + (size_t)2) * sizeof *lists->first);
    for (size_t i = 0; i < w->held; i++)
        count_bonds_at(lists, w, particles[i].id);
    for (size_t c = 0; c < lists->colour_count; c++)
        lists->first[c + 2] += lists->first[c + 1];

    size_t count = lists->first[lists->colour_count + 1];
    if (count >= lists->room) {
        free(lists->local);
        size_t room = count + (lists->team ? count / 8 : 0) + 1;
        lists->local = malloc(room * sizeof *lists->local);
        lists->room = lists->local ? room : 0;
    }
    if (!lists->local)
        return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < w->held; i++)
        place_bonds_from(lists, w, particles[i].id);
    return SHSD_OK;
}

/* ---- Crossing bonds ---- */

static int by_colour_and_number(const void *one, const void *other)
{
    const crossing_bond *a = one, *b = other;
    uint64_t x = (uint64_t)a->colour << 32 | a->number, y = (uint64_t)b->colour << 32 | b->number;
    return (x > y) - (x < y);
}

static shsd_status exchange_and_sort(bond_lists *lists, byte_buffer *in, shsd_error *error)
{
    TRY(team_exchange(lists->team, lists->out, in, error));
    qsort(in->bytes, in->size / sizeof(crossing_bond), sizeof(crossing_bond), by_colour_and_number);
    return SHSD_OK;
}

/* The third rank has two announcements of each bond, and passes each on to the other's sender. */
static shsd_status list_crossing_bonds(bond_lists *lists, shsd_error *error)
{
    TRY(exchange_and_sort(lists, &lists->in, error));
    const crossing_bond *announced = (const crossing_bond *)lists->in.bytes;
    for (size_t k = 0; k < lists->in.size / sizeof *announced; k++)
        buffer_append(&lists->out[announced[k ^ 1].rank], &announced[k], sizeof *announced);
    return exchange_and_sort(lists, &lists->crossing, error);
}

shsd_status bond_lists_make(bond_lists *lists, const world *w, shsd_error *error)
{
    TRY(team_agree(w->team, list_local_bonds(lists, w, error), error));
    return w->team ? list_crossing_bonds(lists, error) : SHSD_OK;
}
