#include "model/molecules.h"

/* In kT. One bond in 1e8 has more in equilibrium. */
static const double PLAUSIBLE_ENERGY = 20;

/* Those of the image of `second` that is nearest to `first`. */
static void nearest_crossings(const box *b, const particle *first, const particle *second,
                              int32_t crossings[3])
{
    vec apart = vec_sub(first->position, second->position);
    apart.x -= nearest_whole(apart.y * b->fold.y) * b->slide;
    for (int axis = 0; axis < 3; axis++)
        crossings[axis] = (int32_t)nearest_whole(apart.at[axis] * b->fold.at[axis]);
}

/* By how many crossings the bond misses the nearest image. */
static void missed_crossings(const bond *each, const box *b, const particle *by_id,
                             int32_t missed[3])
{
    const particle *first = &by_id[each->ends[0]], *second = &by_id[each->ends[1]];
    nearest_crossings(b, first, second, missed);
    for (int axis = 0; axis < 3; axis++)
        missed[axis] = (int32_t)((uint32_t)missed[axis] - second->image[axis] + first->image[axis]);
}

static double energy_of(const bond_set *bonds, const bond *each, const box *b,
                        const particle *by_id)
{
    vec apart = bond_separation(each, b, &by_id[each->ends[0]], &by_id[each->ends[1]]);
    return bond_energy(&bonds->types[each->type], vec_norm(apart));
}

static bool images_are_plausible(const bond_set *bonds, const box *b, const particle *by_id)
{
    for (size_t k = 0; k < bonds->count; k++) {
        const bond *each = &bonds->each[k];
        int32_t missed[3];
        missed_crossings(each, b, by_id, missed);
        bool nearest = missed[0] == each->wraps[0] && missed[1] == each->wraps[1] &&
                       missed[2] == each->wraps[2];
        if (!nearest && !(energy_of(bonds, each, b, by_id) <= PLAUSIBLE_ENERGY))
            return false;
    }
    return true;
}

/* The members are listed breadth first, so the next that is not yet placed follows its parent. */
static void follow_nearest_images(const bond_set *bonds, size_t molecule, const box *b,
                                  particle *by_id)
{
    const uint32_t *member = bonds->molecules.items + bonds->molecules.first[molecule];
    const uint32_t *next = member + 1, *end = member + list_length(&bonds->molecules, molecule);
    for (; next < end; member++)
        for (uint32_t k = bonds->at.first[*member]; k < bonds->at.first[*member + 1]; k++) {
            if (next == end || bond_other_end(&bonds->each[bonds->at.items[k]], *member) != *next)
                continue;
            int32_t crossings[3];
            nearest_crossings(b, &by_id[*member], &by_id[*next], crossings);
            for (int axis = 0; axis < 3; axis++)
                by_id[*next].image[axis] = by_id[*member].image[axis] + (uint32_t)crossings[axis];
            next++;
        }
}

void molecules_make_whole(bond_set *bonds, const box *b, particle *by_id, bool stated)
{
    if (stated && images_are_plausible(bonds, b, by_id))
        return;
    for (size_t k = 0; k < bonds->molecules.count; k++)
        follow_nearest_images(bonds, k, b, by_id);
    for (size_t k = 0; k < bonds->count; k++) {
        bond *each = &bonds->each[k];
        int32_t missed[3];
        missed_crossings(each, b, by_id, missed);
        for (int axis = 0; axis < 3; axis++)
            each->wraps[axis] = (int8_t)missed[axis];
    }
}

size_t most_strained_bond(const bond_set *bonds, const box *b, const particle *by_id,
                          double *energy)
{
    size_t worst = 0;
    *energy = 0;
    for (size_t k = 0; k < bonds->count; k++) {
        double u = energy_of(bonds, &bonds->each[k], b, by_id);
        if (u > *energy)
            worst = k, *energy = u;
    }
    return worst;
}
