#include "engine/fast/sort.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

shsd_status sort_open(site_sort *sort, const block_grid *grid, size_t particles, int threads,
                      shsd_error *error)
{
    sort->bucket_count = grid->count * RIMS;
    sort->first = calloc(sort->bucket_count + (size_t)1, sizeof *sort->first);
    sort->tallies = calloc((size_t)threads * sort->bucket_count, sizeof *sort->tallies);
    sort->sites = calloc(particles, sizeof *sort->sites);
    sort->unsorted = calloc(particles, sizeof *sort->unsorted);
    bool allocated = sort->first && sort->tallies && sort->sites && sort->unsorted;
    return allocated ? SHSD_OK : OUT_OF_MEMORY(error);
}

void sort_close(site_sort *sort)
{
    free(sort->first);
    free(sort->tallies);
    free(sort->sites);
    free(sort->unsorted);
}

/* Turns each tally into the place where that thread's share of that bucket begins. */
static void assign_places(site_sort *sort, int threads)
{
    uint32_t place = 0;
    for (uint32_t bucket = 0; bucket < sort->bucket_count; bucket++) {
        sort->first[bucket] = place;
        for (size_t thread = 0; thread < (size_t)threads; thread++) {
            uint32_t *tally = &sort->tallies[thread * sort->bucket_count + bucket], share = *tally;
            *tally = place;
            place += share;
        }
    }
    sort->first[sort->bucket_count] = place;
}

static void wait_for_team(int threads)
{
    if (threads > 1) {
#pragma omp barrier
    }
}

void stream_and_sort(site_sort *sort, const block_grid *grid, const world *w, ledger *received,
                     int thread, int threads)
{
    /* Local copies, which the compiler can see that no store changes. */
    const block_grid cuts = *grid;
    const world model = *w;
    site *unsorted = sort->unsorted, *sites = sort->sites;
    uint32_t *tallies = sort->tallies + (size_t)thread * sort->bucket_count;
    size_t from = w->count * (size_t)thread / (size_t)threads;
    size_t to = w->count * (size_t)(thread + 1) / (size_t)threads;

    memset(tallies, 0, sort->bucket_count * sizeof *tallies);
    for (size_t i = from; i < to; i++) {
        stream_particle(&model, &model.particles[i], received);
        site s = grid_locate(&cuts, &model.particles[i]);
        unsorted[i] = s;
        tallies[s.bucket]++;
    }
    wait_for_team(threads);
    if (thread == 0)
        assign_places(sort, threads);
    wait_for_team(threads);

    for (size_t i = from; i < to; i++) {
        site *s = &sites[tallies[unsorted[i].bucket]++];
        *s = unsorted[i];
        s->index = (uint32_t)i;
    }
    wait_for_team(threads);
}

/* In place, a cycle of the permutation at a time. */
void store_in_sorted_order(site_sort *sort, world *w)
{
    for (uint32_t start = 0; start < w->count; start++) {
        particle displaced = w->particles[start];
        uint32_t hole = start;
        while (sort->sites[hole].index != start && sort->sites[hole].index != hole) {
            uint32_t source = sort->sites[hole].index;
            w->particles[hole] = w->particles[source];
            sort->sites[hole].index = hole;
            hole = source;
        }
        w->particles[hole] = displaced;
        sort->sites[hole].index = hole;
    }
}
