#include "io/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

bool names_descriptor(const char *path, int descriptor)
{
    struct stat opened, named;
    return fstat(descriptor, &opened) == 0 && stat(path, &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

/* FOLDER/.NAME.shsd-lock or FOLDER/.shsd-lock, after following links. NULL for a device or a pipe.
 */
static char *lock_name(const char *path)
{
    char resolved[PATH_MAX], name[PATH_MAX + sizeof "..shsd-lock"];
    struct stat found = {.st_mode = S_IFREG};
    if (realpath(path, resolved) && stat(resolved, &found) == 0)
        path = resolved;
    const char *slash = strrchr(path, '/'), *last = slash ? slash + 1 : path;
    if (S_ISDIR(found.st_mode))
        snprintf(name, sizeof name, "%s/.shsd-lock", path);
    else if (S_ISREG(found.st_mode))
        snprintf(name, sizeof name, "%.*s.%s.shsd-lock", (int)(last - path), path, last);
    else
        return NULL;
    return strdup(name);
}

bool lock_take(file_lock *lock, const char *path)
{
    char *name = lock->name || !*path ? NULL : lock_name(path);
    bool busy = false, again = name != NULL;
    while (again) {
        int descriptor = open(name, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
        if (descriptor < 0)
            break;
        busy = flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
        if (!busy && names_descriptor(name, descriptor)) {
            *lock = (file_lock){name, descriptor};
            return true;
        }
        close(descriptor);
        again = !busy; /* its last holder removed the file after it was opened here */
    }
    free(name);
    return !busy;
}

void lock_release(file_lock *lock)
{
    if (!lock->name)
        return;
    unlink(lock->name);
    close(lock->descriptor);
    free(lock->name);
    *lock = (file_lock){0};
}
