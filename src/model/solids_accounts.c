/* The momentum and energy that each solid has given. */
#include <string.h>

#include "model/solids.h"

account *solids_open_accounts(solids *s)
{
    return s ? memset(s->latest, 0, s->count * sizeof *s->latest) : NULL;
}

void solids_close_accounts(solids *s, const team *t)
{
    team_merge(t, (exact_sum *)s->latest, s->count * sizeof(account) / sizeof(exact_sum));
    for (size_t k = 0; k < s->count; k++)
        account_merge(&s->received[k], &s->latest[k]);
}

void solids_clear_accounts(solids *s)
{
    if (s)
        memset(s->received, 0, s->count * sizeof *s->received);
}

void solids_record(solids *s, uint32_t number, const account *given, ledger *received)
{
    account_merge(&received->from[FROM_SOLIDS], given);
    if (!received->of_solid)
        return;
    pthread_mutex_lock(&s->lock);
    account_merge(&received->of_solid[number], given);
    pthread_mutex_unlock(&s->lock);
}
