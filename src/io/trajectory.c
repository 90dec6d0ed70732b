#include "io/trajectory.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "base/status.h"
#include "io/frame_text.h"
#include "model/solids.h"
#include "model/world.h"

struct shsd_writer {
    const frame_format *format;
    const team *ranks;
    journal *file; /* the leader's alone */
};

static bool ends_in(const char *path, size_t length, const char *ending)
{
    size_t size = strlen(ending);
    return length >= size && strncasecmp(path + length - size, ending, size) == 0;
}

static bool is_compressed(const char *path)
{
    return ends_in(path, strlen(path), ".gz");
}

static const frame_format *format_of(const char *path)
{
    size_t length = strlen(path) - (is_compressed(path) ? strlen(".gz") : 0);
    if (ends_in(path, length, ".xyz") || ends_in(path, length, ".extxyz"))
        return &xyz_format;
    if (ends_in(path, length, ".timed.lammpstrj"))
        return &timed_dump_format;
    return ends_in(path, length, ".lammpstrj") ? &dump_format : NULL;
}

/* From an offset at which a frame begins; NULL unless it is an ordinary file. */
static gzFile open_frames(const char *path, uint64_t offset)
{
    struct stat found;
    bool ordinary = stat(path, &found) == 0 && S_ISREG(found.st_mode);
    int descriptor = ordinary ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor < 0)
        return NULL;
    gzFile file = lseek(descriptor, (off_t)offset, SEEK_SET) < 0 ? NULL : gzdopen(descriptor, "rb");
    if (!file)
        close(descriptor);
    return file;
}

/* A file goes on in the format in which it began. Closing it drops this process's lock on it, so
 * this comes before the journal. */
static const frame_format *format_so_far(const char *path)
{
    char line[sizeof "ITEM: TIME\n"] = "";
    gzFile file = open_frames(path, 0);
    if (file) {
        gzgets(file, line, sizeof line);
        gzclose(file);
    }
    if (!*line)
        return format_of(path);
    return *line != 'I' ? &xyz_format : strchr(line, '\n') ? &timed_dump_format : &dump_format;
}

shsd_status trajectory_check_name(const char *path, shsd_error *error)
{
    if (!format_of(path))
        return FAIL(
            error, SHSD_BAD_INPUT,
            "the trajectory %.300s must end in .xyz, for extended XYZ, or in .lammpstrj, for "
            "a LAMMPS dump; .gz may follow",
            path);
    return SHSD_OK;
}

static shsd_status open_at(const char *path, const trajectory_mark *mark, const team *ranks,
                           trajectory **opened, shsd_error *error)
{
    *opened = NULL;
    TRY(trajectory_check_name(path, error));
    trajectory *t = malloc(sizeof *t);
    bool begun = mark && mark->bytes > 0 && team_leads(ranks);
    if (t)
        *t = (trajectory){begun ? format_so_far(path) : format_of(path), ranks, NULL};
    shsd_status status = t ? SHSD_OK : OUT_OF_MEMORY(error);
    if (status == SHSD_OK && team_leads(ranks))
        status = mark ? journal_resume(path, is_compressed(path), *mark, &t->file, error)
                      : journal_create(path, is_compressed(path), &t->file, error);
    status = team_agree(ranks, status, error);
    if (status == SHSD_OK) {
        *opened = t;
    } else if (t) {
        journal_close(t->file, NULL);
        free(t);
    }
    return status;
}

shsd_status trajectory_create(const char *path, const team *ranks, trajectory **t,
                              shsd_error *error)
{
    return open_at(path, NULL, ranks, t, error);
}

shsd_status trajectory_resume(const char *path, trajectory_mark mark, const team *ranks,
                              trajectory **t, shsd_error *error)
{
    return open_at(path, &mark, ranks, t, error);
}

static frame_label label_of(const world *w, double time)
{
    return (frame_label){.box = &w->box,
                         .count = w->count + w->beads.count,
                         .step = w->step,
                         .time = time,
                         .beads = w->beads.count > 0,
                         .species = w->species.count > 0,
                         .molecules = w->bonds.count > 0,
                         .obstacle_volume = w->flow.solids ? &w->flow.solids->volume : NULL};
}

uint64_t trajectory_frames_after(const char *path, trajectory_mark mark, const world *w)
{
    frame_label label = label_of(w, 0);
    char text[FRAME_TEXT];
    uint64_t lines = 0, in_a_frame = w->count + w->beads.count;
    const frame_format *format = format_so_far(path);
    gzFile file = open_frames(path, mark.bytes);
    if (!file)
        return 0;
    for (size_t k = format->heading(&label, text); k-- > 0;)
        in_a_frame += text[k] == '\n';
    for (int c = 0; (c = gzgetc(file)) != EOF;)
        lines += c == '\n';
    gzclose(file);
    return lines / in_a_frame;
}

static void add_row(trajectory *t, const frame_label *label, const frame_body *body)
{
    char text[FRAME_TEXT];
    journal_add(t->file, text, t->format->row(label, body, text));
}

/* By id, from 1, for as many ids as bonds->at has; NULL if there is no memory. */
static uint32_t *number_molecules(const bond_set *bonds)
{
    const index_lists *m = &bonds->molecules;
    uint32_t *numbers = calloc(bonds->at.count + 1, sizeof *numbers);
    for (uint32_t k = 0; numbers && k < m->count; k++)
        for (uint32_t item = m->first[k]; item < m->first[k + 1]; item++)
            numbers[m->items[item]] = k + 1;
    return numbers;
}

static frame_body body_of(const world *w, const particle *p, const uint32_t *molecules)
{
    return (frame_body){*p,
                        .mass = mass_of(w, p),
                        .radius = 0.5,
                        .type = species_of(w, p) + 1,
                        .name = w->species.name[species_of(w, p)],
                        .molecule = p->id < w->bonds.at.count ? molecules[p->id] : 0};
}

/* In chunks of an eighth of a rank's share: few enough to be quick, and small enough to hold. */
static shsd_status add_fluid(trajectory *t, const frame_label *label, const world *w,
                             shsd_error *error)
{
    size_t most = w->count / team_size(t->ranks) / 8 + 256;
    particle *chunk = particles_create(most);
    uint32_t *molecules = number_molecules(&w->bonds);
    bool has_room = chunk && molecules;
    shsd_status status = team_agree(t->ranks, has_room ? SHSD_OK : OUT_OF_MEMORY(error), error);
    for (size_t first = 0; has_room && status == SHSD_OK && first < w->count; first += most) {
        size_t count = w->count - first < most ? w->count - first : most;
        status = world_fetch(w, first, count, chunk, error);
        for (size_t k = 0; status == SHSD_OK && t->file && k < count; k++) {
            frame_body body = body_of(w, &chunk[k], molecules);
            add_row(t, label, &body);
        }
    }
    free(molecules);
    free(chunk);
    return status;
}

/* They are numbered on from the fluid's particles. */
static void add_beads(trajectory *t, const frame_label *label, const world *w)
{
    for (size_t k = 0; t->file && k < w->beads.count; k++) {
        particle p = w->beads.each[k];
        p.id = w->count + k;
        add_row(t, label,
                &(frame_body){p, w->beads.mass, w->beads.radius, .bead = true,
                              .type = species_kinds(&w->species) + 1, .name = "bead"});
    }
}

shsd_status trajectory_write(trajectory *t, const world *w, double time, shsd_error *error)
{
    frame_label label = label_of(w, time);
    char text[FRAME_TEXT];
    if (t->file)
        journal_add(t->file, text, t->format->heading(&label, text));
    shsd_status status = add_fluid(t, &label, w, error);
    add_beads(t, &label, w);
    if (t->file && status == SHSD_OK)
        status = journal_commit(t->file, error);
    else if (t->file)
        journal_abandon(t->file);
    return team_agree(t->ranks, status, error);
}

shsd_status trajectory_sync(trajectory *t, trajectory_mark *mark, shsd_error *error)
{
    TRY(team_agree(t->ranks, t->file ? journal_sync(t->file, mark, error) : SHSD_OK, error));
    team_broadcast(t->ranks, mark, sizeof *mark);
    return SHSD_OK;
}

shsd_status trajectory_close(trajectory *t, shsd_error *error)
{
    if (!t)
        return SHSD_OK;
    shsd_status status = team_agree(t->ranks, journal_close(t->file, error), error);
    free(t);
    return status;
}
