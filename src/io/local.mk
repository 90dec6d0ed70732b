src_libcore_la_SOURCES += \
	src/io/lammps_table.c src/io/lammps_table.h \
	src/io/lines.c src/io/lines.h \
	src/io/number.c src/io/number.h \
	src/io/option.c src/io/option.h \
	src/io/potential_file.c src/io/potential_file.h \
	src/io/potential_rows.c src/io/potential_rows.h \
	src/io/spelling.c src/io/spelling.h
