/* The experiment's rows hold the text of two JSON objects: the program's, and the plain route's. */
#include "validate/samplers/program.h"

#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/status.h"
#include "config/options.h"
#include "validate/jobs/experiment.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/json.h"

enum { ROW_WIDTH = 128, MOST_BYTES = sizeof(double) * ROW_WIDTH * BATCHES };

/* The program does not print the degrees of freedom of an error bar. They are 8 to 64. */
enum { PRINTED_DOF = 32 };

enum { EXIT_OF_BAD_INPUT = 2 };

/* By these a process knows that mpirun started it. */
#define LAUNCHER_VARIABLES "OMPI_COMM_WORLD_SIZE PMIX_RANK PMI_RANK"

static shsd_status write_input(const char *folder, input_file input, shsd_error *error)
{
    output_file file;
    TRY(output_open(&file, folder, input.name, error));
    fputs(input.text, file.stream);
    return output_commit(&file, error);
}

static shsd_status pass_on_complaint(arena *a, const char *folder, int ending, shsd_error *error)
{
    char line[400], last[400] = "it gave no reason";
    FILE *file = fopen(arena_format(a, "%s/errors.txt", folder), "r");
    while (file && fgets(line, sizeof line, file))
        snprintf(last, sizeof last, "%.*s", (int)strcspn(line, "\n"), line);
    if (file)
        fclose(file);
    bool refused = WIFEXITED(ending) && WEXITSTATUS(ending) == EXIT_OF_BAD_INPUT;
    return FAIL(error, refused ? SHSD_BAD_INPUT : SHSD_IO_ERROR, "a run of the program failed: %s",
                last);
}

/* /proc/N/exe is the file that is running, even if another has since taken its name. */
static shsd_status execute(arena *a, const char *folder, const char *words, uint64_t seed,
                           const char *output, shsd_error *error)
{
    char process[PATH_MAX], place[4 * PATH_MAX] = "";
    if (!realpath("/proc/self", process))
        return FAIL(error, SHSD_IO_ERROR, "cannot find /proc/self: %s", strerror(errno));
    append_quoted(place, sizeof place, folder);
    const char *line =
        arena_format(a,
                     "unset " LAUNCHER_VARIABLES "; cd %s && exec %s/exe %s --quiet "
                     "%s --seed %ju >%s 2>errors.txt",
                     place, process, words, strstr(words, "--threads") ? "" : "--threads 1",
                     (uintmax_t)seed, output);
    FILE *shell = popen(line, "w"); /* NOLINT(cert-env33-c): the words are a case's own */
    int ending = shell ? pclose(shell) : -1;
    return ending == 0 ? SHSD_OK : pass_on_complaint(a, folder, ending, error);
}

static shsd_status gather(arena *a, const invocation *how, uint64_t seed, const char *folder,
                          json_t *both, shsd_error *error)
{
    for (size_t k = 0; k < MOST_INPUT_FILES && how->files[k].name; k++)
        TRY(write_input(folder, how->files[k], error));
    if (how->before)
        TRY(execute(a, folder, how->before, seed, "before.txt", error));
    TRY(execute(a, folder, arena_format(a, "%s --json", how->words), seed, "printed.json", error));
    json_t *object = json_load_file(arena_format(a, "%s/printed.json", folder), 0, NULL);
    if (json_object_set_new(both, "printed", object) != 0)
        return FAIL(error, SHSD_IO_ERROR, "the program printed no JSON");
    json_object_set_new(both, "plain", must_exist(json_object()));
    return how->plain ? how->plain(how->plan, seed, folder, json_object_get(both, "plain"), error)
                      : SHSD_OK;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static shsd_status run_chain(const void *plan, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    (void)batches;
    const char *parent = getenv("TMPDIR");
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%s/shsd-XXXXXX", parent && *parent ? parent : "/tmp");
    if (!mkdtemp(folder))
        return FAIL(error, SHSD_IO_ERROR, "cannot make '%.300s': %s", folder, strerror(errno));
    arena a = {0};
    json_t *both = must_exist(json_object());
    shsd_status status = gather(&a, plan, seed, folder, both, error);
    if (status == SHSD_BAD_INPUT) { /* a refusal fails this case, and does not stop the others */
        json_object_set_new(both, "refusal", text_json(error->message));
        status = SHSD_OK;
    }
    if (status == SHSD_OK && json_dumpb(both, (char *)rows, MOST_BYTES, JSON_COMPACT) >= MOST_BYTES)
        status = FAIL(error, SHSD_BAD_INPUT, "the results take over %d bytes", MOST_BYTES);
    json_decref(both);
    arena_release(&a);
    nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
    return status;
}

static void release_json(void *object)
{
    json_decref(object);
}

printout run_program(vcase *c, const char *label, invocation how)
{
    if (access("/proc/self/exe", X_OK) != 0)
        skip(c, "This case runs the program itself, which it finds through /proc/self.");
    const char *key = text(c, "shsd %s", how.words);
    if (how.before)
        key = text(c, "%s after shsd %s", key, how.before);
    if (how.plain)
        key = text(c, "%s, worked out again by %s", key, c->type->name);
    for (size_t k = 0; k < MOST_INPUT_FILES && how.files[k].name; k++)
        key = text(c, "%s, with %s: %s", key, how.files[k].name, how.files[k].text);
    invocation *plan = scratch(c, 1, sizeof *plan);
    *plan = how;
    plan->words = text(c, "%s", how.words);
    const sample *s = perform(c, (experiment){key, run_chain, plan, ROW_WIDTH, 1, how.seconds});

    json_t *both = c->rehearsal ? NULL : must_exist(json_loads((const char *)s->rows, 0, NULL));
    keep(c, both, release_json);
    if (json_object_get(both, "refusal"))
        note_warning(c, text(c, "%s, %s: %s", c->type->name, label,
                             json_string_value(json_object_get(both, "refusal"))));
    return (printout){text(c, "%.*s", (int)strcspn(how.words, " "), how.words), label,
                      json_object_get(both, "printed"), json_object_get(both, "plain")};
}

static const json_t *member(vcase *c, const json_t *value, const char *key)
{
    for (const char *part = key; *part; part += *part == '.') {
        int length = (int)strcspn(part, ".");
        value = json_is_array(value) ? json_array_get(value, strtoul(part, NULL, 10))
                                     : json_object_get(value, text(c, "%.*s", length, part));
        part += length;
    }
    return value;
}

static double number_in(const json_t *value)
{
    return json_is_number(value) ? json_number_value(value) : NAN;
}

static trace trace_in(const vcase *c, const json_t *value)
{
    if (!json_is_object(value))
        return exactly(c->rehearsal ? 0 : number_in(value));
    trace t = published(number_in(json_object_get(value, "value")),
                        number_in(json_object_get(value, "error")));
    t.outside_dof = PRINTED_DOF;
    t.outside_unreliable = t.outside_error > 0 && json_is_false(json_object_get(value, "reliable"));
    return t;
}

/* A curve is an object of two arrays, of which the first is x. */
static curve curve_in(vcase *c, const json_t *value)
{
    json_t *object = (json_t *)value;
    void *first = json_object_iter(object);
    const json_t *x = json_object_iter_value(first);
    const json_t *y = json_object_iter_value(json_object_iter_next(object, first));
    curve k = {.variable = first ? json_object_iter_key(first) : "x"};
    for (size_t i = 0; i < json_array_size(x); i++)
        curve_append(c, &k, number_in(json_array_get(x, i)), trace_in(c, json_array_get(y, i)));
    return k;
}

trace printed(vcase *c, const printout *p, const char *key)
{
    return trace_in(c, member(c, p->printed, key));
}

curve printed_curve(vcase *c, const printout *p, const char *key)
{
    return curve_in(c, member(c, p->printed, key));
}

trace plain_result(vcase *c, const printout *p, const char *key)
{
    return trace_in(c, member(c, p->plain, key));
}

curve plain_curve(vcase *c, const printout *p, const char *key)
{
    return curve_in(c, member(c, p->plain, key));
}

const char *key_check(vcase *c, const char *command, const char *key, const char *label)
{
    return text(c, "shsd %s: %s, %s", command, key, label);
}

void expect_key(vcase *c, const printout *p, const char *key, trace expected, criterion rule)
{
    expect_equal(c, key_check(c, p->command, key, p->label), printed(c, p, key), expected, rule);
}
