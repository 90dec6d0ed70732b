#include "validate/verify/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct arena_block {
    struct arena_block *older;
    void (*release)(void *object); /* NULL unless the block stands for an object from elsewhere */
    void *object;
    max_align_t contents[];
};

void *must_exist(void *memory)
{
    if (!memory)
        out_of_memory();
    return memory;
}

void *allocate(size_t count, size_t size)
{
    return must_exist(count && size ? calloc(count, size) : calloc(1, 1));
}

void *arena_allocate(arena *a, size_t count, size_t size)
{
    if (size && count > SIZE_MAX / 2 / size)
        out_of_memory();
    struct arena_block *block = allocate(1, sizeof *block + count * size);
    block->older = a->newest;
    a->newest = block;
    return block->contents;
}

char *arena_vformat(arena *a, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
    va_end(again);
    char *text = arena_allocate(a, size, 1);
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_format(arena *a, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(a, format, arguments);
    va_end(arguments);
    return text;
}

void arena_adopt(arena *a, void *object, void (*release)(void *object))
{
    arena_allocate(a, 0, 0);
    a->newest->release = release;
    a->newest->object = object;
}

void arena_release(arena *a)
{
    while (a->newest) {
        struct arena_block *block = a->newest;
        a->newest = block->older;
        if (block->release)
            block->release(block->object);
        free(block);
    }
}

void *arena_grow(arena *a, void *array, size_t count, size_t size)
{
    if (count & (count - 1))
        return array; /* the capacity is the next power of two */
    void *larger = arena_allocate(a, count ? 2 * count : 1, size);
    return count ? memcpy(larger, array, count * size) : larger;
}
