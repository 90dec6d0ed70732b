src_libcore_la_SOURCES += \
	src/io/number.c src/io/number.h \
	src/io/option.c src/io/option.h \
	src/io/spelling.c src/io/spelling.h
