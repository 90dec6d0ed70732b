/* SIGINT and SIGTERM, for work that has something to save before it stops. */
#ifndef CLI_SIGNALS_H
#define CLI_SIGNALS_H

/* From the first call to the second, they are only noted. */
void signals_catch(void);
void signals_release(void);

/* The number of the last one, or 0. */
int signal_caught(void);

const char *signal_name(int number);

#endif
