#include "config/solids.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "config/run_value.h"
#include "config/start.h"
#include "config/start_lattice.h"
#include "config/world.h"
#include "io/number.h"
#include "io/spelling.h"
#include "model/hard_start.h"
#include "model/shape_sampling.h"
#include "model/solids.h"

static const double LARGEST_NUMBER = 1e7;
static const double LEAST_FLUID = 1e-3; /* of the box; a random start tries all of it */

/* How deep a file's rounding may put a particle: three decimals, or LAMMPS's six digits. */
static const double ROUNDED_DECIMALS = 2e-3, ROUNDED_DIGITS = 2e-5;

/* ---- The text ---- */

static const struct {
    const char *name, *numbers;
    int count;
} forms[] = {[SOLID_SPHERE] = {"sphere", "X,Y,Z,R", 4},
             [SOLID_CYLINDER] = {"cylinder", "X,Y,R", 3},
             [SOLID_BLOCK] = {"block", "X0,Y0,Z0,X1,Y1,Z1", 6},
             [SOLID_PIPE] = {"pipe", "Y,Z,R", 3},
             [SOLID_SAMPLED] = {USER_SHAPE_LINE, "", 0}};

typedef struct {
    char text[LONGEST_NUMBER + 2];
} word;

/* Takes the text up to one of `ends` off the front, without the blanks around it. */
static word take_word_before(const char **text, const char *ends)
{
    const char *start = *text + strspn(*text, " \t");
    size_t length = strcspn(start, ends);
    *text = start + length;
    while (length > 0 && strchr(" \t\r", start[length - 1]))
        length--;
    word w;
    snprintf(w.text, sizeof w.text, "%.*s", (int)length, start);
    return w;
}

static shsd_status find_kind(word name, solid_kind *kind, shsd_error *error)
{
    make_lower_case(name.text);
    spelling s = {.word = name.text};
    for (*kind = 0; *kind <= SOLID_SAMPLED; ++*kind) {
        if (strcmp(name.text, forms[*kind].name) == 0)
            return SHSD_OK;
        if (*kind != SOLID_SAMPLED)
            spelling_consider(&s, forms[*kind].name);
    }
    spelling_refuse(&s, "--obstacle", "shape", error);
    return SHSD_BAD_INPUT;
}

static bool take_numbers(const char **text, int count, double *x)
{
    for (int k = 0; k < count; k++) {
        if (**text != (k ? ',' : ':'))
            return false;
        ++*text;
        if (!parse_number(take_word_before(text, ",\n").text, &x[k]) || fabs(x[k]) > LARGEST_NUMBER)
            return false;
    }
    return !**text || **text == '\n';
}

static solid solid_of(solid_kind kind, const double *x)
{
    switch (kind) {
    case SOLID_SPHERE:
        return solid_sphere(vec_of(x[0], x[1], x[2]), x[3]);
    case SOLID_CYLINDER:
        return solid_cylinder(x[0], x[1], x[2]);
    case SOLID_BLOCK:
        return solid_block(vec_of(x[0], x[1], x[2]), vec_of(x[3], x[4], x[5]));
    case SOLID_PIPE:
        return solid_pipe(x[0], x[1], x[2]);
    case SOLID_SAMPLED:
        break;
    }
    return (solid){.kind = SOLID_SAMPLED};
}

/* Takes a line off the front; *lines is NULL after the last. */
static shsd_status take_solid(const char **lines, solid *s, shsd_error *error)
{
    const char *rest = *lines;
    word line = take_word_before(&(const char *){rest}, "\n");
    solid_kind kind;
    double x[6] = {0};
    TRY(find_kind(take_word_before(&rest, ":\n"), &kind, error));
    if (!take_numbers(&rest, forms[kind].count, x))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--obstacle '%.200s' must be %s:%s, with %d numbers from %g to %g, a point for "
                    "decimals, and one shape to each --obstacle",
                    line.text, forms[kind].name, forms[kind].numbers, forms[kind].count,
                    -LARGEST_NUMBER, LARGEST_NUMBER);
    *s = solid_of(kind, x);
    *lines = *rest ? rest + 1 : NULL;
    for (int axis = 0; kind == SOLID_BLOCK && axis < 3; axis++)
        if (s->half.at[axis] <= 0)
            return FAIL(error, SHSD_BAD_INPUT,
                        "--obstacle '%.200s' needs %c0 below %c1: give the lower corner and then "
                        "the upper",
                        line.text, 'X' + axis, 'X' + axis);
    if (kind != SOLID_BLOCK && kind != SOLID_SAMPLED && s->radius <= 0)
        return FAIL(error, SHSD_BAD_INPUT, "--obstacle '%.200s' needs a radius R above 0",
                    line.text);
    return SHSD_OK;
}

shsd_status check_obstacles(const char *lines, shsd_error *error)
{
    while (lines)
        TRY(take_solid(&lines, &(solid){0}, error));
    return SHSD_OK;
}

size_t user_shape_count(const shsd_options *options)
{
    size_t count = 0;
    solid s = {0};
    for (const char *lines = options->obstacle; lines && take_solid(&lines, &s, NULL) == SHSD_OK;)
        count += s.kind == SOLID_SAMPLED;
    return count;
}

/* ---- The solids ---- */

shsd_status solids_plan(const shsd_options *options, world *w, shsd_error *error)
{
    if (!*options->obstacle)
        return options->obstacle_surface
                   ? FAIL(error, SHSD_BAD_INPUT, "--obstacle-surface needs --obstacle")
                   : SHSD_OK;
    if (has_hard_core(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--obstacle cannot hold particles with a hard core: give a softer potential");
    if (options->engine == ENGINE_GRID)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--obstacle would cut the cells of --engine grid: use another engine");
    if (options->particles && !start_is_file(options->start))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--obstacle gives places in a box: give --box in place of --particles");
    surface_kind kind = options->obstacle_surface ? options->obstacle_surface : SURFACE_THERMAL;
    w->flow.solid_surface = (surface){
        kind, .temperature = kind == SURFACE_THERMAL ? w->temperature : 0, .account = FROM_SOLIDS};
    w->flow.active = true;
    return SHSD_OK;
}

static shsd_status check_in_box(const solid *s, const box *b, shsd_error *error)
{
    for (int axis = 1; axis < 3 && s->kind == SOLID_PIPE; axis++)
        if (box_is_periodic(b, axis) && 2 * s->radius > b->side.at[axis])
            return FAIL(error, SHSD_BAD_INPUT,
                        "the pipe is %g across, and the box only %g along %c: give a wider --box",
                        2 * s->radius, b->side.at[axis], 'x' + axis);
    double beyond = fabs(s->centre.y - b->side.y / 2) - b->side.y / 2;
    if (!box_is_periodic(b, 1) && s->kind != SOLID_PIPE && beyond >= s->half.y + s->radius)
        return FAIL(error, SHSD_BAD_INPUT, "it lies wholly beyond the walls, at y = 0 and y = %g",
                    b->side.y);
    return SHSD_OK;
}

static shsd_status open_user_shape(const shsd_options *options, size_t index, const box *b,
                                   solid *s, shsd_error *error)
{
    user_shape given = index < MOST_USER_SHAPES ? options->user_shapes[index] : (user_shape){0};
    if (given.sampled)
        return (s->sampled = sampled_shape_copy(given.sampled)) ? SHSD_OK : OUT_OF_MEMORY(error);
    if (!given.function)
        return FAIL(error, SHSD_BAD_INPUT,
                    "only a program can give a function, through shsd_options_add_obstacle() or "
                    "Python");
    return shape_sample(given.function, given.context, given.spacing, b, &s->sampled, error);
}

static shsd_status read_solids(const shsd_options *options, const box *b, solid *each,
                               size_t *count, shsd_error *error)
{
    size_t functions = 0;
    for (const char *lines = options->obstacle; lines; ++*count) {
        if (*count == MOST_SOLIDS)
            return FAIL(error, SHSD_BAD_INPUT, "--obstacle can be given at most %d times",
                        MOST_SOLIDS);
        solid *s = &each[*count];
        TRY(take_solid(&lines, s, error));
        shsd_error cause;
        shsd_status status = s->kind == SOLID_SAMPLED
                                 ? open_user_shape(options, functions++, b, s, &cause)
                                 : check_in_box(s, b, &cause);
        if (status != SHSD_OK)
            return FAIL(error, status, "--obstacle number %zu: %s", *count + 1, cause.message);
    }
    return SHSD_OK;
}

static shsd_status make_solids(const shsd_options *options, world *w, shsd_error *error)
{
    solid *each = calloc(MOST_SOLIDS, sizeof *each);
    size_t count = 0;
    shsd_status status =
        each ? read_solids(options, &w->box, each, &count, error) : OUT_OF_MEMORY(error);
    if (status == SHSD_OK)
        status = solids_create(each, count, &w->box, w->law.range, &w->flow.solids, error);
    else
        for (size_t k = 0; k < count; k++)
            free(each[k].sampled);
    free(each);
    return status;
}

/* A file's count stays, so a density that is given must be its own. */
static shsd_status check_file_density(const shsd_options *options, double density, const world *w,
                                      shsd_error *error)
{
    double fitting = density * (box_volume(&w->box) - w->displaced), count = (double)w->count;
    if (w->beads.count || fabs(fitting - count) <= fmax(0.5, 1e-3 * count))
        return SHSD_OK;
    return FAIL(
        error, SHSD_BAD_INPUT,
        "outside the obstacles, %.300s has phi = %.6g and a density of %.6g: leave out --%s",
        options->start, world_density(w) * M_PI / 6, world_density(w),
        options->phi > 0 ? "phi" : "density");
}

static shsd_status count_fluid(const shsd_options *options, world *w, shsd_error *error)
{
    double density = 0;
    if (options->phi <= 0 && options->density <= 0)
        return SHSD_OK;
    TRY(resolve_density(options, &density, error));
    if (start_is_file(options->start))
        return check_file_density(options, density, w, error);
    if (lattice_type_of(options)) {
        lattice l;
        TRY(lattice_fit(options, w->box.side, density, &l, error));
        w->count = lattice_count_in_fluid(&l, w);
    } else {
        w->count = (size_t)round(density * (box_volume(&w->box) - w->displaced));
    }
    if (w->count < 2)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--obstacle leaves room for fewer than 2 particles: give a larger --box");
    return SHSD_OK;
}

shsd_status solids_size(const shsd_options *options, bool settled, world *w, shsd_error *error)
{
    if (!*options->obstacle)
        return SHSD_OK;
    TRY(make_solids(options, w, error));
    w->displaced = w->flow.solids->volume;
    if (w->displaced > (1 - LEAST_FLUID) * box_volume(&w->box))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--obstacle leaves no fluid, or less than %g%% of the box for it",
                    100 * LEAST_FLUID);
    return settled ? SHSD_OK : count_fluid(options, w, error);
}

void borrow_sampled_shapes(shsd_options *options, const world *w)
{
    const solids *s = w->flow.solids;
    for (size_t k = 0, index = 0; s && k < s->count; k++)
        if (s->each[k].sampled)
            options->user_shapes[index++] = (user_shape){.sampled = s->each[k].sampled};
}

/* ---- Starts ---- */

static shsd_status clear_own(world *w, double rounding, uint64_t *moved, shsd_error *error)
{
    const solids *s = w->flow.solids;
    for (particle *p = w->particles; p < w->particles + w->held; p++) {
        if (!solids_contain(s, p->position))
            continue;
        uint32_t number = solids_nearest(s, p->position);
        double depth = 0 - solids_distance(s, p->position);
        if (depth > rounding || !solids_push_out(s, p))
            return FAIL(error, SHSD_BAD_INPUT,
                        "particle %u, at %g,%g,%g, is %.3g inside obstacle %u", (unsigned)p->id,
                        p->position.x, p->position.y, p->position.z, fmax(0, depth), number + 1);
        *moved += depth > 0;
    }
    return SHSD_OK;
}

shsd_status clear_solids(world *w, bool rounded, note_list *notes, shsd_error *error)
{
    if (!w->flow.solids)
        return SHSD_OK;
    double rounding =
        rounded ? fmax(ROUNDED_DECIMALS, ROUNDED_DIGITS * box_longest_side(&w->box)) : 0;
    uint64_t moved = 0;
    TRY(team_agree(w->team, clear_own(w, rounding, &moved, error), error));
    team_add_words(w->team, &moved, 1);
    if (moved)
        explain(notes_new(notes),
                "%ju of the start's particles are inside an obstacle by no more than rounding "
                "explains; they are moved to its surface",
                (uintmax_t)moved);
    return SHSD_OK;
}
