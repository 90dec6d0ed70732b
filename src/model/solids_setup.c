/* Places the solids in the box, and derives what follows from their shapes alone. */
#include <stdlib.h>
#include <string.h>

#include "base/portable.h"
#include "base/status.h"
#include "model/solids.h"
#include "model/solids_volume.h"

static const double SKIN = 0x1p-42; /* of the largest coordinate: 1024 of its last places */

static const double BESSEL_ZERO = 2.405; /* the first of J0 */
enum { GAP_GRID = 16 };                  /* points along each axis */

/* Brings the centre into the box. A block that meets its own images has no end. */
static void place_in_box(solid *s, const box *b)
{
    particle centre = {.position = s->centre};
    box_wrap(b, &centre);
    s->centre = centre.position;
    for (int axis = 0; axis < 3; axis++)
        if (box_is_periodic(b, axis) && 2 * s->half.at[axis] >= (1 - SKIN) * b->side.at[axis])
            s->half.at[axis] = INFINITY;
}

/* Its other images lie beyond the planes midway to them, by as much as it falls short of those. */
static double leeway_of(const solid *s, const box *b)
{
    double least = INFINITY;
    for (int axis = 0; axis < 3; axis++)
        if (box_is_periodic(b, axis) && isfinite(s->half.at[axis]))
            least = fmin(least, b->side.at[axis] / 2 - s->half.at[axis] - s->radius);
    return least / 2; /* well short of their skins */
}

/* The shortest chord whose ends have opposed normals is a quarter of a circle, or joins opposite
 * faces, or goes from a pipe to its image. */
static bool is_thin(const solid *s, const box *b, double range)
{
    switch (s->kind) {
    case SOLID_SPHERE:
    case SOLID_CYLINDER:
        return M_SQRT2 * s->radius < range;
    case SOLID_BLOCK:
        return 2 * fmin(s->half.x, fmin(s->half.y, s->half.z)) < range;
    case SOLID_PIPE:
        return fmin(box_is_periodic(b, 1) ? b->side.y : INFINITY, b->side.z) - 2 * s->radius <
               range;
    case SOLID_SAMPLED:
        break;
    }
    return sampled_shape_is_thin(s->sampled, b, range);
}

static shsd_status set_up(solids *s, double range, shsd_error *error)
{
    double largest = box_longest_side(&s->box);
    for (solid *one = s->each; one < s->each + s->count; one++) {
        place_in_box(one, &s->box);
        one->leeway = leeway_of(one, &s->box);
        one->thin = is_thin(one, &s->box, range);
        s->any_thin |= one->thin;
        largest = fmax(largest, fmax(one->radius, fabs(one->centre.y)));
    }
    s->skin = SKIN * largest;
    if (!(s->latest = calloc(2 * s->count + 1, sizeof *s->latest)))
        return OUT_OF_MEMORY(error);
    s->received = s->latest + s->count;
    TRY(solids_volume(s->each, s->count, &s->box, &s->volume, error));
    return solid_map_open(&s->map, &s->box, s->each, s->count, range / 2, error);
}

shsd_status solids_create(const solid *each, size_t count, const box *b, double range,
                          solids **created, shsd_error *error)
{
    solids *s = malloc(sizeof *s + count * sizeof *each);
    if (!s) {
        for (size_t k = 0; k < count; k++)
            free(each[k].sampled);
        return OUT_OF_MEMORY(error);
    }
    *s = (solids){.box = *b, .count = count};
    s->each = memcpy(s + 1, each, count * sizeof *each);
    pthread_mutex_init(&s->lock, NULL);
    shsd_status status = set_up(s, range, error);
    if (status == SHSD_OK)
        *created = s;
    else
        solids_free(s);
    return status;
}

void solids_free(solids *s)
{
    if (!s)
        return;
    for (size_t k = 0; k < s->count; k++)
        free(s->each[k].sampled);
    solid_map_close(&s->map);
    pthread_mutex_destroy(&s->lock);
    free(s->latest);
    free(s);
}

/* Each is given the Stokes drag of a sphere whose radius is the mean of its three. */
static double drag_memory(const solids *s)
{
    double radii = 0;
    for (const solid *one = s->each; one < s->each + s->count; one++)
        for (int axis = 0; axis < 3; axis++)
            radii += fmin(one->half.at[axis] + one->radius, s->box.side.at[axis] / 2) / 3;
    radii = fmax(radii, portable_cbrt(s->volume / sphere_volume(1))); /* for sampled shapes */
    return (box_volume(&s->box) - s->volume) / (6 * M_PI * radii);
}

/* Twice the furthest that the fluid is from any solid, on a coarse grid. */
static double widest_gap(const solids *s)
{
    double furthest = 0;
    for (int point = 0; point < GAP_GRID * GAP_GRID * GAP_GRID; point++) {
        vec r;
        for (int axis = 0, digits = point; axis < 3; axis++, digits /= GAP_GRID)
            r.at[axis] = (digits % GAP_GRID + 0.5) / GAP_GRID * s->box.side.at[axis];
        furthest = fmax(furthest, solids_distance(s, r));
    }
    return 2 * furthest;
}

/* However strong the drag, momentum must first diffuse to a surface: across the widest gap, as in a
 * channel, or out of the bore of a pipe. */
double solids_flow_memory(const solids *s)
{
    double length = widest_gap(s) / M_PI;
    for (const solid *one = s->each; one < s->each + s->count; one++)
        if (one->kind == SOLID_PIPE)
            length = fmin(length, one->radius / BESSEL_ZERO);
    return fmax(drag_memory(s), length * length);
}
