/* A run that suits any FMU: its default step, with inputs that move about their start values. */
#ifndef RUN_H
#define RUN_H

#include "fmu.h"

enum { RUN_STEPS = 24 };

/* The start values, with at most one enumeration or Boolean parameter changed. */
typedef struct {
    const Variable *parameter;
    int value;
} Variant;

/* Goes on from {0}, which is the start values. False after the last. */
bool next_variant(Variant *variant);
const char *variant_name(Variant variant);

#define EACH_VARIANT(variant)                                                                                          \
    for (Variant variant = {0}, *more = &variant; more; more = next_variant(&variant) ? more : NULL)

/* False if the FMU refuses the variant, as it may one that needs a file. */
bool begin(Instance *instance, Variant variant, double start);

double input_value(const Variable *input, int step);
void set_inputs(Instance *instance, int step);

/* Takes steps of a run from time zero, and folds the bits of every output into a hash. */
uint64_t advance(Instance *instance, int first, int end, uint64_t hash);

/* The hash of a whole run on the start values, in an instance of its own. */
uint64_t plain_run(void);

/* A seeded generator that leaves the C library's alone. */
uint64_t next_random(uint64_t *seed);

#endif
