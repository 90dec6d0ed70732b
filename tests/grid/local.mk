check_PROGRAMS += tests/grid/test_dsmc
