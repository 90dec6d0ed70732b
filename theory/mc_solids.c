#include "mc_solids.h"

#include <stdlib.h>

#include "base/status.h"

enum { MOST_SOLIDS = UINT16_MAX };

static vec position_of(const mc_solids *s, mc_point point)
{
    return vec_of(point.at[0] * s->unit.x, point.at[1] * s->unit.y, point.at[2] * s->unit.z);
}

/* Lists them in `near`, unless that is NULL, and returns their number. */
static size_t find_near(const mc_solids *s, const shsd_mc *mc, uint32_t cell, uint16_t *near)
{
    vec width, centre;
    for (int axis = 2; axis >= 0; cell /= mc->cells.across[axis--]) {
        width.at[axis] = mc->sides[axis] * mc->pair.range / mc->cells.across[axis];
        centre.at[axis] = (cell % mc->cells.across[axis] + 0.5) * width.at[axis];
    }
    /* A cell that reaches beyond the upper wall is measured from a point of its fluid. */
    double reach = vec_norm(width) / 2 + (1 + mc->shell) * mc->pair.range;
    centre.y = fmin(centre.y, s->height);
    size_t count = 0;
    for (size_t k = 0; k < s->count; k++)
        if (mc_solid_distance(&s->each[k], s->periods, centre) < reach) {
            if (near)
                near[count] = (uint16_t)k;
            count++;
        }
    return count;
}

static shsd_status index_cells(mc_solids *s, const shsd_mc *mc, shsd_error *error)
{
    uint32_t cells = mc->cells.across[0] * mc->cells.across[1] * mc->cells.across[2];
    if (!(s->first = calloc((size_t)cells + 1, sizeof *s->first)))
        return OUT_OF_MEMORY(error);
    for (uint32_t c = 0; c < cells; c++)
        s->first[c + 1] = s->first[c] + find_near(s, mc, c, NULL);
    if (!(s->near = calloc(s->first[cells] + 1, sizeof *s->near)))
        return OUT_OF_MEMORY(error);
    for (uint32_t c = 0; c < cells; c++)
        find_near(s, mc, c, s->near + s->first[c]);
    return SHSD_OK;
}

shsd_status mc_solids_open(mc_solids *s, const shsd_mc *mc, const mc_system *system,
                           shsd_error *error)
{
    *s = (mc_solids){
        .count = system->solid_count, .periods = system->sides, .height = system->sides.y};
    if (s->count == 0)
        return SHSD_OK;
    if (s->count > MOST_SOLIDS)
        return FAIL(error, SHSD_BAD_INPUT, "Monte Carlo takes up to %d solids, not %zu",
                    MOST_SOLIDS, s->count);
    if (!(s->each = calloc(s->count, sizeof *s->each)))
        return OUT_OF_MEMORY(error);
    if (system->walls)
        s->periods.y = INFINITY;
    for (int axis = 0; axis < 3; axis++)
        s->unit.at[axis] = mc->sides[axis] * mc->pair.range / (double)MC_SIDE;
    for (size_t k = 0; k < s->count; k++) {
        s->each[k] = system->solids[k];
        for (int axis = 0; axis < 3; axis++) /* a block that meets its image has no end */
            if (2 * s->each[k].half.at[axis] >= s->periods.at[axis])
                s->each[k].half.at[axis] = INFINITY;
        s->any_thin |= s->each[k].thin = mc_solid_is_thin(&s->each[k], s->periods, mc->pair.range);
    }
    return index_cells(s, mc, error);
}

void mc_solids_close(mc_solids *s)
{
    free(s->near);
    free(s->first);
    free(s->each);
}

bool mc_solids_contain(const mc_solids *s, uint32_t cell, mc_point point)
{
    for (size_t k = s->first[cell]; k < s->first[cell + 1]; k++)
        if (mc_solid_distance(&s->each[s->near[k]], s->periods, position_of(s, point)) < 0)
            return true;
    return false;
}

bool mc_solids_screen(const mc_solids *s, uint32_t cell, mc_point point, mc_point other)
{
    vec d;
    for (int axis = 0; axis < 3; axis++)
        d.at[axis] = (int32_t)(other.at[axis] - point.at[axis]) * s->unit.at[axis];
    mc_passage all = MC_NO_PASSAGE;
    for (size_t k = s->first[cell]; k < s->first[cell + 1]; k++) {
        const mc_solid *solid = &s->each[s->near[k]];
        if (!solid->thin)
            continue;
        mc_passage one = mc_solid_passage(solid, s->periods, position_of(s, point), d);
        if (mc_passage_screens(one))
            return true;
        mc_passage_join(&all, one);
    }
    return mc_passage_screens(all);
}
