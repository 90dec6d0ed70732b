#include "model/flow.h"

#include "base/status.h"

static bool is_zero(vec v)
{
    return v.x == 0 && v.y == 0 && v.z == 0;
}

static shsd_status settle_wall(wall *w, const char *name, double temperature, shsd_error *error)
{
    if (!is_zero(w->velocity) && w->kind != WALL_THERMAL && w->kind != WALL_BOUNCE_BACK)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s-wall-velocity needs a wall that grips the fluid: give --walls thermal or "
                    "--walls bounce-back",
                    name);
    if (w->velocity.y != 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s-wall-velocity must have VY = 0: a wall slides in its own plane", name);
    if (w->temperature > 0 && w->kind != WALL_THERMAL)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s-wall-temperature needs a thermal wall: give --walls thermal", name);
    if (w->kind == WALL_THERMAL && w->temperature == 0)
        w->temperature = temperature;
    return SHSD_OK;
}

shsd_status flow_open(const shsd_options *options, double temperature, flow *f, shsd_error *error)
{
    if (options->upper_wall != WALL_NONE && options->walls == WALL_NONE)
        return FAIL(error, SHSD_BAD_INPUT, "--upper-wall needs --walls, which gives the lower one");
    wall_kind upper = options->upper_wall != WALL_NONE ? options->upper_wall : options->walls;
    *f = (flow){
        .active = options->walls != WALL_NONE || !is_zero(options->force),
        .walls = {{options->walls, options->lower_wall_velocity, options->lower_wall_temperature},
                  {upper, options->upper_wall_velocity, options->upper_wall_temperature}},
        .force = options->force};
    TRY(settle_wall(&f->walls[SHSD_LOWER_WALL], "lower", temperature, error));
    return settle_wall(&f->walls[SHSD_UPPER_WALL], "upper", temperature, error);
}

bool flow_runs_away(const flow *f)
{
    if (!flow_has_walls(f))
        return f->active;
    const wall *lower = &f->walls[SHSD_LOWER_WALL], *upper = &f->walls[SHSD_UPPER_WALL];
    bool pushed = f->force.x != 0 || f->force.z != 0;
    bool sheared = lower->kind == WALL_BOUNCE_BACK && upper->kind == WALL_BOUNCE_BACK &&
                   !is_zero(vec_sub(lower->velocity, upper->velocity));
    return (pushed || sheared) && flow_hottest_wall(f) == 0;
}
