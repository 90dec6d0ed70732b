/* Jobs are dispatched the longest first, each to the first thread that is free on any rank, so the
 * load balances however wrong the estimates are. After every short round the ranks send finished
 * jobs to the leader and agree on whether to go on. Their thread pools work meanwhile. */
#include "validate/jobs/schedule.h"

#include <math.h>
#include <omp.h>
#include <string.h>
#include <xxhash.h>

#include "base/status.h"
#include "base/team.h"
#include "validate/jobs/clock.h"
#include "validate/jobs/digest.h"
#include "validate/jobs/pool.h"
#include "validate/jobs/progress.h"
#include "validate/verify/report/wording.h"

static const double ROUND_SECONDS = 0.05;

typedef struct {
    workload *workload;
    const team *team;
    uint64_t inputs;
    job *jobs; /* that are still to be done */
    size_t count;

    uint64_t next_ticket;  /* the number that stands for the first job; or the jobs taken here */
    bool dispatching;      /* until no job is left, or one has failed */
    byte_buffer *outgoing; /* one a rank; only the leader's is filled */
    shsd_status status;    /* the first failure on this rank */
    shsd_error error;

    cache *cache; /* these are the leader's */
    double work_done;
    progress meter;
} schedule;

/* In a buffer, the job's values follow it. */
typedef struct {
    size_t job;
    double seconds;
} job_header;

static int thread_count(const workload *w)
{
    return w->settings.threads > 0 ? w->settings.threads : omp_get_max_threads();
}

static double work_in(const job *jobs, size_t count)
{
    double seconds = 0;
    for (size_t k = 0; k < count; k++)
        seconds += jobs[k].estimate;
    return seconds;
}

static double wall_seconds_of(const workload *w, const job *jobs, size_t count)
{
    double threads = (double)thread_count(w) * team_size(w->settings.team);
    return count ? fmax(jobs[0].estimate, work_in(jobs, count) / threads) : 0;
}

double estimated_wall_seconds(workload *w)
{
    size_t count = 0;
    const job *jobs = list_jobs(w, &count);
    return wall_seconds_of(w, jobs, count);
}

/* ---- Before the work ---- */

/* The ranks name jobs by their places in a list, so they must have made the same list. */
static shsd_status compare_plans(const schedule *s, shsd_error *error)
{
    if (team_size(s->team) == 1)
        return SHSD_OK;
    uint64_t mine = s->inputs + s->workload->settings.tier;
    digest_program(&mine, s->workload->settings.commit);
    for (size_t k = 0; k < s->count; k++) {
        uint64_t words[] = {s->jobs[k].seed, s->jobs[k].value_count};
        mine = XXH3_64bits_withSeed(words, sizeof words, mine);
    }
    uint64_t leaders = mine;
    team_broadcast(s->team, &leaders, sizeof leaders);
    shsd_status status = SHSD_OK;
    if (mine != leaders)
        status = FAIL(error, SHSD_BAD_INPUT,
                      "rank %d has another program, other options or other input files than rank 0",
                      team_rank(s->team));
    return team_agree(s->team, status, error);
}

static void drop_finished_jobs(schedule *s)
{
    size_t all = s->count;
    bool *finished = arena_allocate(&s->workload->memory, all, sizeof *finished);
    for (size_t k = 0; k < all && team_leads(s->team); k++)
        finished[k] = cache_read(s->cache, &s->jobs[k]);
    team_broadcast(s->team, finished, all * sizeof *finished);

    s->count = 0;
    for (size_t k = 0; k < all; k++)
        if (finished[k])
            s->jobs[k].dataset->seconds += s->jobs[k].seconds;
        else
            s->jobs[s->count++] = s->jobs[k];
    s->workload->resumed = s->count < all;
    if (s->count < all && team_leads(s->team) && s->workload->settings.progress)
        fprintf(s->workload->settings.progress,
                "resuming: %zu of %zu simulations were kept from an earlier run\n", all - s->count,
                all);
}

/* The team's counter is never reset, so the leader reads its present value. */
static void set_first_ticket(schedule *s)
{
    if (team_has_tickets(s->team) && team_leads(s->team))
        s->next_ticket = team_ticket(s->team) + 1;
    team_broadcast(s->team, &s->next_ticket, sizeof s->next_ticket);
}

/* ---- A round, on every rank ---- */

static void fail(schedule *s, shsd_status status, const char *message)
{
    if (s->status == SHSD_OK)
        s->status = FAIL(&s->error, status, "%s", message);
    s->dispatching = false;
}

/* Without a shared counter the ranks take turns down the list. */
static uint64_t next_job(schedule *s)
{
    if (team_has_tickets(s->team))
        return team_ticket(s->team) - s->next_ticket;
    return s->next_ticket++ * (uint64_t)team_size(s->team) + (uint64_t)team_rank(s->team);
}

static void fill_pool(schedule *s, pool *p)
{
    while (s->dispatching && pool_has_room(p)) {
        uint64_t k = next_job(s);
        s->dispatching = k < s->count;
        if (s->dispatching)
            pool_submit(p, &s->jobs[k]);
    }
}

static void queue_for_leader(schedule *s, const job *j)
{
    buffer_append(s->outgoing, &(job_header){(size_t)(j - s->jobs), j->seconds},
                  sizeof(job_header));
    buffer_append(s->outgoing, j->values, j->value_count * sizeof *j->values);
}

/* A rank that has run out of work sleeps through its rounds, since waiting in MPI takes a core. */
static void work_a_round(schedule *s, pool *p)
{
    double end = seconds_now() + ROUND_SECONDS;
    fill_pool(s, p);
    do {
        outcome o = pool_collect(p, end);
        if (o.status != SHSD_OK)
            fail(s, o.status, o.error.message);
        else if (o.job)
            queue_for_leader(s, o.job);
        fill_pool(s, p);
    } while (!pool_is_idle(p) && seconds_now() < end);
}

/* ---- On the leader ---- */

static void store_job(schedule *s, const job *j)
{
    const suite_settings *settings = &s->workload->settings;
    if (digest_inputs(settings) == s->inputs)
        cache_write(s->cache, j);
    else
        fail(s, SHSD_BAD_INPUT,
             arena_format(&s->workload->memory, "'%.300s' changed during the run",
                          settings->input_file));
}

static void receive(schedule *s, const byte_buffer *in)
{
    for (size_t at = 0; at < in->size;) {
        job_header r;
        memcpy(&r, in->bytes + at, sizeof r);
        job *j = &s->jobs[r.job];
        size_t size = j->value_count * sizeof *j->values;
        memcpy(j->values, in->bytes + at + sizeof r, size);
        at += sizeof r + size;
        j->seconds = r.seconds;
        j->dataset->seconds += r.seconds;
        store_job(s, j);
        s->work_done += j->estimate;
        progress_show(&s->meter, s->work_done, "simulating");
    }
}

/* Whether any rank is still at work. After a failure, jobs that have begun end and are kept. */
static bool synchronise(schedule *s, bool busy)
{
    byte_buffer in = {0};
    shsd_error why = {""};
    shsd_status status = team_exchange(s->team, s->outgoing, &in, &why);
    if (status == SHSD_OK)
        receive(s, &in);
    else
        fail(s, status, why.message);
    buffer_close(&in);

    enum { BUSY, FAILED, COUNTERS };
    uint64_t ranks[COUNTERS] = {[BUSY] = busy, [FAILED] = s->status != SHSD_OK};
    team_add_words(s->team, ranks, COUNTERS);
    if (ranks[FAILED] > 0)
        s->dispatching = false;
    return ranks[BUSY] > 0;
}

static void dispatch(pool *p, void *context)
{
    do
        work_a_round(context, p);
    while (synchronise(context, !pool_is_idle(p)));
}

shsd_status run_experiments(workload *w, cache *c, shsd_error *error)
{
    const team *t = w->settings.team;
    schedule s = {.workload = w,
                  .team = t,
                  .inputs = digest_inputs(&w->settings),
                  .dispatching = true,
                  .outgoing = arena_allocate(&w->memory, (size_t)team_size(t), sizeof(byte_buffer)),
                  .cache = c};
    s.jobs = list_jobs(w, &s.count);
    TRY(compare_plans(&s, error));
    drop_finished_jobs(&s);
    set_first_ticket(&s);

    FILE *log = team_leads(t) ? w->settings.progress : NULL;
    if (log && s.count > 0)
        fprintf(log, "%zu simulation%s, about %s\n", s.count, s.count == 1 ? "" : "s",
                duration_text(&w->memory, wall_seconds_of(w, s.jobs, s.count)));
    s.meter = progress_begin(log, 0, work_in(s.jobs, s.count), true);
    with_pool(thread_count(w), dispatch, &s);
    progress_end(&s.meter);
    buffer_close(s.outgoing);
    return team_agree(
        t, s.status == SHSD_OK ? SHSD_OK : FAIL(error, s.status, "%s", s.error.message), error);
}
