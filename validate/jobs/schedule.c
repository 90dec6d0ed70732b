/* Jobs are dealt the longest first, each to the first thread that is free on any rank, so the load
 * balances however wrong the estimates are. The ranks meet after every short round, to hand what
 * they have finished to the leader and to learn whether to go on. Their crews work meanwhile. */
#include "validate/jobs/schedule.h"

#include <math.h>
#include <omp.h>
#include <string.h>

#include "base/status.h"
#include "base/team.h"
#include "validate/jobs/crew.h"
#include "validate/jobs/progress.h"

static const double ROUND_SECONDS = 0.05;

typedef struct {
    laboratory *lab;
    const team *team;
    fingerprint inputs;
    job *jobs; /* that are still to be done */
    size_t count;

    uint64_t next_ticket;  /* the number that stands for the first job; or the jobs taken here */
    bool dealing;          /* until no job is left, or one has failed */
    byte_buffer *outgoing; /* one a rank; only the leader's is filled */
    shsd_status status;    /* the first failure on this rank */
    shsd_error error;

    const notebook *notebook; /* these are the leader's */
    bool warned;
    progress meter;
} schedule;

/* In a buffer, the job's values follow it. */
typedef struct {
    size_t job;
    double seconds;
} receipt;

static int thread_count(const laboratory *lab)
{
    return lab->settings.threads > 0 ? lab->settings.threads : omp_get_max_threads();
}

static double work_in(const job *jobs, size_t count)
{
    double seconds = 0;
    for (size_t k = 0; k < count; k++)
        seconds += jobs[k].estimate;
    return seconds;
}

static double wall_seconds_of(const laboratory *lab, const job *jobs, size_t count)
{
    double threads = (double)thread_count(lab) * team_size(lab->settings.team);
    return count ? fmax(jobs[0].estimate, work_in(jobs, count) / threads) : 0;
}

double estimated_wall_seconds(laboratory *lab)
{
    size_t count = 0;
    const job *jobs = list_jobs(lab, &count);
    return wall_seconds_of(lab, jobs, count);
}

/* ---- Before the work ---- */

/* The ranks name jobs by their places in a list, so they must have made the same list. */
static shsd_status compare_plans(const schedule *s, shsd_error *error)
{
    if (team_size(s->team) == 1)
        return SHSD_OK;
    fingerprint mine = with_word(s->inputs, s->lab->settings.tier);
    add_program(&mine);
    for (size_t k = 0; k < s->count; k++)
        mine = with_word(with_word(mine, s->jobs[k].seed), s->jobs[k].value_count);
    fingerprint leaders = mine;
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
    bool *finished = arena_allocate(&s->lab->memory, all, sizeof *finished);
    for (size_t k = 0; k < all && team_leads(s->team); k++)
        finished[k] = notebook_read(s->notebook, &s->jobs[k]);
    team_broadcast(s->team, finished, all * sizeof *finished);

    s->count = 0;
    for (size_t k = 0; k < all; k++)
        if (finished[k])
            s->jobs[k].booking->seconds += s->jobs[k].seconds;
        else
            s->jobs[s->count++] = s->jobs[k];
    if (s->count < all && team_leads(s->team) && s->lab->settings.progress)
        fprintf(s->lab->settings.progress,
                "resuming: %zu of %zu simulations were kept from an earlier run\n", all - s->count,
                all);
}

/* The team's counter never starts again, so the leader finds out where it stands. */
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
    s->dealing = false;
}

/* Without a shared counter the ranks take turns down the list. */
static uint64_t next_job(schedule *s)
{
    if (team_has_tickets(s->team))
        return team_ticket(s->team) - s->next_ticket;
    return s->next_ticket++ * (uint64_t)team_size(s->team) + (uint64_t)team_rank(s->team);
}

static void deal(schedule *s, crew *c)
{
    while (s->dealing && crew_has_room(c)) {
        uint64_t k = next_job(s);
        s->dealing = k < s->count;
        if (s->dealing)
            crew_assign(c, &s->jobs[k]);
    }
}

static void post(schedule *s, const job *j)
{
    buffer_append(s->outgoing, &(receipt){(size_t)(j - s->jobs), j->seconds}, sizeof(receipt));
    buffer_append(s->outgoing, j->values, j->value_count * sizeof *j->values);
}

/* A rank that has run out of work sleeps through its rounds, since waiting in MPI takes a core. */
static void work_a_round(schedule *s, crew *c)
{
    double end = omp_get_wtime() + ROUND_SECONDS;
    deal(s, c);
    do {
        outcome o = crew_collect(c, end);
        if (o.status != SHSD_OK)
            fail(s, o.status, o.error.message);
        else if (o.job)
            post(s, o.job);
        deal(s, c);
    } while (!crew_is_idle(c) && omp_get_wtime() < end);
}

/* ---- The leader's books ---- */

/* A full disk costs only the means to resume, so the run goes on. */
static void keep_job(schedule *s, const job *j)
{
    shsd_error why = {""};
    if (with_inputs(0, &s->lab->state) != s->inputs) {
        explain(&why, "'%.300s' changed during the run", s->lab->state.start);
        fail(s, SHSD_BAD_INPUT, why.message);
    } else if (notebook_write(s->notebook, j, &why) != SHSD_OK && !s->warned) {
        warn_of_lost_work(&s->lab->settings, why.message);
        s->warned = true;
    }
}

static void receive(schedule *s, const byte_buffer *in)
{
    for (size_t at = 0; at < in->size;) {
        receipt r;
        memcpy(&r, in->bytes + at, sizeof r);
        job *j = &s->jobs[r.job];
        size_t size = j->value_count * sizeof *j->values;
        memcpy(j->values, in->bytes + at + sizeof r, size);
        at += sizeof r + size;
        j->seconds = r.seconds;
        j->booking->seconds += r.seconds;
        keep_job(s, j);
        progress_advance(&s->meter, j->estimate);
    }
}

/* Whether any rank is still at work. After a failure, jobs that have begun end and are kept. */
static bool meet(schedule *s, bool busy)
{
    byte_buffer in = {0};
    shsd_error why = {""};
    shsd_status status = team_exchange(s->team, s->outgoing, &in, &why);
    if (status == SHSD_OK)
        receive(s, &in);
    else
        fail(s, status, why.message);
    buffer_close(&in);

    enum { BUSY, FAILED, TALLIES };
    uint64_t ranks[TALLIES] = {[BUSY] = busy, [FAILED] = s->status != SHSD_OK};
    team_add_words(s->team, ranks, TALLIES);
    if (ranks[FAILED] > 0)
        s->dealing = false;
    return ranks[BUSY] > 0;
}

static void direct(crew *c, void *context)
{
    do
        work_a_round(context, c);
    while (meet(context, !crew_is_idle(c)));
}

shsd_status run_experiments(laboratory *lab, const notebook *n, shsd_error *error)
{
    const team *t = lab->settings.team;
    schedule s = {.lab = lab,
                  .team = t,
                  .inputs = with_inputs(0, &lab->state),
                  .dealing = true,
                  .outgoing =
                      arena_allocate(&lab->memory, (size_t)team_size(t), sizeof(byte_buffer)),
                  .notebook = n};
    s.jobs = list_jobs(lab, &s.count);
    TRY(compare_plans(&s, error));
    drop_finished_jobs(&s);
    set_first_ticket(&s);

    s.meter = progress_begin(team_leads(t) ? lab->settings.progress : NULL, s.count,
                             work_in(s.jobs, s.count), wall_seconds_of(lab, s.jobs, s.count));
    with_crew(thread_count(lab), direct, &s);
    progress_end(&s.meter);
    buffer_close(s.outgoing);
    return team_agree(
        t, s.status == SHSD_OK ? SHSD_OK : FAIL(error, s.status, "%s", s.error.message), error);
}
