# Derives the kernel again whenever its spec changes.
CFLAGS = -O2 -Wall -Wextra
CPPFLAGS = $(shell pkg-config --cflags wick)
LDLIBS = $(shell pkg-config --libs wick)

eigenvector: eigenvector.o shifted.o
eigenvector.o: shifted.h

# The spec's `operation` names the files. Should it change, the old ones must not be compiled.
shifted.c shifted.h &: shifted.yaml
	rm -f shifted.c shifted.h
	wick derive $< --latex none --quiet
