src_libcore_la_SOURCES += \
	src/io/checkpoint/archive.h \
	src/io/checkpoint/archive_read.c \
	src/io/checkpoint/archive_write.c \
	src/io/checkpoint/format_1.c \
	src/io/checkpoint/mixture.c \
	src/io/checkpoint/observers.c \
	src/io/checkpoint/particles.c \
	src/io/checkpoint/sections.h \
	src/io/checkpoint/solids.c src/io/checkpoint/solids.h \
	src/io/checkpoint/table.c src/io/checkpoint/table.h \
	src/io/checkpoint/world.c
