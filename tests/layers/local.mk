UNIT_TESTS += tests/layers/test_layers.sh
EXTRA_DIST += tests/layers/check tests/layers/test_layers.sh
