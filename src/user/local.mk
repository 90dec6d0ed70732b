src_libcore_la_SOURCES += \
	src/user/observer.c src/user/observer.h \
	src/user/potential.c src/user/potential.h
