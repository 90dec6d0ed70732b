/* Observers that users add with shsd_observe(). A checkpoint holds their averages but cannot hold
 * their functions, so a loaded one waits for shsd_observe() to bring those. */
#ifndef USER_OBSERVER_H
#define USER_OBSERVER_H

#include "simulation.h"

/* Whether an observer_type's name is that of a user's observer. */
bool is_user_observer(const char *type_name);

/* Adds one that has no functions yet. */
shsd_status user_observer_reopen(shsd_simulation *s, const char *type_name, size_t columns,
                                 uint64_t every, shsd_error *error);

/* Fails if any still waits for its functions. */
shsd_status user_observers_ready(const shsd_simulation *s, shsd_error *error);

#endif
