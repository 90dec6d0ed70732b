#include "validate/api/guard.h"

#include "validate/verify/memory.h"

/* NULL between public calls. */
static _Thread_local guard *current_guard;

void guard_enter(guard *g)
{
    g->plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    g->callers = uselocale(g->plain);
    g->outer = current_guard;
    current_guard = g;
}

shsd_status guard_leave(guard *g, shsd_status status)
{
    current_guard = g->outer;
    uselocale(g->callers);
    if (g->plain)
        freelocale(g->plain);
    return status;
}

void out_of_memory(void)
{
    longjmp(current_guard->escape, 1);
}
