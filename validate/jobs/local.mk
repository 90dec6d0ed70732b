validate_libvalidate_la_SOURCES += \
	validate/jobs/cache.c validate/jobs/cache.h \
	validate/jobs/clock.h \
	validate/jobs/digest.c validate/jobs/digest.h \
	validate/jobs/experiment.c validate/jobs/experiment.h \
	validate/jobs/job.c validate/jobs/job.h \
	validate/jobs/machine.c validate/jobs/machine.h \
	validate/jobs/pool.c validate/jobs/pool.h \
	validate/jobs/progress.c validate/jobs/progress.h \
	validate/jobs/schedule.c validate/jobs/schedule.h \
	validate/jobs/suite.c validate/jobs/suite.h
