#include "fmu.h"

#include <math.h>
#include <stdarg.h>
#include <string.h>

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#define dlopen(path, flags) LoadLibraryA(path)
#define dlsym(library, name) GetProcAddress(library, name)
#define dlclose(library) FreeLibrary(library)
#define dlerror() "see the system's log"
#define FOLDERS {"win64", "x86_64-windows"}
#define EXTENSION "dll"
#else
#include <dlfcn.h>
#define EXTENSION "so"
#ifdef __aarch64__
#define FOLDERS {"aarch64-linux", "aarch64-linux"}
#else
#define FOLDERS {"linux64", "x86_64-linux"}
#endif
#endif

static void *library;

void library_path(const char *folder, char *path) {
    static const char *const platforms[] = FOLDERS;
    snprintf(path, TEXT_SIZE, "%s/binaries/%s/%s." EXTENSION, folder, platforms[model.version - 2], model.name);
}

void load(const char *path) {
    library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    REQUIRE(library, "cannot load %s: %s", path, dlerror());
}

void unload(void) {
    dlclose(library);
}

void (*symbol(const char *name))(void) {
    char full[80] = "fmi2";
    full[3] = (char)('0' + model.version);
    void (*function)(void) = (void (*)(void))dlsym(library, strcat(full, name));
    REQUIRE(function, "the library lacks %s", full);
    return function;
}

static void log2_message(void *instance, const char *name, int status, const char *category, const char *format, ...) {
    (void)name, (void)status, (void)category;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(((Instance *)instance)->message, TEXT_SIZE, format, arguments);
    va_end(arguments);
}

static void log3_message(void *instance, int status, const char *category, const char *message) {
    (void)status, (void)category;
    snprintf(((Instance *)instance)->message, TEXT_SIZE, "%s", message);
}

bool instantiate_as(Instance *instance, Kind kind, const char *name, const char *token, const char *resources) {
    typedef const char *Text;
    instance->message[0] = '\0';
    if (model.version == 2) {
        /* On the stack, since the FMU has to copy it. */
        void *callbacks[] = {(void *)log2_message, NULL, NULL, NULL, instance};
        instance->pointer = ((void *(*)(Text, int, Text, Text, void *, int, int))symbol("Instantiate"))(
            name, kind != MODEL_EXCHANGE, token, resources, callbacks, 0, 1);
    } else if (kind == MODEL_EXCHANGE) {
        instance->pointer = ((void *(*)(Text, Text, Text, bool, bool, void *, void *))symbol(
            "InstantiateModelExchange"))(name, token, resources, false, true, instance, (void *)log3_message);
    } else {
        bool events = kind == CO_SIMULATION_WITH_EVENTS;
        instance->pointer =
            ((void *(*)(Text, Text, Text, bool, bool, bool, bool, void *, size_t, void *, void *, void *))symbol(
                "InstantiateCoSimulation"))(name, token, resources, false, true, events, events, NULL, 0, instance,
                                            (void *)log3_message, NULL);
    }
    return instance->pointer;
}

void instantiate(Instance *instance, Kind kind) {
    REQUIRE(instantiate_as(instance, kind, "subject", model.token, NULL), "cannot instantiate: %s", instance->message);
}

void release(Instance *instance) {
    ((void (*)(void *))symbol("FreeInstance"))(instance->pointer);
}

int call(Instance *instance, const char *name) {
    return FMI(name, name, (void *), instance->pointer);
}

int enter_initialization(Instance *instance, double start, double stop) {
    bool has_stop = !isinf(stop);
    if (model.version == 3) {
        return FMI("", "EnterInitializationMode", (void *, bool, double, double, bool, double), instance->pointer,
                   false, 0, start, has_stop, stop);
    }
    int status = FMI("SetupExperiment", "", (void *, int, double, double, int, double), instance->pointer, 0, 0, start,
                     has_stop, stop);
    return status == OK ? call(instance, "EnterInitializationMode") : status;
}

int do_step(Instance *instance, double from, double size) {
    if (model.version == 2) {
        return FMI("DoStep", "", (void *, double, double, int), instance->pointer, from, size, 0);
    }
    bool event, terminate, early;
    double reached;
    return FMI("", "DoStep", (void *, double, double, bool, bool *, bool *, bool *, double *), instance->pointer, from,
               size, false, &event, &terminate, &early, &reached);
}

int update_discrete_states(Instance *instance) {
    double info[4];
    bool flags[5];
    return model.version == 2
               ? FMI("NewDiscreteStates", "", (void *, void *), instance->pointer, info)
               : FMI("", "UpdateDiscreteStates", (void *, bool *, bool *, bool *, bool *, bool *, double *),
                     instance->pointer, flags, flags + 1, flags + 2, flags + 3, flags + 4, info);
}

int transfer(Instance *instance, bool set, Type type, const uint32_t *references, size_t count, void *values) {
    static const char *const types[2][5] = {{"Real", "Integer", "Integer", "Boolean", "String"},
                                            {"Float64", "Int32", "Int64", "Boolean", "String"}};
    char name[16];
    strcat(strcpy(name, set ? "Set" : "Get"), types[model.version - 2][type]);
    return model.version == 2
               ? FMI(name, "", (void *, const void *, size_t, void *), instance->pointer, references, count, values)
               : FMI("", name, (void *, const void *, size_t, void *, size_t), instance->pointer, references, count,
                     values, count);
}

/* Every platform here is little-endian, so one 64-bit integer serves for the narrower types. */
int set_number(Instance *instance, const Variable *variable, double value) {
    int64_t whole = fabs(value) < 1e18 ? (int64_t)value : -1;
    void *pointer = variable->type == REAL ? (void *)&value : (void *)&whole;
    return transfer(instance, true, variable->type, &variable->reference, 1, pointer);
}

int get_number(Instance *instance, const Variable *variable, double *value) {
    int64_t whole = 0;
    void *pointer = variable->type == REAL ? (void *)value : (void *)&whole;
    int status = transfer(instance, false, variable->type, &variable->reference, 1, pointer);
    if (variable->type != REAL) {
        *value = (int32_t)whole;
    }
    return status;
}

int set_text(Instance *instance, const Variable *variable, const char *value) {
    return transfer(instance, true, STRING, &variable->reference, 1, &value);
}

int save(Instance *instance, void **state) {
    return FMI("GetFMUstate", "GetFMUState", (void *, void **), instance->pointer, state);
}

int restore(Instance *instance, void *state) {
    return FMI("SetFMUstate", "SetFMUState", (void *, void *), instance->pointer, state);
}

int free_saved(Instance *instance, void **state) {
    return FMI("FreeFMUstate", "FreeFMUState", (void *, void **), instance->pointer, state);
}

int serialized_size(Instance *instance, void *state, size_t *size) {
    return FMI("SerializedFMUstateSize", "SerializedFMUStateSize", (void *, void *, size_t *), instance->pointer, state,
               size);
}

int serialize(Instance *instance, void *state, void *bytes, size_t size) {
    return FMI("SerializeFMUstate", "SerializeFMUState", (void *, void *, void *, size_t), instance->pointer, state,
               bytes, size);
}

int deserialize(Instance *instance, const void *bytes, size_t size, void **state) {
    return FMI("DeSerializeFMUstate", "DeserializeFMUState", (void *, const void *, size_t, void **), instance->pointer,
               bytes, size, state);
}
