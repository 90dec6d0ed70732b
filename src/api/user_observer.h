/* Observers that users add with shsd_observe(). A checkpoint holds their averages but cannot hold
 * their functions, so a loaded one waits for shsd_observe() to bring those. */
#ifndef API_USER_OBSERVER_H
#define API_USER_OBSERVER_H

#include "api/simulation.h"

extern const observer_type user_observer;

/* Whether an observer's name is that of a user's. */
bool is_user_observer(const char *name);

/* Fails if any still waits for its functions. */
shsd_status user_observers_ready(const shsd_simulation *s, shsd_error *error);

#endif
