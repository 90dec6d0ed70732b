validate_libvalidate_la_SOURCES += \
	validate/jobs/clock.h \
	validate/jobs/crew.c validate/jobs/crew.h \
	validate/jobs/experiment.c validate/jobs/experiment.h \
	validate/jobs/fingerprint.c validate/jobs/fingerprint.h \
	validate/jobs/job.c validate/jobs/job.h \
	validate/jobs/machine.c validate/jobs/machine.h \
	validate/jobs/notebook.c validate/jobs/notebook.h \
	validate/jobs/progress.c validate/jobs/progress.h \
	validate/jobs/schedule.c validate/jobs/schedule.h \
	validate/jobs/suite.c validate/jobs/suite.h
