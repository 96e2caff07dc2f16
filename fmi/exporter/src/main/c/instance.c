#include "instance.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t live_instances;

void hres_double_signs(const char *message, const char *signs, char *text) {
    for (; *message; message++) {
        if (strchr(signs, *message)) {
            *text++ = *message;
        }
        *text++ = *message;
    }
    *text = '\0';
}

int hres_refuse(const hres_instance *self, const char *call, const char *cause) {
    if (self && self->logger) {
        char message[HRES_MESSAGE_SIZE];
        snprintf(message, sizeof message, "%s: %s", call, cause);
        hres_log(self, HRES_ERROR, message);
    }
    return HRES_ERROR;
}

int hres_fail(const hres_instance *self, const char *call) {
    char cause[HRES_MESSAGE_SIZE - 128];
    hres_recover(cause, sizeof cause);
    hres_unlock();
    return hres_refuse(self, call, cause);
}

static int take_warning(const hres_instance *self, char message[HRES_MESSAGE_SIZE]) {
    HRES_CALL(self, hres_java_take_warning(handle, message, HRES_MESSAGE_SIZE));
}

int hres_log_warnings(const hres_instance *self) {
    char message[HRES_MESSAGE_SIZE];
    while (take_warning(self, message) == HRES_OK && message[0] != '\0') {
        if (self->logger) {
            hres_log(self, HRES_WARNING, message);
        }
    }
    return HRES_OK;
}

static int attach(hres_instance *self, const char *call, const char *token, const char *resources, bool co_simulation,
                  bool event_mode) {
    HRES_CALL_AS(call, self, {
        hres_start();
        self->handle = hres_java_instantiate(token, resources, co_simulation, event_mode);
        live_instances++;
    });
}

static int detach(hres_instance *self) {
    HRES_CALL(self, {
        live_instances--;
        hres_java_free(handle);
    });
}

hres_instance *hres_instantiate(const hres_instance *draft, const char *call, const char *token,
                                const char *resources, bool co_simulation, bool event_mode) {
    if (draft->name[0] == '\0') {
        hres_refuse(draft, call, "the instance needs a name");
        return NULL;
    }
    size_t name_size = strlen(draft->name) + 1;
    hres_instance *self = malloc(sizeof *self + name_size);
    if (!self) {
        hres_refuse(draft, call, "out of memory");
        return NULL;
    }
    *self = *draft;
    self->name = memcpy(self + 1, draft->name, name_size);
    if (attach(self, call, token, resources, co_simulation, event_mode) != HRES_OK) {
        free(self);
        return NULL;
    }
    return self;
}

void hres_free(hres_instance *self) {
    if (self) {
        detach(self);
        free(self->strings);
        free(self);
    }
}

int hres_set_logging(hres_instance *self, const char *call, bool on, size_t count, const char *const categories[]) {
    if (!self) {
        return HRES_ERROR;
    }
    for (size_t i = 0; i < count; i++) {
        if (!categories || !categories[i] ||
            (strcmp(categories[i], HRES_ERROR_CATEGORY) != 0 && strcmp(categories[i], HRES_WARNING_CATEGORY) != 0)) {
            return hres_refuse(self, call, "the log categories are " HRES_ERROR_CATEGORY " and " HRES_WARNING_CATEGORY);
        }
    }
    self->logging = on;
    return HRES_OK;
}

int hres_get_strings(hres_instance *self, const char *call, const void *references, size_t count,
                     const char *values[]) {
    HRES_CALL_AS(call, self, {
        size_t size = (size_t)hres_java_strings_size(handle, references, (int64_t)count);
        free(self->strings);
        self->strings = malloc(size + 1);
        if (!self->strings) {
            hres_unlock();
            return hres_refuse(self, call, "out of memory");
        }
        hres_java_get_strings(handle, references, (int64_t)count, (void *)values, self->strings);
    });
}

#ifdef __GNUC__
/*
 * Runs when the library is unloaded, and also when the process exits. Then other threads and exit handlers may
 * still use their instances, so the heap stays if there are any.
 */
__attribute__((destructor)) static void unload(void) {
    if (hres_try_lock()) {
        if (live_instances == 0) {
            hres_stop();
        }
        hres_unlock();
    }
}
#endif
