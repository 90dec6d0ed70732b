/* --extrapolate: a second simulation with a shorter step, which keeps pace with the first. Its
 * checkpoint lies beside the first one's and is written after it, so it is never ahead. */
#include "api/extrapolate.h"
#include "cli/run/paths.h"
#include "cli/run/run.h"

const char *finer_path(arena *a, const char *checkpoint_path)
{
    return arena_format(a, "%s" FINER_ENDING, checkpoint_path);
}

shsd_status finer_catch_up(run *u, shsd_error *error)
{
    if (!u->finer)
        return SHSD_OK;
    uint64_t goal = SHSD_STEP_RATIO * shsd_step_count(u->simulation);
    uint64_t warm = SHSD_STEP_RATIO * u->record.warm_up_steps;
    if (shsd_step_count(u->finer) < warm)
        TRY(shsd_warm_up(u->finer, (goal < warm ? goal : warm) - shsd_step_count(u->finer), error));
    return shsd_run(u->finer, goal - shsd_step_count(u->finer), error);
}

shsd_status finer_save(run *u, shsd_error *error)
{
    if (!u->finer)
        return SHSD_OK;
    arena a = {0};
    const char *path = finer_path(&a, u->request->checkpoint);
    uint64_t checksum = archive_checksum(path); /* the lock of the first file guards both */
    shsd_status status = checkpoint_save(u->finer, NULL, path, &checksum, error);
    arena_release(&a);
    return status;
}

static shsd_status load(run *u, checkpoint *c, const char *path, shsd_error *error)
{
    const shsd_options *given = &u->request->simulation;
    TRY(checkpoint_open(c, path, given->team, error));
    c->options.threads = given->threads;
    c->options.simd = given->simd;
    return checkpoint_load(c, &u->finer, error);
}

shsd_status finer_resume(run *u, shsd_error *error)
{
    request *r = u->request;
    const char *path = finer_path(&r->memory, r->resume);
    shsd_status status = SHSD_OK;
    if (!has_contents(path))
        status = FAIL(error, SHSD_BAD_INPUT,
                      "'%.300s' is missing: a run with --extrapolate keeps its second simulation "
                      "there",
                      path);
    TRY(run_agree(u, status, error));
    checkpoint c;
    status = load(u, &c, path, error);
    checkpoint_close(&c);
    TRY(status);
    if (!is_finer_twin(u->finer, u->simulation) ||
        shsd_step_count(u->finer) > SHSD_STEP_RATIO * shsd_step_count(u->simulation))
        return FAIL(error, SHSD_BAD_INPUT,
                    "'%.200s' is of another run than '%.200s', or of a later time", path,
                    r->resume);
    return SHSD_OK;
}
