/* The length of a line along x that the built-in shapes cover is known exactly. It is integrated
 * over y and z, between the places at which a shape begins or ends. What sampled shapes add is
 * summed over cells, which are halved near a surface. */
#include "model/solids_volume.h"

#include <stdlib.h>

#include "base/status.h"

enum { PANELS = 96, CELLS_PER_SAMPLE = 4 };

typedef struct {
    double from, to;
} span;

typedef struct {
    const solid *each;
    size_t count;
    const box *box;
    double z;
    const solid **in_plane; /* those that the plane at z may cut */
    size_t cut;
    span *chords;
    double *ends[3]; /* of the intervals along y and along z */
} integration;

/* Of the first member, for a span. */
static int ascending(const void *one, const void *other)
{
    double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

/* The square of how far a coordinate is beyond the solid's inner box. */
static double squared_excess(const box *b, const solid *s, int axis, double x)
{
    double d = x - s->centre.at[axis];
    d = fabs(d - b->side.at[axis] * nearest_whole(d * b->fold.at[axis])) - s->half.at[axis];
    return d > 0 ? d * d : 0;
}

static double covered_length(integration *in, double y)
{
    double side = in->box->side.x;
    size_t count = 0;
    for (size_t k = 0; k < in->cut; k++) {
        const solid *s = in->in_plane[k];
        double left = s->radius * s->radius - squared_excess(in->box, s, 1, y) -
                      squared_excess(in->box, s, 2, in->z);
        if (s->kind == SOLID_PIPE ? left >= 0 : left < 0)
            continue;
        double half = s->kind == SOLID_PIPE ? side : s->half.x + sqrt(left);
        if (2 * half >= side)
            return side;
        span chord = {s->centre.x - half, s->centre.x + half};
        double shift = chord.from < 0 ? side : -side;
        in->chords[count++] = chord;
        if (chord.from < 0 || chord.to > side)
            in->chords[count++] = (span){chord.from + shift, chord.to + shift};
    }
    qsort(in->chords, count, sizeof *in->chords, ascending);
    double length = 0, reached = 0;
    for (const span *c = in->chords; c < in->chords + count; c++) {
        double to = fmin(c->to, side);
        length += fmax(0, to - fmax(c->from, reached));
        reached = fmax(reached, to);
    }
    return length;
}

/* Adds the two places at which a solid of this extent begins and ends. */
static size_t add_ends(const integration *in, const solid *s, int axis, double extent, size_t count)
{
    double side = in->box->side.at[axis];
    for (int sign = -1; sign <= 1 && isfinite(extent); sign += 2) {
        double x = s->centre.at[axis] + sign * extent;
        x -= side * floor(x * in->box->fold.at[axis]);
        if (x > 0 && x < side)
            in->ends[axis][count++] = x;
    }
    return count;
}

/* Gauss's rule of two points, after the change of variable 3u^2 - 2u^3, which smooths a square root
 * at either end. */
static double integrate(integration *in, double (*f)(integration *, double), int axis, size_t count)
{
    const double node[2] = {0.21132486540518713, 0.7886751345948129};
    double side = in->box->side.at[axis], *ends = in->ends[axis], sum = 0;
    ends[count++] = side;
    qsort(ends, count, sizeof *ends, ascending);
    for (size_t k = 0; k < count; k++) {
        double from = k ? ends[k - 1] : 0, width = ends[k] - from;
        int panels = (int)ceil(PANELS * (width / side + 1 / (double)count) / 2);
        for (int panel = 0; panel < panels && width > 0; panel++)
            for (int n = 0; n < 2; n++) {
                double u = (panel + node[n]) / panels;
                sum += 3 * u * (1 - u) * width / panels * f(in, from + width * u * u * (3 - 2 * u));
            }
    }
    return sum;
}

static double covered_area(integration *in, double z)
{
    size_t count = in->cut = 0;
    in->z = z;
    for (const solid *s = in->each; s < in->each + in->count; s++) {
        double left = s->radius * s->radius - squared_excess(in->box, s, 2, z);
        if (s->sampled || (left < 0 && s->kind != SOLID_PIPE))
            continue;
        in->in_plane[in->cut++] = s;
        if (left >= 0)
            count = add_ends(in, s, 1, s->half.y + sqrt(left), count);
    }
    return in->cut ? integrate(in, covered_length, 1, count) : 0;
}

static double built_in_volume(integration *in)
{
    size_t count = 0;
    for (const solid *s = in->each; s < in->each + in->count; s++)
        if (!s->sampled)
            count = add_ends(in, s, 2, s->half.z + s->radius, count);
    return integrate(in, covered_area, 2, count);
}

/* ---- Sampled shapes ---- */

typedef struct {
    vec middle, size;
} cell;

/* The share of a small cell that is outside a solid. It is exact for a plane across an axis. */
static double share_outside(const solid *s, vec r, vec size)
{
    proximity near = solid_proximity(s, r);
    double slope = s->sampled ? vec_norm(sampled_shape_at(s->sampled, r).gradient) : 1;
    double width = slope * vec_norm(vec_of(near.normal.x * size.x, near.normal.y * size.y,
                                           near.normal.z * size.z));
    return width > 0 ? fmin(fmax(0.5 + near.distance / width, 0), 1) : near.distance > 0;
}

/* The share of a cell that is in a sampled shape and in no other; or NaN if it must be halved. */
static double share_added(const integration *in, cell c, bool smallest)
{
    double corner = vec_norm(c.size) / 2, outside[2] = {1, 1}; /* the built-in, the sampled */
    for (int sampled = 1; sampled >= 0 && (sampled || outside[1] != 1); sampled--)
        for (const solid *s = in->each; s < in->each + in->count && outside[sampled] != 0; s++) {
            if ((s->sampled != NULL) != sampled)
                continue;
            vec r = box_separation(in->box, c.middle, s->centre);
            double distance = solid_least_distance(s, r);
            if (distance <= -corner)
                outside[sampled] = 0;
            else if (distance < corner)
                outside[sampled] *= smallest ? share_outside(s, r, c.size) : NAN;
        }
    return outside[0] == 0 ? 0 : outside[0] * (1 - outside[1]);
}

static double sampled_volume(const integration *in, double finest)
{
    cell stack[3 * 64] = {{vec_scale(0.5, in->box->side), in->box->side}};
    double sum = 0;
    for (size_t depth = 1; depth > 0;) {
        cell c = stack[--depth];
        int axis = box_longest_axis(&(box){.side = c.size});
        double share = share_added(in, c, c.size.at[axis] <= finest);
        if (!isnan(share)) {
            sum += share * c.size.x * c.size.y * c.size.z;
            continue;
        }
        c.size.at[axis] /= 2;
        for (int sign = -1; sign <= 1; sign += 2) {
            stack[depth] = c;
            stack[depth++].middle.at[axis] += sign * c.size.at[axis] / 2;
        }
    }
    return sum;
}

shsd_status solids_volume(const solid *each, size_t count, const box *b, double *volume,
                          shsd_error *error)
{
    size_t room = 2 * count + 1;
    integration in = {each,
                      count,
                      b,
                      .in_plane = calloc(room, sizeof(const solid *)),
                      .chords = calloc(room, sizeof(span)),
                      .ends = {NULL, calloc(room, sizeof(double)), calloc(room, sizeof(double))}};
    bool allocated = in.in_plane && in.chords && in.ends[1] && in.ends[2];
    double finest = INFINITY;
    for (const solid *s = each; s < each + count; s++)
        if (s->sampled)
            finest = fmin(finest, vec_norm(s->sampled->spacing) / sqrt(2) / CELLS_PER_SAMPLE);
    if (allocated)
        *volume = built_in_volume(&in) + (isfinite(finest) ? sampled_volume(&in, finest) : 0);
    free(in.in_plane);
    free(in.chords);
    free(in.ends[1]);
    free(in.ends[2]);
    return allocated ? SHSD_OK : OUT_OF_MEMORY(error);
}
