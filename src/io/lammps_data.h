/* LAMMPS data files, as write_data makes them: a title, a header, and sections in any order. */
#ifndef IO_LAMMPS_DATA_H
#define IO_LAMMPS_DATA_H

#include "io/data_topology.h"
#include "io/frame_heading.h"

typedef struct {
    int64_t id;
    vec velocity;
} atom_velocity;

/* What the sections beside Atoms hold. All zeros is none. */
typedef struct {
    atom_velocity *velocities; /* in order of id */
    size_t velocity_count;
    data_topology topology;
    bool has_masses;
    int64_t bonds_announced; /* by the header */
} data_sections;

/* From the first line that has a field: whether the file is one. If not, it is at that line again.
 */
shsd_status find_data_header(line_reader *in, bool *found, shsd_error *error);

/* Reads the whole file, and goes back to the rows of Atoms. A section that is not used gets a note.
 * Call data_sections_free() whether or not it succeeds. */
shsd_status read_data_file(line_reader *in, frame_heading *h, data_sections *data, note_list *notes,
                           shsd_error *error);
void data_sections_free(data_sections *data);

/* Leaves *velocity alone if the file has no Velocities. */
shsd_status data_velocity(const line_reader *in, const data_sections *data, int64_t id,
                          vec *velocity, shsd_error *error);

/* Leaves *label and *mass alone if the file does not give them. */
shsd_status data_atom_type(const line_reader *in, const data_sections *data, const char *type,
                           const char **label, double *mass, shsd_error *error);

#endif
