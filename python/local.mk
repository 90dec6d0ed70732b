# The Python package, as links in the build folder: to its modules, and in lib/ to the libraries and
# their headers. Making it needs no Python. PYTHONPATH=build/python imports it, and setup.py copies it.

python_modules = \
	python/shsd/__init__.py \
	python/shsd/_callbacks.py \
	python/shsd/_copy.py \
	python/shsd/_frames.py \
	python/shsd/_library.py \
	python/shsd/_observers.py \
	python/shsd/_options.py \
	python/shsd/_results.py \
	python/shsd/_simulation.py \
	python/shsd/_theory.py \
	python/shsd/py.typed \
	python/shsd/verify.py
python_headers = src/shsd_base.h src/shsd.h validate/api/shsd_verify.h

.PHONY: python-package clean-python
all-local: python-package
python-package: src/libshsd.la libshsd-verify.la
	$(AM_V_at)$(MKDIR_P) python/shsd/lib
	$(AM_V_at)for file in $(python_modules); do \
		test $$file -ef '$(srcdir)'/$$file || ln -sf '$(abs_srcdir)'/$$file $$file || exit; \
	done
	$(AM_V_at)for file in $(python_headers); do \
		ln -sf '$(abs_srcdir)'/$$file python/shsd/lib || exit; \
	done
	$(AM_V_at)ln -sf ../../../src/.libs/libshsd.so ../../../.libs/libshsd-verify.so python/shsd/lib

clean-local: clean-python
clean-python:
	rm -rf python/shsd/lib python/shsd/__pycache__ setuptools
	for file in $(python_modules); do test ! -h $$file || rm $$file; done

# Not among the unit tests: a library with sanitizers cannot be loaded into a plain interpreter.
TESTS += python/tests/test_python.sh
EXTRA_DIST += MANIFEST.in pyproject.toml setup.py $(python_modules) \
	python/tests/conftest.py \
	python/tests/test_concurrency.py \
	python/tests/test_frames.py \
	python/tests/test_functions.py \
	python/tests/test_mixtures.py \
	python/tests/test_package.py \
	python/tests/test_python.sh \
	python/tests/test_simulation.py \
	python/tests/test_verify.py
