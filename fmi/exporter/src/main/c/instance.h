/* What FMI 2 and FMI 3 share: an instance as C sees it, the guarded call into Java, and the log. */
#ifndef HRES_INSTANCE_H
#define HRES_INSTANCE_H

#include "java.h"
#include "runtime.h"

/* The same numbers in both versions. */
#define HRES_OK 0
#define HRES_WARNING 1
#define HRES_ERROR 3

#define HRES_WARNING_CATEGORY "logStatusWarning"
#define HRES_ERROR_CATEGORY "logStatusError"
#define HRES_CATEGORY(status) ((status) == HRES_WARNING ? HRES_WARNING_CATEGORY : HRES_ERROR_CATEGORY)
#define HRES_MESSAGE_SIZE 1024

#if defined(_WIN32)
#define HRES_VISIBLE __declspec(dllexport)
#elif defined(__GNUC__)
#define HRES_VISIBLE __attribute__((visibility("default")))
#else
#define HRES_VISIBLE
#endif

typedef struct {
    int32_t handle;
    bool logging;
    bool early_return_allowed;
    const char *name;
    void *environment;
    void (*logger)(void);
    char *strings;
} hres_instance;

/* Passes a warning or an error to the importer's logger. Each FMI version defines it. */
HRES_HIDDEN void hres_log(const hres_instance *self, int status, const char *message);

/* Logs the model's warnings, without the lock. Returns OK, since some importers take any other status for a failure. */
HRES_HIDDEN int hres_log_warnings(const hres_instance *self);

/* Copies a message to a text of twice its size, with each of the signs doubled. */
HRES_HIDDEN void hres_double_signs(const char *message, const char *signs, char *text);

/* Makes an instance with the name and the logger of a draft. Logs why, and returns NULL, if it cannot. */
HRES_HIDDEN hres_instance *hres_instantiate(const hres_instance *draft, const char *call, const char *token,
                                            const char *resources, bool co_simulation, bool event_mode);
HRES_HIDDEN void hres_free(hres_instance *self);

HRES_HIDDEN int hres_set_logging(hres_instance *self, const char *call, bool on, size_t count,
                                 const char *const categories[]);

static inline void hres_get_reals(int32_t handle, const void *references, size_t count, double values[]) {
    if (!hres_java_peek_reals(handle, references, (int64_t)count, values)) {
        hres_java_get_reals(handle, references, (int64_t)count, values);
    }
}

static inline void hres_set_reals(int32_t handle, const void *references, size_t count, const double values[]) {
    if (!hres_java_poke_reals(handle, references, (int64_t)count, values)) {
        hres_java_set_reals(handle, references, (int64_t)count, values);
    }
}

/* The texts stay valid until the next call of this function. */
HRES_HIDDEN int hres_get_strings(hres_instance *self, const char *call, const void *references, size_t count,
                                 const char *values[]);

/* Logs the cause and returns the error status. */
HRES_HIDDEN int hres_refuse(const hres_instance *self, const char *call, const char *cause);

/* Ends a call that escaped from Java: releases the lock, and then logs, so that a logger may block or call back. */
HRES_HIDDEN int hres_fail(const hres_instance *self, const char *call);

/*
 * Runs statements that call Java, under the lock, and returns from the function with the status. They assign the bits
 * that Java returns, if any, to outcome.
 */
#define HRES_CALL_AS(call, instance, ...)                                                                              \
    do {                                                                                                               \
        if (!(instance)) {                                                                                             \
            return HRES_ERROR;                                                                                         \
        }                                                                                                              \
        hres_lock();                                                                                                   \
        if (hres_outage) {                                                                                             \
            return hres_fail(instance, call);                                                                          \
        }                                                                                                              \
        if (setjmp(hres_escape) != 0) {                                                                                \
            return hres_fail(instance, call);                                                                          \
        }                                                                                                              \
        const int32_t handle = ((const hres_instance *)(instance))->handle;                                            \
        (void)handle;                                                                                                  \
        int32_t outcome = 0;                                                                                           \
        __VA_ARGS__;                                                                                                   \
        hres_unlock();                                                                                                 \
        return outcome & HRES_HAS_WARNING ? hres_log_warnings(instance) : HRES_OK;                                     \
    } while (0)

#define HRES_CALL(instance, ...) HRES_CALL_AS(__func__, instance, __VA_ARGS__)

#define HRES_REQUIRE(instance, condition, cause)                                                                       \
    do {                                                                                                               \
        if (!(condition)) {                                                                                            \
            return hres_refuse(instance, __func__, cause);                                                             \
        }                                                                                                              \
    } while (0)

#define HRES_REQUIRE_RESULTS(instance, pointers) HRES_REQUIRE(instance, pointers, "a place for a result is a null pointer")

#endif
