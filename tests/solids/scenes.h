/* Random solids, and a plain twin of their signed distance that shares no code with the model. */
#ifndef TESTS_SOLIDS_SCENES_H
#define TESTS_SOLIDS_SCENES_H

#include <stdio.h>

#include "config/world.h"
#include "model/solids.h"
#include "tests/simulations.h"

enum { MOST_IN_SCENE = 6 };
typedef enum { SPHERE, CYLINDER, BLOCK, PIPE } plain_kind;

typedef struct {
    plain_kind kind;
    double x[6]; /* as in --obstacle */
} plain_solid;

typedef struct {
    vec side;
    bool walls;
    int count;
    plain_solid each[MOST_IN_SCENE];
} scene;

static inline double between(random_stream *r, double least, double most)
{
    return least + (most - least) * random_uniform(r);
}

static inline vec normal_vector(random_stream *r, double scale)
{
    vec v;
    for (int axis = 0; axis < 3; axis++)
        v.at[axis] = scale * random_normal(r);
    return v;
}

static inline double distance_to_block(const double *x, vec r)
{
    double outside = 0, inside = -INFINITY;
    for (int axis = 0; axis < 3; axis++) {
        double d = fmax(x[axis] - r.at[axis], r.at[axis] - x[3 + axis]);
        outside += d > 0 ? d * d : 0;
        inside = fmax(inside, d);
    }
    return outside > 0 ? sqrt(outside) : inside;
}

static inline double distance_to_image(const plain_solid *s, vec r)
{
    const double *x = s->x;
    if (s->kind == SPHERE)
        return vec_norm(vec_sub(r, vec_of(x[0], x[1], x[2]))) - x[3];
    if (s->kind == CYLINDER)
        return vec_norm(vec_of(r.x - x[0], r.y - x[1], 0)) - x[2];
    return s->kind == BLOCK ? distance_to_block(x, r)
                            : vec_norm(vec_of(0, r.y - x[0], r.z - x[1])) - x[2];
}

/* A pipe is what its images' bores leave. */
static inline double plain_distance(const scene *s, vec r)
{
    for (int axis = 0; axis < 3; axis++)
        if (axis != 1 || !s->walls)
            r.at[axis] -= s->side.at[axis] * floor(r.at[axis] / s->side.at[axis]);
    double least = s->walls ? fmin(r.y, s->side.y - r.y) : INFINITY;
    for (const plain_solid *one = s->each; one < s->each + s->count; one++) {
        double d = INFINITY;
        for (int n = 0; n < 27; n++) {
            int x = n % 3 - 1, y = n / 3 % 3 - 1, z = n / 9 - 1;
            vec shift = vec_of(x * s->side.x, y * s->side.y, z * s->side.z);
            double to_image = s->walls && y ? d : distance_to_image(one, vec_add(r, shift));
            d = to_image < d ? to_image : d;
        }
        least = fmin(least, one->kind == PIPE ? -d : d);
    }
    return least;
}

/* Half of the numbers are whole, so that solids touch, share faces and meet the box's. */
static inline double often_whole(random_stream *r, double least, double most)
{
    double x = between(r, least, most);
    return random_below(r, 2) ? fmax(ceil(least), floor(x)) : x;
}

static inline plain_solid random_solid(random_stream *r, vec side, bool may_be_pipe)
{
    plain_solid s = {random_below(r, may_be_pipe ? 4 : 3), {0}};
    for (int axis = 0; axis < 3; axis++)
        s.x[axis] = often_whole(r, 0, side.at[axis]);
    if (s.kind == PIPE)
        return (plain_solid){PIPE,
                             {s.x[1], s.x[2], often_whole(r, 2, fmin(side.y, side.z) / 2 + 0.01)}};
    if (s.kind != BLOCK)
        s.x[s.kind == SPHERE ? 3 : 2] = often_whole(r, 0.05, s.kind == SPHERE ? 2.5 : 1.5);
    for (int axis = 0; s.kind == BLOCK && axis < 3; axis++)
        s.x[3 + axis] = s.x[axis] + (random_below(r, 4) ? often_whole(r, 0.2, 4) : 1e-7);
    return s;
}

static inline scene random_scene(random_stream *r)
{
    scene s = {.walls = random_below(r, 2), .count = 1 + (int)random_below(r, MOST_IN_SCENE)};
    for (int axis = 0; axis < 3; axis++)
        s.side.at[axis] = often_whole(r, 5, 7);
    for (int k = 0; k < s.count; k++) {
        s.each[k] = random_solid(r, s.side, k == 0);
        if (s.each[k].kind == PIPE)
            s.each[k].x[2] = fmin(s.each[k].x[2], fmin(s.side.y, s.side.z) / 2);
    }
    return s;
}

static inline shsd_options options_of(const scene *s)
{
    static const char *const names[] = {"sphere", "cylinder", "block", "pipe"};
    static const int numbers[] = {4, 3, 6, 3};
    shsd_options o = {.phi = 0.3, .chi = 1, .box = s->side, .seed = 1, .threads = 1};
    o.walls = s->walls ? SURFACE_SPECULAR : SURFACE_NONE;
    char *end = o.obstacle;
    for (const plain_solid *one = s->each; one < s->each + s->count; one++) {
        end += snprintf(end, 16, "%s%s", one > s->each ? "\n" : "", names[one->kind]);
        for (int k = 0; k < numbers[one->kind]; k++)
            end += snprintf(end, 32, "%c%.17g", k ? ',' : ':', one->x[k]);
    }
    return o;
}

/* A world with its solids, and no particles. */
static inline world planned(const shsd_options *options)
{
    world w;
    assert_ok(world_plan(options, &w, &error));
    return w;
}

static inline shsd_options cube_with(double side, const char *obstacles)
{
    shsd_options o = {
        .phi = 0.5, .chi = 1, .box = vec_of(side, side, side), .seed = 1, .threads = 1};
    snprintf(o.obstacle, sizeof o.obstacle, "%s", obstacles);
    return o;
}

#endif
