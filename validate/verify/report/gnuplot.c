#include "validate/verify/report/gnuplot.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/status.h"
#include "validate/verify/memory.h"
#include "validate/verify/report/svg.h"

extern char **environ;

#define ADVICE "plots need gnuplot 5.4 or later (Debian: apt install gnuplot-nox)"

/* Zero, or the errno of the failure. */
static int start(const char *commands, int output, FILE *complaints, pid_t *child)
{
    char *arguments[] = {"gnuplot", "--default-settings", "-e", (char *)commands, NULL};
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause)
        return cause;
    cause = posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    if (!cause && complaints)
        cause = posix_spawn_file_actions_adddup2(&actions, fileno(complaints), STDERR_FILENO);
    if (!cause)
        cause = posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    if (!cause)
        cause = posix_spawnp(child, arguments[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

/* gnuplot does not notice a full disk, so its output passes through here. */
static void pass_through(int from, FILE *svg)
{
    char buffer[16384], *whole = NULL;
    size_t size = 0;
    ssize_t length;
    FILE *drawing = must_exist(open_memstream(&whole, &size));
    while ((length = read(from, buffer, sizeof buffer)) > 0 || (length < 0 && errno == EINTR))
        if (length > 0)
            fwrite(buffer, 1, (size_t)length, drawing);
    fclose(drawing);
    if (svg)
        copy_svg(must_exist(whole), svg);
    free(whole);
}

static bool ends_well(pid_t child)
{
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status == 0;
}

static shsd_status pass_on(FILE *complaints, const char *task, shsd_error *error)
{
    char line[200], last[200] = "it gave no reason";
    if (complaints && fseek(complaints, 0, SEEK_SET) == 0)
        while (fgets(line, sizeof line, complaints))
            if (line[0] != '\n')
                snprintf(last, sizeof last, "%.*s", (int)strcspn(line, "\n"), line);
    return FAIL(error, SHSD_IO_ERROR, "gnuplot failed on %.200s: %s; " ADVICE, task,
                last + strspn(last, " "));
}

static shsd_status run(const char *commands, const char *task, FILE *svg, shsd_error *error)
{
    int ends[2];
    if (pipe(ends) != 0)
        return FAIL(error, SHSD_IO_ERROR, "cannot run gnuplot: %s", strerror(errno));
    FILE *complaints = tmpfile(); /* without it they go to standard error */
    pid_t child = 0;
    int cause = start(commands, ends[1], complaints, &child);
    close(ends[1]);
    pass_through(ends[0], svg);
    close(ends[0]);

    shsd_status status = SHSD_OK;
    if (cause)
        status = FAIL(error, SHSD_IO_ERROR, "cannot run gnuplot: %s; " ADVICE, strerror(cause));
    else if (!ends_well(child))
        status = pass_on(complaints, task, error);
    if (complaints)
        fclose(complaints);
    return status;
}

/* Every byte as an octal escape, since a path must come through unchanged. */
static const char *spelled_out(arena *a, const char *path)
{
    enum { WIDTH = 4 };
    size_t length = strlen(path);
    char *octal = arena_allocate(a, length + 1, WIDTH);
    for (size_t i = 0; i < length; i++)
        snprintf(octal + WIDTH * i, WIDTH + 1, "\\%03o", (unsigned char)path[i]);
    return octal;
}

/* The "./" keeps gnuplot from expanding a leading ~. */
static const char *command_to_enter(arena *a, const char *folder)
{
    return arena_format(a, "cd \"%s%s\"", folder[0] == '/' ? "" : "./", spelled_out(a, folder));
}

shsd_status gnuplot_probe(const char *folder, shsd_error *error)
{
    arena a = {0};
    const char *commands =
        arena_format(&a, "%s; set terminal svg enhanced; plot x", command_to_enter(&a, folder));
    shsd_status status = run(commands, "a trial plot", NULL, error);
    arena_release(&a);
    return status;
}

shsd_status gnuplot_draw(const char *folder, const char *script, FILE *svg, shsd_error *error)
{
    arena a = {0};
    const char *commands = arena_format(&a, "piped = 1; %s; load \"./%s\"",
                                        command_to_enter(&a, folder), spelled_out(&a, script));
    shsd_status status = run(commands, arena_format(&a, "'%s/%s'", folder, script), svg, error);
    arena_release(&a);
    return status;
}
