/* Only the run that made a checkpoint or a trajectory may write to it. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/launcher.h"
#include "cli/run/paths.h"
#include "cli/run/run.h"

static shsd_status check_writable(request *r, const char *name, const char *path, bool replaced,
                                  shsd_error *error)
{
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && (S_ISDIR(status.st_mode) || (replaced && !S_ISREG(status.st_mode))))
        return FAIL(error, SHSD_BAD_INPUT, "--%s '%.300s' is not a file", name, path);
    const char *folder = folder_of(&r->memory, full_path(&r->memory, path));
    if (!exists && same_path(&r->memory, folder, r->out)) /* which is created and checked later */
        return SHSD_OK;
    if (access(exists && !replaced ? path : arena_format(&r->memory, "%s/", folder), W_OK) == 0)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "cannot write '%.300s': %s; give --%s a file in a folder that you can write to",
                path, strerror(errno), name);
}

static shsd_status guard_checkpoint(const run *u, shsd_error *error)
{
    request *r = u->request;
    TRY(check_writable(r, "checkpoint", r->checkpoint, true, error));
    const char *finer = finer_path(&r->memory, r->checkpoint);
    if (r->extrapolate && has_contents(finer) && !has_contents(r->checkpoint))
        return FAIL(error, SHSD_BAD_INPUT,
                    "'%.300s' exists, and --extrapolate would write there: remove it, or give "
                    "--checkpoint another name",
                    finer);
    if (!has_contents(r->checkpoint) || same_path(&r->memory, r->checkpoint, r->resume) ||
        (*r->resume && is_earlier_checkpoint(u, r->checkpoint)))
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "--checkpoint '%.300s' exists%s: go on from it with --resume, or remove it, or "
                "give another name",
                r->checkpoint, *r->resume ? ", and is no earlier checkpoint of this run" : "");
}

/* Frames that the checkpoint has counted are known by their checksum. If it has counted none, any
 * that there are must have been written since, and that cannot be before the end of the warm-up. */
static shsd_status guard_trajectory(const run *u, shsd_error *error)
{
    request *r = u->request;
    TRY(check_writable(r, "trajectory", r->trajectory, false, error));
    if (same_path(&r->memory, r->trajectory, r->checkpoint))
        return FAIL(error, SHSD_BAD_INPUT, "--trajectory and --checkpoint name the same file");
    if (!has_contents(r->trajectory) || u->record.written.bytes > 0 ||
        (same_path(&r->memory, r->trajectory, u->record.trajectory) &&
         shsd_step_count(u->simulation) >= u->record.warm_up_steps))
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "--trajectory '%.300s' exists, and this run did not write it: remove it, or give "
                "another name",
                r->trajectory);
}

shsd_status guard_files(const run *u, shsd_error *error)
{
    shsd_status status = SHSD_OK;
    if (run_leads(u) && *u->request->checkpoint)
        status = guard_checkpoint(u, error);
    if (run_leads(u) && *u->request->trajectory && status == SHSD_OK)
        status = guard_trajectory(u, error);
    return run_agree(u, status, error);
}

static const char *saved_to(const request *r)
{
    return *r->checkpoint ? r->checkpoint : r->resume;
}

/* The checksum shows another run where there are no locks, or where it has ended meanwhile. */
static shsd_status lock_on_leader(run *u, shsd_error *error)
{
    request *r = u->request;
    const char *const paths[] = {saved_to(r), r->trajectory, access(r->out, F_OK) ? "" : r->out};
    for (size_t k = 0; k < sizeof paths / sizeof *paths; k++) {
        bool repeated = k > 0 && (same_path(&r->memory, paths[k], paths[0]) ||
                                  (k > 1 && same_path(&r->memory, paths[k], paths[1])));
        if (!repeated && !lock_take(&u->locks[k], paths[k]))
            return FAIL(error, SHSD_BAD_INPUT,
                        "another run is writing '%.300s': wait for it or stop it, or give another "
                        "name",
                        paths[k]);
    }
    uint64_t found = archive_checksum(saved_to(r));
    if (u->simulation && found != u->last_checksum)
        return FAIL(error, SHSD_BAD_INPUT, "another run has just written to '%.300s'", saved_to(r));
    u->last_checksum = found;
    bool claims = u->simulation && *r->out && !r->member; /* a sweep has claimed the whole */
    return claims ? claim_folder_for_rank(r->simulation.team, r->out, error) : SHSD_OK;
}

shsd_status lock_files(run *u, shsd_error *error)
{
    return run_agree(u, run_leads(u) ? lock_on_leader(u, error) : SHSD_OK, error);
}

void unlock_files(run *u)
{
    for (size_t k = 0; k < sizeof u->locks / sizeof *u->locks; k++)
        lock_release(&u->locks[k]);
}
