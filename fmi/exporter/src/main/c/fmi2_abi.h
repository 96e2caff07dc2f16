/*
 * The binary interface of FMI 2.0, declared from the standard. Our own build needs nothing else. A build from the
 * FMU's sources takes the official header, and the compiler then checks our types and functions against it.
 */
#ifndef HRES_FMI2_ABI_H
#define HRES_FMI2_ABI_H

#include "instance.h"

#ifdef HRES_OWN_BUILD
#define HRES_API HRES_VISIBLE
#else
#define HRES_API
#include "fmi2Functions.h"
#endif

typedef void *fmi2Component;
typedef void *fmi2FMUstate;
typedef unsigned int fmi2ValueReference;
typedef double fmi2Real;
typedef int fmi2Integer;
typedef int fmi2Boolean;
typedef const char *fmi2String;
typedef char fmi2Byte;

#ifdef HRES_OWN_BUILD
typedef enum { fmi2OK, fmi2Warning, fmi2Discard, fmi2Error, fmi2Fatal, fmi2Pending } fmi2Status;
typedef enum { fmi2ModelExchange, fmi2CoSimulation } fmi2Type;
typedef enum { fmi2DoStepStatus, fmi2PendingStatus, fmi2LastSuccessfulTime, fmi2Terminated } fmi2StatusKind;
#endif

typedef void (*fmi2CallbackLogger)(void *environment, fmi2String instance_name, fmi2Status status,
                                   fmi2String category, fmi2String format, ...);

#ifdef HRES_OWN_BUILD
typedef struct {
    fmi2CallbackLogger logger;
    void *(*allocateMemory)(size_t count, size_t size);
    void (*freeMemory)(void *memory);
    void (*stepFinished)(void *environment, fmi2Status status);
    void *componentEnvironment;
} fmi2CallbackFunctions;

typedef struct {
    fmi2Boolean newDiscreteStatesNeeded;
    fmi2Boolean terminateSimulation;
    fmi2Boolean nominalsOfContinuousStatesChanged;
    fmi2Boolean valuesOfContinuousStatesChanged;
    fmi2Boolean nextEventTimeDefined;
    fmi2Real nextEventTime;
} fmi2EventInfo;
#endif

#endif
