#include "cli/frames.h"

#include <sys/stat.h>

#include "cli/fluid.h"
#include "config/file_units.h"
#include "io/frame_reader.h"
#include "validate/jobs/progress.h"

static shsd_status show_frame(const char *path, const shsd_frame *frame, shsd_analysis *a,
                              shsd_error *error)
{
    shsd_error cause;
    shsd_status status = shsd_analysis_add(a, frame, &cause);
    return status == SHSD_OK ? SHSD_OK : FAIL(error, status, "%.150s, %s", path, cause.message);
}

static shsd_status show_frames(request *r, shsd_reader *reader, uint64_t most, shsd_analysis *a,
                               shsd_error *error)
{
    struct stat file = {0};
    stat(reader->path, &file);
    progress meter = progress_begin(r->quiet ? NULL : stderr, 0, (double)file.st_size, false);
    shsd_frame frame = {0};
    shsd_status status = SHSD_OK;
    for (bool found = true; found && status == SHSD_OK && a->feed.taken < most;) {
        bool wanted = reader->frames >= r->skip;
        status = reader_next(reader, wanted ? &frame : NULL, &found, error);
        if (found && wanted)
            status = show_frame(reader->path, &frame, a, error);
        progress_show(&meter, (double)gzoffset(reader->file.in.file), "reading");
    }
    progress_end(&meter);
    frame_clear(&frame);
    return status;
}

static void note_units(request *r, const shsd_reader *reader)
{
    const char *unit = reader->file.heading.units.length;
    if (*unit && !start_units(&r->simulation).has_length)
        add_note(r, arena_format(&r->memory,
                                 "%s gives lengths in %s, which are taken as D: --table-length and "
                                 "--table-kt give D and kT in its units",
                                 reader->path, unit));
}

shsd_status analyse_file(request *r, const char *path, uint64_t most, shsd_analysis *a,
                         shsd_error *error)
{
    shsd_reader reader;
    TRY(reader_open(&reader, path, error));
    analysis_set_skipped(a, r->skip);
    shsd_status status = show_frames(r, &reader, most, a, error);
    if (status == SHSD_OK && a->feed.taken == 0)
        status = FAIL(error, SHSD_BAD_INPUT, "%.300s has %ju whole frame%s, and --skip leaves none",
                      path, (uintmax_t)reader.frames, reader.frames == 1 ? "" : "s");
    if (most == UINT64_MAX && status == SHSD_OK) {
        add_notes(r, &reader.notes);
        note_units(r, &reader);
    }
    reader_close(&reader);
    return status;
}
