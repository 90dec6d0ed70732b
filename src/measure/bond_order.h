/* Steinhardt's bond order of degree six. See docs/potentials.md. */
#ifndef MEASURE_BOND_ORDER_H
#define MEASURE_BOND_ORDER_H

#include "measure/sites.h"

/* The longest bond, in units of density^(-1/3). It lies between the first and second shells of
 * fcc, at 1.12 and 1.59, and between the second and third of bcc, at 1.26 and 1.78. */
static const double LONGEST_BOND = 1.42;

typedef struct {
    double q6;             /* of all the bonds together */
    double solid_fraction; /* of the particles: those on sites that are ordered like their
                              neighbours */
} bond_order;

shsd_status bond_order_of(const site_list *sites, bond_order *order, shsd_error *error);

#endif
