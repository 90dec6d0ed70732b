src_libcore_la_SOURCES += \
	src/io/atom_types.c src/io/atom_types.h \
	src/io/columns.c src/io/columns.h \
	src/io/data_topology.c src/io/data_topology.h \
	src/io/dump_heading.c \
	src/io/frame.c src/io/frame.h \
	src/io/frame_arrays.c src/io/frame_arrays.h \
	src/io/frame_file.c src/io/frame_file.h \
	src/io/frame_heading.c src/io/frame_heading.h \
	src/io/frame_reader.c src/io/frame_reader.h \
	src/io/frame_text.c src/io/frame_text.h \
	src/io/journal.c src/io/journal.h \
	src/io/lammps_data.c src/io/lammps_data.h \
	src/io/lammps_table.c src/io/lammps_table.h \
	src/io/lines.c src/io/lines.h \
	src/io/lock.c src/io/lock.h \
	src/io/number.c src/io/number.h \
	src/io/potential_file.c src/io/potential_file.h \
	src/io/potential_rows.c src/io/potential_rows.h \
	src/io/spelling.c src/io/spelling.h \
	src/io/table_forces.c src/io/table_forces.h \
	src/io/table_titles.c src/io/table_titles.h \
	src/io/trajectory.c src/io/trajectory.h \
	src/io/units.c src/io/units.h \
	src/io/vtk.c src/io/vtk.h \
	src/io/xyz_heading.c

include src/io/checkpoint/local.mk
