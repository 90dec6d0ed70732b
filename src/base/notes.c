#include "base/notes.h"

#include <stdlib.h>

shsd_error *notes_new(note_list *notes)
{
    shsd_error *each = realloc(notes->each, (notes->count + 1) * sizeof *each);
    if (!each)
        return NULL;
    notes->each = each;
    each[notes->count] = (shsd_error){""};
    return &each[notes->count++];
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
