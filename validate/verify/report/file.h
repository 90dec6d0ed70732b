/* Files that appear whole or not at all: they are written under another name, then renamed. */
#ifndef REPORT_FILE_H
#define REPORT_FILE_H

#include <stdio.h>

#include "shsd_base.h"
#include "validate/verify/memory.h"

typedef struct {
    FILE *stream; /* write here without checking: output_commit() finds any error */
    const char *path, *temporary;
    arena memory;
} output_file;

/* Begins FOLDER/NAME, or NAME if the folder is NULL. Unless this fails, end with one of the next
 * two. Until a commit succeeds, an older file of that name stays as it was. */
shsd_status output_open(output_file *file, const char *folder, const char *name, shsd_error *error);
shsd_status output_commit(output_file *file, shsd_error *error);
void output_discard(output_file *file);

/* Commits if the writer's status is SHSD_OK; otherwise discards, and returns that status. */
shsd_status output_finish(output_file *file, shsd_status written, shsd_error *error);

/* Makes the folder and its parents, and checks that a file can be made in it. A path that cannot
 * serve is SHSD_BAD_INPUT; a full or failing disk is SHSD_IO_ERROR. */
shsd_status folder_create(const char *folder, shsd_error *error);

#endif
