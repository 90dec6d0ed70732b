/* A file that grows by whole entries, and can be taken back to an earlier moment. It may be
 * compressed with gzip; a mark then counts the compressed bytes. */
#ifndef IO_JOURNAL_H
#define IO_JOURNAL_H

#include "shsd_base.h"

typedef struct journal journal;

typedef struct {
    uint64_t bytes, checksum;
} journal_mark;

shsd_status journal_create(const char *path, bool compressed, journal **j, shsd_error *error);

/* Cuts the file back to the mark, once it has been found to begin with the marked bytes. */
shsd_status journal_resume(const char *path, bool compressed, journal_mark mark, journal **j,
                           shsd_error *error);

/* Adds to the present entry. A failure is kept for journal_commit() to report. */
void journal_add(journal *j, const char *text, size_t length);

/* These end the entry: all of it is then in the file, or none. */
shsd_status journal_commit(journal *j, shsd_error *error);
void journal_abandon(journal *j);

/* Waits for the committed entries to reach the disk, and marks their end. */
shsd_status journal_sync(journal *j, journal_mark *mark, shsd_error *error);

/* NULL is allowed. */
shsd_status journal_close(journal *j, shsd_error *error);

#endif
