/* An observer whose rows come from a user's functions. See docs/library.md. */
#include "api/user_observer.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { COLUMNS, STEPS }; /* settings */
enum { LONGEST_NAME = 48, MOST_COLUMNS = 10000 };

/* The scatter of fewer says little about their mean, and that of none says nothing. */
enum { FEWEST_NONZERO_ROWS = 30 };

/* An exact sum holds 3e10 such terms. */
static const double LARGEST_TERM = 1e9;

/* The prefix keeps users' names apart from those of --measure, in every later version too. */
#define PREFIX "user:"

/* The observer has a tally for each column, and then one that counts the terms refused. */
struct shsd_observer {
    shsd_collision_function *on_collision;
    shsd_sample_function *on_sample;
    void *context;
    const shsd_simulation *simulation;
    observer *observer;
    uint64_t nonzero_rows[]; /* of each column */
};

static const char *name_of(const observer *o)
{
    return o->plan.name + strlen(PREFIX);
}

static shsd_status check_shape(double columns, double every, shsd_error *error)
{
    if (columns < 1 || columns > MOST_COLUMNS)
        return FAIL(error, SHSD_BAD_INPUT, "an observer has 1 to %d columns, not %.0f",
                    MOST_COLUMNS, columns);
    if (every < 1 || every > 0x1p53)
        return FAIL(error, SHSD_BAD_INPUT, "an observer's samples are at least one step apart");
    return SHSD_OK;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    TRY(check_shape(o->plan.values[COLUMNS], o->plan.values[STEPS], error));
    o->width = (size_t)o->plan.values[COLUMNS];
    o->interval = (uint64_t)o->plan.values[STEPS];
    o->tally_count = o->width + 1;
    shsd_observer *user = observer_allocate(o, sizeof *user + o->width * sizeof(uint64_t));
    if (!user)
        return OUT_OF_MEMORY(error);
    user->observer = o;
    observer_keep(o, "nonzero_rows", user->nonzero_rows, o->width * sizeof(uint64_t));
    return SHSD_OK;
}

static shsd_collision public_form(const collision *event)
{
    shsd_collision shown = {.energy = event->energy};
    memcpy(shown.position, event->position.at, sizeof shown.position);
    memcpy(shown.separation, event->separation.at, sizeof shown.separation);
    memcpy(shown.impulse, event->impulse.at, sizeof shown.impulse);
    memcpy(shown.velocities, event->velocities, sizeof shown.velocities);
    return shown;
}

static void collisions(observer *o, const collision *events, size_t count)
{
    shsd_observer *user = o->self;
    for (size_t e = 0; user->on_collision && e < count; e++) {
        shsd_collision shown = public_form(&events[e]);
        user->on_collision(&shown, user, user->context);
    }
}

void shsd_tally(shsd_observer *tallies, size_t column, double term)
{
    if (!tallies)
        return;
    exact_sum *sums = tallies->observer->tallies;
    if (column < tallies->observer->width && fabs(term) <= LARGEST_TERM)
        exact_add(&sums[column], term);
    else
        exact_add(&sums[tallies->observer->width], 1);
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    shsd_observer *user = o->self;
    if (exact_value(o->tallies[o->width]) > 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the observer '%s' may tally only terms within %g of zero, in columns 0 to %zu",
                    name_of(o), LARGEST_TERM, o->width - 1);
    for (size_t c = 0; c < o->width; c++)
        o->row[c] = exact_value(o->tallies[c]) / observer_waited(o);
    if (user->on_sample)
        user->on_sample(user->simulation, o->row, user->context);

    for (size_t c = 0; c < o->width; c++) {
        if (!isfinite(o->row[c]))
            return FAIL(error, SHSD_BAD_INPUT, "the observer '%s' put %g in column %zu", name_of(o),
                        o->row[c], c);
        user->nonzero_rows[c] += o->row[c] != 0;
    }
    return SHSD_OK;
}

/* Its results are read through its handle. */
const observer_type user_observer = {.name = "user",
                                     .settings = {"columns", "steps"},
                                     .create = create,
                                     .collisions = collisions,
                                     .sample = sample};

static shsd_status check_name(const char *name, shsd_error *error)
{
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                 "0123456789-_");
    if (length == 0 || length > LONGEST_NAME || name[length])
        return FAIL(error, SHSD_BAD_INPUT,
                    "an observer's name is 1 to %d letters, digits, '-' or '_'", LONGEST_NAME);
    return SHSD_OK;
}

bool is_user_observer(const char *name)
{
    return strncmp(name, PREFIX, strlen(PREFIX)) == 0;
}

static bool waits(const shsd_observer *user)
{
    return !user->on_collision && !user->on_sample;
}

shsd_status user_observers_ready(const shsd_simulation *s, shsd_error *error)
{
    for (const observer *o = s->observers; o < s->observers + s->observer_count; o++)
        if (o->plan.type == &user_observer && waits(o->self))
            return FAIL(error, SHSD_BAD_INPUT,
                        "the checkpoint has a program's own observer, '%s': only a program that "
                        "calls shsd_observe() for it can go on",
                        name_of(o));
    return SHSD_OK;
}

static shsd_status check_same(const observer *saved, size_t columns, uint64_t every,
                              shsd_error *error)
{
    if (!waits(saved->self))
        return FAIL(error, SHSD_BAD_INPUT, "there is an observer named '%s' already",
                    name_of(saved));
    if (saved->width != columns || saved->interval != every)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the observer '%s' was saved with %zu columns and a row every %" PRIu64
                    " steps",
                    name_of(saved), saved->width, saved->interval);
    return SHSD_OK;
}

shsd_status shsd_observe(shsd_simulation *simulation, const char *name, size_t columns,
                         uint64_t every, shsd_collision_function *on_collision,
                         shsd_sample_function *on_sample, void *context, shsd_observer **handle,
                         shsd_error *error)
{
    if (handle)
        *handle = NULL;
    NOT_NULL(simulation, error);
    TRY(check_name(name ? name : "", error));
    if (!on_collision && !on_sample)
        return FAIL(error, SHSD_BAD_INPUT, "the observer '%s' needs at least one function", name);
    observer_plan plan;
    TRY(observer_plan_of(&simulation->options, &user_observer, &simulation->world,
                         &simulation->engine.settings, &plan, error));
    snprintf(plan.name, sizeof plan.name, PREFIX "%s", name);
    plan.values[COLUMNS] = (double)columns;
    plan.values[STEPS] = (double)(every < UINT64_C(1) << 53 ? every : UINT64_C(1) << 53);
    TRY(check_shape(plan.values[COLUMNS], plan.values[STEPS], error));
    const observer *saved = simulation_observer_named(simulation, plan.name);
    TRY(saved ? check_same(saved, columns, (uint64_t)plan.values[STEPS], error)
              : simulation_add_observer(simulation, &plan, error));
    shsd_observer *user = simulation_observer_named(simulation, plan.name)->self;
    user->on_collision = on_collision;
    user->on_sample = on_sample;
    user->context = context;
    user->simulation = simulation;
    if (handle)
        *handle = user;
    return SHSD_OK;
}

shsd_estimate shsd_observer_mean(const shsd_observer *handle, size_t column)
{
    if (!handle || column >= handle->observer->width)
        return NO_ESTIMATE;
    shsd_estimate mean = series_estimate(handle->observer->series, column);
    mean.reliable &= handle->nonzero_rows[column] >= FEWEST_NONZERO_ROWS;
    return mean;
}

shsd_status shsd_observer_derive(const shsd_observer *handle, shsd_means_function *function,
                                 const void *context, shsd_estimate *result, shsd_error *error)
{
    NOT_NULL(handle, error);
    NOT_NULL(function, error);
    return series_derive(handle->observer->series, function, context,
                         result ? result : &NO_ESTIMATE, error);
}
