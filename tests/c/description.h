/* The part of a modelDescription.xml that the checks need. */
#ifndef DESCRIPTION_H
#define DESCRIPTION_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define REQUIRE(condition, ...)                                                                                        \
    do {                                                                                                               \
        if (!(condition)) {                                                                                            \
            fprintf(stderr, "%s:%d: ", __FILE__, __LINE__);                                                            \
            fprintf(stderr, __VA_ARGS__);                                                                              \
            fprintf(stderr, "\n");                                                                                     \
            exit(1);                                                                                                   \
        }                                                                                                              \
    } while (0)

enum { MOST_VARIABLES = 1024, TEXT_SIZE = 4096 };

typedef enum { REAL, INTEGER, ENUMERATION, FLAG, STRING } Type;

typedef struct {
    char name[128];
    char unit[32];
    char dependencies[TEXT_SIZE]; /* keys, with a space on both sides of each */
    uint32_t reference;
    uint32_t key; /* the index in FMI 2, the value reference in FMI 3 */
    Type type;
    bool input, output, parameter, state;
    double start, minimum, maximum;
} Variable;

typedef struct {
    int version;
    char name[128];
    char token[64];
    double step;
    int variable_count, state_count, indicator_count;
    Variable variables[MOST_VARIABLES];
} Description;

extern Description model;

#define EACH_VARIABLE(v) for (const Variable *v = model.variables; v < model.variables + model.variable_count; v++)

void read_description(const char *folder);

/* Whether a parameter names a file. */
bool is_file(const Variable *v);

#endif
