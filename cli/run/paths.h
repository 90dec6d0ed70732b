/* Files by their names. The text that is returned belongs to the arena. */
#ifndef CLI_RUN_PATHS_H
#define CLI_RUN_PATHS_H

#include <stdint.h>
#include <stdio.h>

#include "config/option.h"
#include "shsd_base.h"
#include "validate/verify/memory.h"

const char *folder_of(arena *a, const char *path);

/* From the root and without links. The file need not exist. */
const char *full_path(arena *a, const char *path);

bool same_path(arena *a, const char *one, const char *other);

/* The path as seen from the folder that holds `origin`; and back again. Empty stays empty. */
const char *path_seen_from(arena *a, const char *origin, const char *path);
const char *path_seen_here(arena *a, const char *origin, const char *path);

/* Whether it is a regular file with something in it. */
bool has_contents(const char *path);

/* Of a regular file's bytes, which also go to `copy` unless that is NULL. 0 if it is unreadable. */
uint64_t file_digest(const char *path, FILE *copy);

/* Refuses one that is too long. */
shsd_status set_path(char field[OPTION_TEXT], const char *path, shsd_error *error);

/* Added to a checkpoint's name, for the second simulation of --extrapolate. */
#define FINER_ENDING ".finer"

#endif
