/* What a run among obstacles is warned of. See docs/obstacles.md. */
#include "base/status.h"
#include "config/solids.h"
#include "model/solids.h"
#include "model/wedge.h"

static const double SEALED_GAP = 0.01; /* of the range; next to no fluid gets through */

/* ---- Thin solids ---- */

static bool spans_box(const solid *s, const box *b, int axis)
{
    double centre = s->centre.at[axis], half = s->half.at[axis];
    return isinf(half) || (!box_is_periodic(b, axis) && half >= fmax(centre, b->side.y - centre));
}

/* Round an edge a pair comes into sight, and its energy jumps with no collision to pay for it. */
static bool has_free_edge(const solid *s, const box *b)
{
    int spanned = spans_box(s, b, 0) + spans_box(s, b, 1) + spans_box(s, b, 2);
    return s->thin && s->kind != SOLID_PIPE && spanned < 2;
}

static void note_free_edge(const world *w, note_list *notes)
{
    const solids *s = w->flow.solids;
    size_t k = 0;
    while (k < s->count && !has_free_edge(&s->each[k], &w->box))
        k++;
    if (k < s->count && w->law.potential.largest_force > 0)
        explain(notes_new(notes),
                "obstacle %zu is thinner than the range of collisions. No pair collides through "
                "it, so within that range of any free edge the fluid's equilibrium is only "
                "approximate",
                k + 1);
}

static void note_unscreened_bonds(const world *w, note_list *notes)
{
    if (w->bonds.count && solids_can_screen(w->flow.solids))
        explain(notes_new(notes),
                "obstacles do not screen bonds: a bond can come to pass through a thin one, and "
                "still pulls");
}

/* ---- Necks ---- */

static bool is_thick_and_round(const solid *s)
{
    return !s->thin && (s->kind == SOLID_SPHERE || s->kind == SOLID_CYLINDER);
}

/* Solids that overlap by a range have a ball that wide in common, which no pair reaches across. */
static bool is_shallow(double overlap, double range)
{
    return overlap > -SEALED_GAP * range && overlap < range;
}

/* Of two spheres, cylinders or blocks whose centres are this far apart. */
static double overlap_of(const solid *a, const solid *b, vec apart)
{
    solid both = {SOLID_BLOCK, .half = vec_add(a->half, b->half)};
    double between_cores = vec_norm(away_from_box(both.half, apart));
    return a->radius + b->radius -
           (between_cores > 0 ? between_cores : fmin(0, solid_proximity(&both, apart).distance));
}

/* Blocks that meet have a neck if what they share is narrow along two axes. */
static bool share_an_edge(const solid *a, const solid *b, vec apart, double range)
{
    vec shared;
    for (int axis = 0; axis < 3; axis++)
        shared.at[axis] = fmax(0, a->half.at[axis] + b->half.at[axis] - fabs(apart.at[axis]));
    return fmin(vec_norm(vec_of(shared.x, shared.y, 0)),
                fmin(vec_norm(vec_of(shared.y, shared.z, 0)),
                     vec_norm(vec_of(shared.z, shared.x, 0)))) < range;
}

static bool images_have_neck(const solid *a, const solid *b, vec apart, double range)
{
    if (!is_shallow(overlap_of(a, b, apart), range))
        return false;
    return is_thick_and_round(a) || is_thick_and_round(b) ||
           (!a->thin && !b->thin && share_an_edge(a, b, apart, range));
}

/* How far the solid reaches beyond the bore. A block with ends touches it along a range or more. */
static bool has_neck_with_pipe(const solid *s, const solid *pipe, vec apart, double range)
{
    double y = fabs(apart.y) + s->half.y, z = isinf(s->half.z) ? 0 : fabs(apart.z) + s->half.z;
    return (is_thick_and_round(s) || (s->kind == SOLID_BLOCK && isinf(s->half.x))) &&
           is_shallow(vec_norm(vec_of(y, z, 0)) + s->radius - pipe->radius, range);
}

/* The two may be the same solid, which then meets its own images. */
static bool have_neck(const solid *a, const solid *b, const box *in, double range)
{
    if (a->sampled || b->sampled)
        return false;
    vec nearest = box_separation(in, a->centre, b->centre);
    if (a->kind == SOLID_PIPE || b->kind == SOLID_PIPE)
        return has_neck_with_pipe(a->kind == SOLID_PIPE ? b : a, a->kind == SOLID_PIPE ? a : b,
                                  nearest, range);
    if (overlap_of(a, b, nearest) <= -SEALED_GAP * range)
        return false;
    for (int image = 0; image < 27; image++) {
        vec apart = nearest;
        bool moved = false;
        for (int axis = 0, digits = image; axis < 3; axis++, digits /= 3)
            if (digits % 3 != 1 && box_is_periodic(in, axis) &&
                isfinite(a->half.at[axis] + b->half.at[axis])) {
                apart.at[axis] += (digits % 3 - 1) * in->side.at[axis];
                moved = true;
            }
        if ((moved || a != b) && images_have_neck(a, b, apart, range))
            return true;
    }
    return false;
}

/* How far a sphere, cylinder or block reaches beyond a wall. */
static double beyond_wall(const solid *s, const box *b, int which)
{
    return s->half.y + s->radius - (which == LOWER_WALL ? s->centre.y : b->side.y - s->centre.y);
}

static bool has_neck_with_wall(const solid *s, const box *b, double range)
{
    return !box_is_periodic(b, 1) && is_thick_and_round(s) &&
           (is_shallow(beyond_wall(s, b, LOWER_WALL), range) ||
            is_shallow(beyond_wall(s, b, UPPER_WALL), range));
}

/* Names what the solid has a neck with: a wall, itself, or a later solid. */
static bool find_neck(const solids *s, size_t k, double range, shsd_error *partner)
{
    if (has_neck_with_wall(&s->each[k], &s->box, range)) {
        explain(partner, "a wall");
        return true;
    }
    for (size_t other = k; other < s->count; other++)
        if (have_neck(&s->each[k], &s->each[other], &s->box, range)) {
            if (other == k)
                explain(partner, "its own image");
            else
                explain(partner, "obstacle %zu", other + 1);
            return true;
        }
    return false;
}

static void note_neck(const world *w, note_list *notes)
{
    shsd_error partner;
    for (size_t k = 0; k < w->flow.solids->count; k++)
        if (find_neck(w->flow.solids, k, w->law.range, &partner)) {
            explain(notes_new(notes),
                    "obstacle %zu meets %.40s in a neck. Wherever that is narrower than the range "
                    "of collisions, pairs collide across it, so it passes heat and momentum even "
                    "if it lets no particle through",
                    k + 1, partner.message);
            return;
        }
}

/* ---- Walls ---- */

static bool sampled_shape_meets(const sampled_shape *s, double y)
{
    for (uint32_t x = 0; x < s->across[0]; x++)
        for (uint32_t z = 0; z < s->across[2]; z++)
            if (sampled_shape_at(s, vec_of(x * s->spacing.x, y, z * s->spacing.z)).value <= 0)
                return true;
    return false;
}

/* A pipe's bore fits in the box along z, so some of each wall lies outside it. */
static bool meets_wall(const solids *s, const solid *one, int which)
{
    if (one->sampled)
        return sampled_shape_meets(one->sampled, which == LOWER_WALL ? 0 : s->box.side.y);
    return one->kind == SOLID_PIPE || beyond_wall(one, &s->box, which) > -s->skin;
}

static void note_covered_wall(const world *w, note_list *notes)
{
    const solids *s = w->flow.solids;
    for (size_t k = 0; flow_has_walls(&w->flow) && k < s->count; k++)
        if (meets_wall(s, &s->each[k], LOWER_WALL) || meets_wall(s, &s->each[k], UPPER_WALL)) {
            explain(notes_new(notes),
                    "obstacle %zu meets a wall. A wall's stress and heat flux are per its whole "
                    "area, including what obstacles cover",
                    k + 1);
            return;
        }
}

/* A bead may come to touch any wall. */
static bool has_wedge(const world *w, int which)
{
    const solids *s = w->flow.solids;
    if (wedging_speed(w, which) == 0)
        return false;
    bool touches = w->beads.count && w->beads.surface.kind == SURFACE_SPECULAR;
    for (size_t k = 0; s && !touches && k < s->count; k++)
        touches = meets_wall(s, &s->each[k], which);
    return touches;
}

void note_doubtful_solids(const world *w, note_list *notes)
{
    if (has_wedge(w, LOWER_WALL) || has_wedge(w, UPPER_WALL))
        explain(notes_new(notes),
                "where a sliding bounce-back wall meets a slip bead or a specular obstacle, it can "
                "speed up a particle in the wedge without end, which stops the run; --walls "
                "thermal would not");
    if (!w->flow.solids)
        return;
    note_free_edge(w, notes);
    note_unscreened_bonds(w, notes);
    note_neck(w, notes);
    note_covered_wall(w, notes);
}
