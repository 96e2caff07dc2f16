/*
 * The binary interface of FMI 3.0, declared from the standard. Our own build needs nothing else. A build from the
 * FMU's sources takes the official header, and the compiler then checks our types and functions against it.
 */
#ifndef HRES_FMI3_ABI_H
#define HRES_FMI3_ABI_H

#include "instance.h"

#ifdef HRES_OWN_BUILD
#define HRES_API HRES_VISIBLE
typedef enum { fmi3OK, fmi3Warning, fmi3Discard, fmi3Error, fmi3Fatal } fmi3Status;
typedef int fmi3DependencyKind;
typedef int fmi3IntervalQualifier;
#else
#define HRES_API
#include "fmi3Functions.h"
#endif

typedef void *fmi3Instance;
typedef void *fmi3FMUState;
typedef uint32_t fmi3ValueReference;
typedef const char *fmi3String;
typedef uint8_t fmi3Byte;
typedef const fmi3Byte *fmi3Binary;

typedef void (*fmi3LogMessageCallback)(void *environment, fmi3Status status, fmi3String category, fmi3String message);
typedef void (*fmi3IntermediateUpdateCallback)(void *environment, double time, bool set_requested, bool get_allowed,
                                               bool step_finished, bool can_return_early, bool *early_return_requested,
                                               double *early_return_time);

#ifdef HRES_OWN_BUILD
typedef void (*fmi3ClockUpdateCallback)(void *environment);
typedef void (*fmi3LockPreemptionCallback)(void);
typedef void (*fmi3UnlockPreemptionCallback)(void);
#endif

#endif
