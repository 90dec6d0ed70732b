/* Keeps two living processes from writing one file or folder. The lock is on a hidden file beside
 * the file, or in the folder, and ends with its process however that ends. */
#ifndef IO_LOCK_H
#define IO_LOCK_H

#include "shsd_base.h"

typedef struct {
    char *name; /* of the hidden file; NULL if nothing is held */
    int descriptor;
} file_lock;

/* False only if another holds the lock. Where the file system has no locks, or the folder cannot be
 * written, it holds nothing and may be tried again. `path` need not exist; *lock starts as zeros.
 */
bool lock_take(file_lock *lock, const char *path);
void lock_release(file_lock *lock);

/* Whether the path still names this open file. */
bool names_descriptor(const char *path, int descriptor);

#endif
