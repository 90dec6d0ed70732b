#include "engine/fast/block.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

static void release_members(block *b)
{
    free(b->recruits);
    free(b->ids);
    free(b->index);
    free(b->x);
    free(b->y);
    free(b->z);
    free(b->sketches);
}

static void release_pairs(block *b)
{
    free(b->pairs);
    free(b->slopes);
    free(b->weights);
}

void block_close(block *b)
{
    release_members(b);
    release_pairs(b);
}

static shsd_status make_room_for_members(block *b, size_t count, shsd_error *error)
{
    if (count > MOST_MEMBERS)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "the fluid has collapsed: more than %d particles are in one block",
                    MOST_MEMBERS);
    if (count < b->room)
        return SHSD_OK;
    release_members(b);
    size_t room = 2 * count + 1, padded = room + (size_t)2 * LANES;
    b->recruits = calloc(room, sizeof *b->recruits);
    b->sketches = calloc(room, sizeof *b->sketches);
    b->index = calloc(room, sizeof *b->index);
    b->ids = calloc(padded, sizeof *b->ids);
    b->x = calloc(padded, sizeof *b->x);
    b->y = calloc(padded, sizeof *b->y);
    b->z = calloc(padded, sizeof *b->z);
    bool allocated = b->recruits && b->sketches && b->index && b->ids && b->x && b->y && b->z;
    b->room = allocated ? (uint32_t)room : 0;
    return allocated ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* Room for every pair that the search looks at, so that it need not check. Little is touched. */
static shsd_status make_room_for_pairs(block *b, size_t longest_column, bool weighted,
                                       shsd_error *error)
{
    size_t count = 5 * longest_column * b->count + LANES;
    if (count <= b->pair_room)
        return SHSD_OK;
    release_pairs(b);
    size_t room = count + count / 2;
    b->pairs = malloc(room * sizeof *b->pairs);
    b->slopes = malloc((weighted ? room : 1) * sizeof *b->slopes);
    b->weights = malloc((weighted ? room : 1) * sizeof *b->weights);
    b->pair_room = b->pairs && b->slopes && b->weights ? room : 0;
    return b->pair_room ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* Successive sites that all come from the block `lift` above this one. */
typedef struct {
    const site *from, *to;
    uint32_t lift;
} site_run;

/* The block's own buckets, and those above it that lie in every rim on the way. Returns how many
 * runs they make, at most 27. */
static size_t list_runs(site_run *runs, block_place place, const block_grid *grid,
                        const site_sort *sort)
{
    size_t count = 0;
    for (uint32_t lift = 0; lift < RIMS; lift++) {
        const uint32_t *first = sort->first + grid_bucket_above(grid, place, lift);
        uint32_t together = lift ? lift & -lift : RIMS; /* buckets that differ in lower bits */
        for (uint32_t rims = lift; rims < RIMS; rims += together)
            if ((rims & lift) == lift)
                runs[count++] = (site_run){sort->sites + first[rims],
                                           sort->sites + first[rims + together], lift};
    }
    return count;
}

typedef int32_t whole_quad __attribute__((vector_size(16)));

/* Gives each site of the run a position and a column, and counts the columns' members. */
static recruit *enlist(recruit *next, site_run run, uint32_t *counts, const block_grid *grid,
                       const particle *particles)
{
    const quad unit = {grid->unit[0], grid->unit[1], grid->unit[2], 0};
    const whole_quad up = {run.lift & 1 ? 1 : 0, run.lift & 2 ? 1 : 0, run.lift & 4 ? 1 : 0, 0};
    const whole_quad origin = up * BLOCK_UNITS;

    /* The halo is one column thick, whatever its offsets. */
    const uint32_t along_x = up[0] ? 0 : grid->columns[0], along_y = up[1] ? 0 : grid->columns[1];
    const uint32_t stride = grid->columns[1] + 1;
    const uint32_t corner = (grid->columns[0] - along_x) * stride + grid->columns[1] - along_y;

    for (const site *s = run.from; s < run.to; s++) {
        __builtin_prefetch(&particles[s->index]);
        whole_quad offset = {s->offset[0], s->offset[1], s->offset[2], 0};
        uint32_t column = corner + s->offset[0] * along_x / BLOCK_UNITS * stride +
                          s->offset[1] * along_y / BLOCK_UNITS;
        *next++ = (recruit){unit * __builtin_convertvector(origin + offset, quad), s->id, s->index,
                            column, counts[column]++};
    }
    return next;
}

shsd_status block_load(block *b, block_place place, const block_grid *grid, const site_sort *sort,
                       const world *w, const block_kernels *kernels, shsd_error *error)
{
    site_run runs[27];
    size_t run_count = list_runs(runs, place, grid, sort), count = 0;
    for (size_t r = 0; r < run_count; r++)
        count += (size_t)(runs[r].to - runs[r].from);
    TRY(make_room_for_members(b, count, error));

    b->count = (uint32_t)count;
    b->columns[0] = grid->columns[0] + 1;
    b->columns[1] = grid->columns[1] + 1;
    b->top = grid->unit[2] * BLOCK_UNITS;
    b->reach = grid->reach;
    b->blur = grid->blur;
    memset(b->first, 0, sizeof b->first);
    recruit *next = b->recruits;
    for (size_t r = 0; r < run_count; r++)
        next = enlist(next, runs[r], b->first + 1, grid, w->particles);

    uint32_t longest = 0;
    for (uint32_t column = 0; column < b->columns[0] * b->columns[1]; column++) {
        longest = b->first[column + 1] > longest ? b->first[column + 1] : longest;
        b->first[column + 1] += b->first[column];
    }
    TRY(make_room_for_pairs(b, longest, !law_is_level(&w->law), error));
    kernels->arrange(b);
    kernels->find_pairs(b);
    return SHSD_OK;
}
