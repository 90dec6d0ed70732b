src_libcore_la_LIBADD += $(INIH_LIBS)
src_libcore_la_SOURCES += \
	src/store/archive.h src/store/archive_read.c src/store/archive_write.c \
	src/store/beads.c \
	src/store/checkpoint.h src/store/load.c src/store/save.c \
	src/store/observers.c \
	src/store/particles.c \
	src/store/run_file.c src/store/run_file.h \
	src/store/run_value.c src/store/run_value.h \
	src/store/sections.h \
	src/store/settings.c \
	src/store/table.c src/store/table.h
