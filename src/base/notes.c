#include "base/notes.h"

#include <stdlib.h>

#include "base/status.h"

shsd_error *notes_new(note_list *notes)
{
    if (!notes)
        return NULL;
    shsd_error *each = realloc(notes->each, (notes->count + 1) * sizeof *each);
    if (!each)
        return NULL;
    notes->each = each;
    each[notes->count] = (shsd_error){""};
    return &each[notes->count++];
}

void notes_append(note_list *notes, const note_list *more)
{
    for (size_t k = 0; k < more->count; k++)
        explain(notes_new(notes), "%s", more->each[k].message);
}

const char *notes_at(const note_list *notes, size_t index)
{
    return index < notes->count ? notes->each[index].message : NULL;
}

void notes_close(note_list *notes)
{
    free(notes->each);
    *notes = (note_list){0};
}
