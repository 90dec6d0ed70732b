/* Running the states of a sweep. The ranks are dealt the states, and each rank's threads take its
 * share in turn. A finished state is kept in --out, under a digest of all that it depends on. */
#include <inttypes.h>
#include <omp.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

#include "cli/run/paths.h"
#include "cli/signals.h"
#include "cli/sweep/sweep.h"
#include "config/potential.h"
#include "config/species.h"
#include "config/start.h"
#include "io/checkpoint/table.h"
#include "validate/jobs/digest.h"
#include "validate/jobs/progress.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/json.h"

typedef struct {
    const sweep *sweep;
    const sweep_hooks *hooks;
    uint64_t build;
    size_t *mine, count; /* the states that this rank has still to run */

    /* The threads share the rest, inside critical(sweep). */
    json_t *finished; /* pairs of a state's number and its object */
    double done;      /* in states */
    progress meter;
    shsd_status status; /* of what stops the sweep */
    shsd_error error;
} work;

typedef struct {
    sweep_member member; /* first, so that it leads here */
    work *work;
    double done;
} running_state;

static const char *unfinished_folder(arena *a, const sweep *s)
{
    return arena_format(a, "%s/unfinished", s->request->out);
}

/* A table that cannot be read counts as none: the state will say why. */
static uint64_t digest_of_files(const shsd_options *options)
{
    potential u = {0};
    uint64_t digest = start_is_file(options->start) ? file_digest(options->start, NULL) : 0;
    if (potential_is_file(options->potential) && potential_open(options, &u, NULL) == SHSD_OK)
        digest ^= table_digest(&u);
    potential_close(&u);
    world w = {0};
    if (*options->pair_potential && mixture_plan(options, &w, NULL) == SHSD_OK)
        digest += tables_digest(&w);
    world_close(&w);
    return digest;
}

/* The path of its kept files, without an ending. */
static const char *stem_of(const sweep *s, uint64_t build, request *state)
{
    const char *line = repeating_command(state, given_options(state));
    uint64_t digest =
        XXH3_64bits_withSeed(line, strlen(line), build ^ digest_of_files(&state->simulation));
    return arena_format(&state->memory, "%s/%016" PRIx64, unfinished_folder(&state->memory, s),
                        digest);
}

static uint64_t digest_of_build(void)
{
    uint64_t digest = 0;
    digest_program(&digest, &built_from);
    digest_libraries(&digest);
    return digest;
}

static const char *state_folder(arena *a, const sweep *s, size_t state)
{
    int digits = snprintf(NULL, 0, "%zu", s->state_count);
    return arena_format(a, "%s/state-%0*zu", s->request->out, digits, state + 1);
}

static void add_finished(work *w, size_t state, json_t *object)
{
    json_array_append_new(w->finished, must_exist(json_pack("[Io]", (json_int_t)state, object)));
}

/* Another sweep into the same --out may have replaced them since. */
static bool has_its_files(arena *a, const sweep *s, size_t state, const json_t *kept)
{
    json_t *found =
        json_load_file(arena_format(a, "%s/summary.json", state_folder(a, s, state)), 0, NULL);
    bool same = json_equal(found, kept);
    json_decref(found);
    return same;
}

/* In a sweep that has gained or lost states since, this one's folder has another number. */
static json_t *kept_results(const work *w, size_t state)
{
    request r = sweep_state(w->sweep, state);
    const char *stem = stem_of(w->sweep, w->build, &r);
    json_t *kept = json_load_file(arena_format(&r.memory, "%s-%zu.json", stem, state + 1), 0, NULL);
    if (kept && w->hooks->give_files && !has_its_files(&r.memory, w->sweep, state, kept)) {
        json_decref(kept);
        kept = NULL;
    }
    arena_release(&r.memory);
    return kept;
}

/* Each round of the deal starts at the next rank, so that none gets all of one costly value. */
static void take_share(work *w)
{
    request *r = w->sweep->request;
    const team *t = r->simulation.team;
    size_t ranks = (size_t)team_size(t);
    for (size_t state = 0; state < w->sweep->state_count; state++) {
        if ((state + state / ranks) % ranks != (size_t)team_rank(t))
            continue;
        json_t *kept = *r->out ? kept_results(w, state) : NULL;
        if (kept)
            add_finished(w, state, kept);
        else
            *APPEND(&r->memory, w->mine, w->count) = state;
    }
    uint64_t kept = json_array_size(w->finished);
    team_add_words(t, &kept, 1);
    if (kept > 0 && !r->quiet)
        tell("resuming: %" PRIu64 " of %zu states were kept from an earlier run", kept,
             w->sweep->state_count);
}

static void show_progress(sweep_member *member, double share)
{
    running_state *s = (running_state *)member;
#pragma omp critical(sweep)
    {
        s->work->done += share - s->done;
        progress_show(&s->work->meter, s->work->done, "sweeping");
    }
    s->done = share;
}

static shsd_status keep_results(json_t *object, const char *path, shsd_error *error)
{
    output_file file;
    TRY(output_open(&file, NULL, path, error));
    return output_finish(&file, print_json(json_incref(object), file.stream, error), error);
}

static shsd_status execute_state(const work *w, size_t state, request *r, shsd_error *error)
{
    const sweep *s = w->sweep;
    if (!*s->request->out)
        return r->command->execute(r, error);
    arena *a = &r->memory;
    const char *stem = stem_of(s, w->build, r);
    if (w->hooks->give_files)
        TRY(w->hooks->give_files(r, state_folder(a, s, state), arena_format(a, "%s.ckpt", stem),
                                 error));
    TRY(r->command->execute(r, error));
    return keep_results(r->member->object, arena_format(a, "%s-%zu.json", stem, state + 1), error);
}

/* Bad input and signals stop the sweep. After any other failure, the other states go on. */
static void run_state(work *w, size_t state, int threads)
{
    running_state running = {{.on_progress = show_progress}, w, 0};
    request r = sweep_state(w->sweep, state);
    r.member = &running.member;
    r.quiet = true;
    r.simulation.threads = (uint64_t)threads;
    shsd_error error = {""};
    shsd_status status = execute_state(w, state, &r, &error);
    json_t *object = running.member.object ? running.member.object : must_exist(json_object());
    if (status != SHSD_OK)
        json_object_set_new(object, "error", text_json(error.message));
    show_progress(&running.member, 1);
#pragma omp critical(sweep)
    {
        add_finished(w, state, object);
        if (status == SHSD_BAD_INPUT && w->status == SHSD_OK) {
            w->status = sweep_blame(w->sweep, state, status, &error);
            w->error = error;
        }
    }
    arena_release(&r.memory);
}

static bool goes_on(work *w)
{
    bool sound = false;
#pragma omp critical(sweep)
    sound = w->status == SHSD_OK;
    return sound && !signal_caught();
}

/* Cores that are left over go to the states, if they are few. */
static void run_share(work *w)
{
    const request *r = w->sweep->request;
    int cores = r->simulation.threads ? (int)r->simulation.threads : omp_get_max_threads();
    int workers = (size_t)cores < w->count ? cores : (int)w->count;
    bool shown = !r->quiet && team_leads(r->simulation.team);
    if (workers == 0)
        return;
    omp_set_max_active_levels(2);
    w->meter = progress_begin(shown ? stderr : NULL, 0, (double)w->count, true);
#pragma omp parallel for num_threads(workers) schedule(dynamic)
    for (size_t k = 0; k < w->count; k++)
        if (goes_on(w))
            run_state(w, w->mine[k], cores / workers);
    progress_end(&w->meter);
    if (signal_caught() && w->status == SHSD_OK)
        w->status = FAIL(&w->error, SHSD_IO_ERROR,
                         "stopped by %s; the same command will go on from what is kept in '%.300s'",
                         signal_name(signal_caught()), r->out);
}

static json_t *in_order(const sweep *s, const byte_buffer *texts)
{
    json_t *states = must_exist(json_array()), *pair = NULL;
    for (size_t state = 0; state < s->state_count; state++)
        json_array_append_new(states, json_null());
    for (size_t at = 0, k = 0; at < texts->size; at += strlen(texts->bytes + at) + 1) {
        json_t *pairs = must_exist(json_loads(texts->bytes + at, 0, NULL));
        json_array_foreach(pairs, k, pair)
        {
            size_t state = (size_t)json_integer_value(json_array_get(pair, 0));
            json_array_set_new(states, state,
                               sweep_state_json(s, state, json_incref(json_array_get(pair, 1))));
        }
        json_decref(pairs);
    }
    return states;
}

static shsd_status gather(const work *w, json_t **states, shsd_error *error)
{
    const team *t = w->sweep->request->simulation.team;
    char *mine = must_exist(json_dumps(w->finished, JSON_COMPACT));
    byte_buffer all = {0};
    shsd_status status = team_gather(t, mine, strlen(mine) + 1, &all, error);
    if (status == SHSD_OK && team_leads(t))
        *states = in_order(w->sweep, &all);
    buffer_close(&all);
    free(mine);
    return status;
}

shsd_status sweep_work(const sweep *s, const sweep_hooks *hooks, json_t **states, shsd_error *error)
{
    request *r = s->request;
    const team *t = r->simulation.team;
    if (*r->out)
        TRY(team_agree(t, folder_create(unfinished_folder(&r->memory, s), error), error));
    work w = {s, hooks, *r->out ? digest_of_build() : 0, .finished = must_exist(json_array())};
    take_share(&w);
    run_share(&w);
    *error = w.error;
    shsd_status status = team_agree(t, w.status, error);
    if (status == SHSD_OK)
        status = gather(&w, states, error);
    json_decref(w.finished);
    return status;
}

void sweep_discard_work(const sweep *s)
{
    uint64_t build = digest_of_build();
    for (size_t state = 0; state < s->state_count; state++) {
        request r = sweep_state(s, state);
        const char *stem = stem_of(s, build, &r);
        unlink(arena_format(&r.memory, "%s-%zu.json", stem, state + 1));
        unlink(arena_format(&r.memory, "%s.ckpt", stem));
        unlink(arena_format(&r.memory, "%s.ckpt" FINER_ENDING, stem));
        arena_release(&r.memory);
    }
    const char *folder = unfinished_folder(&s->request->memory, s);
    if (rmdir(folder) != 0 && !s->request->quiet)
        tell("%s holds the work of another run; remove it unless you will resume that one", folder);
}
