/* OBSTACLE_COLUMNS for each solid in turn. It is always on where there are any. */
#ifndef MEASURE_OBSTACLES_H
#define MEASURE_OBSTACLES_H

#include "measure/observer.h"

extern const observer_type obstacles_observer;
enum { COLUMN_OBSTACLE_FORCE = 0, COLUMN_OBSTACLE_HEAT = 3, OBSTACLE_COLUMNS };

#endif
