/* One FMU's library, called alike in FMI 2 and FMI 3. Functions return the FMI status. */
#ifndef FMU_H
#define FMU_H

#include "description.h"

enum { OK = 0, DISCARD = 2, REFUSED = 3 };

typedef enum { MODEL_EXCHANGE, CO_SIMULATION, CO_SIMULATION_WITH_EVENTS } Kind;

typedef struct {
    void *pointer;
    char message[TEXT_SIZE]; /* the last one logged */
} Instance;

#define SUCCEED(instance, call) REQUIRE((call) == OK, "%s failed: %s", #call, (instance)->message)

/* Calls the function of one of two names, which come without "fmi2" and "fmi3". */
#define FMI(name2, name3, types, ...) ((int(*) types)symbol(model.version == 2 ? name2 : name3))(__VA_ARGS__)

void library_path(const char *folder, char *path);
void load(const char *library);
void unload(void);
void (*symbol(const char *name))(void);

/* The resource location is a URI in FMI 2 and a path in FMI 3. */
bool instantiate_as(Instance *instance, Kind kind, const char *name, const char *token, const char *resources);
void instantiate(Instance *instance, Kind kind);
void release(Instance *instance);

/* A call that takes only the instance. */
int call(Instance *instance, const char *name);
int enter_initialization(Instance *instance, double start, double stop);
int do_step(Instance *instance, double from, double size);
int update_discrete_states(Instance *instance);

/* Gets or sets an array of values. */
int transfer(Instance *instance, bool set, Type type, const uint32_t *references, size_t count, void *values);
int set_number(Instance *instance, const Variable *variable, double value);
int get_number(Instance *instance, const Variable *variable, double *value);
int set_text(Instance *instance, const Variable *variable, const char *value);

int save(Instance *instance, void **state);
int restore(Instance *instance, void *state);
int free_saved(Instance *instance, void **state);
int serialized_size(Instance *instance, void *state, size_t *size);
int serialize(Instance *instance, void *state, void *bytes, size_t size);
int deserialize(Instance *instance, const void *bytes, size_t size, void **state);

#endif
