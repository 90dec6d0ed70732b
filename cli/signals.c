#include "cli/signals.h"

#include <signal.h>
#include <stdatomic.h>
#include <stddef.h>

static atomic_int caught;

static void note_signal(int number)
{
    caught = number;
}

/* A second SIGINT ends the program at once, for a user who cannot wait. A second SIGTERM does
 * not, since a scheduler and mpirun may each send one. */
void signals_catch(void)
{
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGTERM, &action, NULL);
    action.sa_flags |= SA_RESETHAND;
    sigaction(SIGINT, &action, NULL);
}

void signals_release(void)
{
    signal(SIGINT, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
}

int signal_caught(void)
{
    return caught;
}

const char *signal_name(int number)
{
    return number == SIGINT ? "SIGINT" : "SIGTERM";
}
