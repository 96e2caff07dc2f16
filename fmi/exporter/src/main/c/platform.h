/* All that an FMU asks of the operating system. A port to another target replaces platform.c alone. */
#ifndef HRES_PLATFORM_H
#define HRES_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__) && !defined(_WIN32)
#define HRES_HIDDEN __attribute__((visibility("hidden")))
#else
#define HRES_HIDDEN
#endif

/* The library's one lock. */
HRES_HIDDEN void hres_lock(void);
HRES_HIDDEN bool hres_try_lock(void);
HRES_HIDDEN void hres_unlock(void);

/* Address space with no memory behind it, or NULL. Addresses and sizes are multiples of HRES_GRAIN. */
#define HRES_GRAIN ((size_t)1 << 16)
HRES_HIDDEN char *hres_reserve(size_t size);
HRES_HIDDEN bool hres_commit(char *address, size_t size);
HRES_HIDDEN void hres_decommit(char *address, size_t size);
HRES_HIDDEN void hres_release(char *address, size_t size);

/* The size of the regular file at a UTF-8 path, or -1. */
HRES_HIDDEN int64_t hres_file_size(const char *path);

/* Reads the first bytes of a file, and returns 1 if it got them all. */
HRES_HIDDEN int32_t hres_file_read(const char *path, void *bytes, int32_t size);

#endif
