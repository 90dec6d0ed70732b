/* Memory for the harness and the program. These never return a failure: they call out_of_memory().
 */
#ifndef VERIFY_MEMORY_H
#define VERIFY_MEMORY_H

#include <stdarg.h>
#include <stddef.h>

/* The program's ends it with status 3, and that of libshsd-verify ends the public call. */
_Noreturn void out_of_memory(void);

/* For what another library has allocated. */
void *must_exist(void *memory) __attribute__((returns_nonnull));

/* Zeroed. Release it with free(). */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/* An arena owns whatever is allocated in it, until it is released as a whole. It starts zeroed,
 * and belongs to one thread at a time. */
typedef struct {
    struct arena_block *newest;
} arena;

void *arena_allocate(arena *a, size_t count, size_t size) __attribute__((returns_nonnull));
char *arena_vformat(arena *a, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0), returns_nonnull));
char *arena_format(arena *a, const char *format, ...)
    __attribute__((format(printf, 2, 3), returns_nonnull));
void arena_release(arena *a);

/* Has the object released with the arena, the newest first. */
void arena_adopt(arena *a, void *object, void (*release)(void *object));

/* An array of `count` items with room for one more: the same array, or a larger copy of it. It
 * must have been grown by this function alone, from NULL. */
void *arena_grow(arena *a, void *array, size_t count, size_t size) __attribute__((returns_nonnull));

/* Adds a zeroed item to the end of an array, and points to it. Earlier items may move. */
#define APPEND(a, array, count)                                                                    \
    ((array) = arena_grow((a), (array), (count), sizeof *(array)), &(array)[(count)++])

#endif
