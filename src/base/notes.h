/* What the user should be told that is no failure: a list of messages. It starts zeroed. */
#ifndef BASE_NOTES_H
#define BASE_NOTES_H

#include "shsd_base.h"

typedef struct {
    shsd_error *each;
    size_t count;
} note_list;

/* Where to explain() one more; NULL, which explain() accepts, if there is no list or memory. */
shsd_error *notes_new(note_list *notes);

void notes_append(note_list *notes, const note_list *more);

/* NULL after the last. */
const char *notes_at(const note_list *notes, size_t index);

void notes_close(note_list *notes);

#endif
