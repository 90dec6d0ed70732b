validate_libvalidate_la_SOURCES += \
	validate/jobs/cache.c validate/jobs/cache.h \
	validate/jobs/clock.h \
	validate/jobs/digest.c validate/jobs/digest.h \
	validate/jobs/experiment.c validate/jobs/experiment.h \
	validate/jobs/job.c validate/jobs/job.h \
	validate/jobs/out_of_memory.c \
	validate/jobs/pool.c validate/jobs/pool.h \
	validate/jobs/progress.c validate/jobs/progress.h \
	validate/jobs/schedule.c validate/jobs/schedule.h \
	validate/jobs/suite.c validate/jobs/suite.h

# The commit is in a file of its own, which is rewritten only when it changes. Only the program links
# it, so a new commit costs one small compilation and one link.
nodist_shsd_SOURCES = commit.c
CLEANFILES += commit.c
EXTRA_DIST += validate/jobs/commit
source_commit = $(SHELL) $(srcdir)/validate/jobs/commit $(srcdir)

.PHONY: look-at-commit
commit.c: look-at-commit
	@line="const commit_stamp built_from = {\"commit\", \"$$($(source_commit))\"};"; \
	grep -qsxF "$$line" $@ || printf '%s\n' '#include "validate/jobs/digest.h"' "$$line" >$@

dist-hook:
	$(source_commit) >'$(distdir)/.commit'
