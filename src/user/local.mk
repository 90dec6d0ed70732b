src_libcore_la_SOURCES += \
	src/user/observer.c \
	src/user/potential.c src/user/potential.h
