if MPI
shsd_SOURCES += cli/ranks.h cli/ranks_mpi.c
shsd_LDADD += $(MPI_LIBS)
else
shsd_SOURCES += cli/ranks.h cli/ranks_none.c
endif
