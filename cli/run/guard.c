/* Only the run that made a checkpoint or a trajectory may write to it. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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
