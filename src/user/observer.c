/* An observer whose rows come from a user's functions. Each has an observer_type of its own, which
 * carries its name. See docs/library.md. */
#include "user/observer.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"

enum { LONGEST_NAME = 48, MOST_COLUMNS = 10000 };

/* The scatter of fewer says little about their mean, and that of none says nothing. */
enum { FEWEST_NONZERO_ROWS = 30 };

/* An exact sum holds 3e10 such terms. */
static const double LARGEST_TERM = 1e9;

/* The prefix keeps users' names apart from those of --measure, in every later version too. */
#define PREFIX "user:"

/* The observer has a tally for each column, and then one that counts the terms refused. Its memory
 * counts, for each column, the rows that were not zero. */
struct shsd_observer {
    observer_type type; /* first, so that create() can find the rest from it */
    char name[sizeof PREFIX + LONGEST_NAME];
    size_t columns;
    uint64_t every;
    shsd_collision_function *on_collision;
    shsd_sample_function *on_sample;
    void *context;
    const shsd_simulation *simulation;
    observer *observer;
};

static const char *name_of(const shsd_observer *user)
{
    return user->name + strlen(PREFIX);
}

static shsd_status create(observer *o, const world *w, const shsd_options *options,
                          shsd_error *error)
{
    (void)w, (void)options, (void)error;
    const shsd_observer *user = (const shsd_observer *)o->type;
    o->width = user->columns;
    o->interval = user->every;
    o->tally_count = user->columns + 1;
    o->memory_bytes = user->columns * sizeof(uint64_t);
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
    shsd_observer *user = o->setup;
    for (size_t e = 0; user->on_collision && e < count; e++) {
        shsd_collision shown = public_form(&events[e]);
        user->on_collision(&shown, user, user->context);
    }
}

void shsd_tally(shsd_observer *tallies, size_t column, double term)
{
    exact_sum *sums = tallies->observer->tallies;
    if (column < tallies->columns && fabs(term) <= LARGEST_TERM)
        exact_add(&sums[column], term);
    else
        exact_add(&sums[tallies->columns], 1);
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    const shsd_observer *user = o->setup;
    if (exact_value(o->tallies[o->width]) > 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the observer '%s' may tally only terms within %g of zero, in columns 0 to %zu",
                    name_of(user), LARGEST_TERM, o->width - 1);
    for (size_t c = 0; c < o->width; c++)
        o->row[c] = exact_value(o->tallies[c]) / (w->dt * (double)o->waited);
    if (user->on_sample)
        user->on_sample(user->simulation, o->row, user->context);

    uint64_t *nonzero_rows = o->memory;
    for (size_t c = 0; c < o->width; c++) {
        if (!isfinite(o->row[c]))
            return FAIL(error, SHSD_BAD_INPUT, "the observer '%s' put %g in column %zu",
                        name_of(user), o->row[c], c);
        nonzero_rows[c] += o->row[c] != 0;
    }
    return SHSD_OK;
}

/* Its results are read through its handle. */
static shsd_status report(const observer *o, shsd_results *results, shsd_error *error)
{
    (void)o, (void)results, (void)error;
    return SHSD_OK;
}

static shsd_status check_name(const char *name, shsd_error *error)
{
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                 "0123456789-_");
    if (length == 0 || length > LONGEST_NAME || name[length])
        return FAIL(error, SHSD_BAD_INPUT,
                    "an observer's name is 1 to %d letters, digits, '-' or '_'", LONGEST_NAME);
    return SHSD_OK;
}

bool is_user_observer(const char *type_name)
{
    return strncmp(type_name, PREFIX, strlen(PREFIX)) == 0;
}

static bool waits(const shsd_observer *user)
{
    return !user->on_collision && !user->on_sample;
}

static shsd_observer *observer_named(const shsd_simulation *s, const char *name)
{
    for (const observer *o = s->observers; o < s->observers + s->observer_count; o++)
        if (is_user_observer(o->type->name) && strcmp(name_of(o->setup), name) == 0)
            return o->setup;
    return NULL;
}

/* With no functions yet. A failure leaves the simulation as it was. */
static shsd_status add_observer(shsd_simulation *s, const char *name, size_t columns,
                                uint64_t every, shsd_observer **added, shsd_error *error)
{
    if (columns < 1 || columns > MOST_COLUMNS)
        return FAIL(error, SHSD_BAD_INPUT, "an observer has 1 to %d columns, not %zu", MOST_COLUMNS,
                    columns);
    if (every < 1)
        return FAIL(error, SHSD_BAD_INPUT, "an observer's samples are at least one step apart");
    if (s->observer_count == MOST_OBSERVERS)
        return FAIL(error, SHSD_BAD_INPUT, "a simulation takes at most %d observers",
                    MOST_OBSERVERS);
    shsd_observer *user = malloc(sizeof *user);
    if (!user)
        return OUT_OF_MEMORY(error);
    observer *o = &s->observers[s->observer_count];
    *user = (shsd_observer){.type = {.name = user->name,
                                     .in_flows = true,
                                     .create = create,
                                     .collisions = collisions,
                                     .sample = sample,
                                     .report = report},
                            .columns = columns,
                            .every = every,
                            .simulation = s,
                            .observer = o};
    snprintf(user->name, sizeof user->name, PREFIX "%s", name);
    shsd_status status = observer_open(o, &user->type, &s->world, &(shsd_options){0}, error);
    o->setup = user;
    if (status != SHSD_OK) {
        observer_close(o);
        return status;
    }
    s->observer_count++;
    *added = user;
    return SHSD_OK;
}

shsd_status user_observer_reopen(shsd_simulation *s, const char *type_name, size_t columns,
                                 uint64_t every, shsd_error *error)
{
    const char *name = type_name + strlen(PREFIX);
    shsd_observer *added = NULL;
    TRY(check_name(name, error));
    return add_observer(s, name, columns, every, &added, error);
}

shsd_status user_observers_ready(const shsd_simulation *s, shsd_error *error)
{
    for (const observer *o = s->observers; o < s->observers + s->observer_count; o++)
        if (is_user_observer(o->type->name) && waits(o->setup))
            return FAIL(error, SHSD_BAD_INPUT,
                        "the checkpoint has a program's own observer, '%s': only a program that "
                        "calls shsd_observe() for it can go on",
                        name_of(o->setup));
    return SHSD_OK;
}

static shsd_status check_same(const shsd_observer *saved, size_t columns, uint64_t every,
                              shsd_error *error)
{
    if (!waits(saved))
        return FAIL(error, SHSD_BAD_INPUT, "there is an observer named '%s' already",
                    name_of(saved));
    if (saved->columns != columns || saved->every != every)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the observer '%s' was saved with %zu columns and a row every %" PRIu64
                    " steps",
                    name_of(saved), saved->columns, saved->every);
    return SHSD_OK;
}

shsd_status shsd_observe(shsd_simulation *simulation, const char *name, size_t columns,
                         uint64_t every, shsd_collision_function *on_collision,
                         shsd_sample_function *on_sample, void *context, shsd_observer **handle,
                         shsd_error *error)
{
    *handle = NULL;
    TRY(check_name(name ? name : "", error));
    if (!on_collision && !on_sample)
        return FAIL(error, SHSD_BAD_INPUT, "the observer '%s' needs at least one function", name);
    shsd_observer *user = observer_named(simulation, name);
    TRY(user ? check_same(user, columns, every, error)
             : add_observer(simulation, name, columns, every, &user, error));
    user->on_collision = on_collision;
    user->on_sample = on_sample;
    user->context = context;
    *handle = user;
    return SHSD_OK;
}

shsd_estimate shsd_observer_mean(const shsd_observer *handle, size_t column)
{
    if (column >= handle->columns)
        return (shsd_estimate){.value = NAN, .error = NAN};
    const uint64_t *nonzero_rows = handle->observer->memory;
    shsd_estimate mean = series_estimate(handle->observer->series, column);
    mean.reliable &= nonzero_rows[column] >= FEWEST_NONZERO_ROWS;
    return mean;
}

shsd_status shsd_observer_derive(const shsd_observer *handle, shsd_means_function *function,
                                 const void *context, shsd_estimate *result, shsd_error *error)
{
    return series_derive(handle->observer->series, function, context, result, error);
}
