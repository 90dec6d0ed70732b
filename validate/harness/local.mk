validate_libvalidate_la_SOURCES += \
	validate/harness/bridge.c validate/harness/bridge.h \
	validate/harness/suite.h
