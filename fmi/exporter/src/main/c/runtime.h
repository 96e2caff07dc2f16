/* The life of the Java runtime inside the library. Every function here needs the library's lock. */
#ifndef HRES_RUNTIME_H
#define HRES_RUNTIME_H

#include <setjmp.h>

#include "platform.h"

/* On Apple's systems the plain forms save the signal mask, at the cost of a system call. */
#ifdef __APPLE__
#undef setjmp
#undef longjmp
#define setjmp _setjmp
#define longjmp _longjmp
#endif

/* Where control lands when Java code throws, or the runtime would have aborted the process. */
HRES_HIDDEN extern jmp_buf hres_escape;

/* Why Java code can no longer run, or NULL while it can. */
HRES_HIDDEN extern const char *hres_outage;

/* Starts the runtime if this is its first use. Escapes if it cannot. */
HRES_HIDDEN void hres_start(void);

/* Writes the cause of an escape as UTF-8, and readies the runtime for the next call. */
HRES_HIDDEN void hres_recover(char *message, int32_t capacity);

/* Gives all memory back to the system, for good. */
HRES_HIDDEN void hres_stop(void);

#endif
