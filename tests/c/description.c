/* Reads our own model descriptions, which have one element a line. FMPy checks that they are valid XML. */
#include "description.h"

#include <math.h>
#include <string.h>

Description model;

static bool is(const char *line, const char *element) {
    const char *name = line + strspn(line, " <");
    return strncmp(name, element, strlen(element)) == 0 && strchr(" />", name[strlen(element)]);
}

static bool text(const char *line, const char *attribute, char *value, size_t size) {
    char pattern[64];
    snprintf(pattern, sizeof pattern, " %s=\"", attribute);
    const char *found = strstr(line, pattern);
    if (found) {
        found += strlen(pattern);
        snprintf(value, size, "%.*s", (int)strcspn(found, "\""), found);
    }
    return found;
}

static double number(const char *line, const char *attribute, double otherwise) {
    char value[64];
    if (!text(line, attribute, value, sizeof value)) {
        return otherwise;
    }
    return strcmp(value, "true") == 0 ? 1 : atof(value);
}

static void begin_variable(const char *line) {
    REQUIRE(model.variable_count < MOST_VARIABLES, "too many variables");
    Variable *v = &model.variables[model.variable_count++];
    text(line, "name", v->name, sizeof v->name);
    v->reference = (uint32_t)number(line, "valueReference", 0);
    v->key = model.version == 2 ? (uint32_t)model.variable_count : v->reference;
    v->input = strstr(line, "causality=\"input\"");
    v->output = strstr(line, "causality=\"output\"");
    v->parameter = strstr(line, "causality=\"parameter\"");
}

static void read_type(const char *line) {
    static const char *const names[2][5] = {{"Real", "Integer", "Enumeration", "Boolean", "String"},
                                            {"Float64", "Int32", "Enumeration", "Boolean", "String"}};
    Variable *v = &model.variables[model.variable_count - 1];
    for (Type type = REAL; type <= STRING; type++) {
        if (is(line, names[model.version - 2][type])) {
            v->type = type;
            v->start = number(line, "start", 0);
            v->minimum = number(line, "min", -INFINITY);
            v->maximum = number(line, "max", INFINITY);
            v->state = number(line, "reinit", 0);
            model.state_count += v->state;
            text(line, "unit", v->unit, sizeof v->unit);
        }
    }
}

static void read_dependencies(const char *line) {
    char keys[TEXT_SIZE - 2];
    uint32_t key = (uint32_t)number(line, model.version == 2 ? "index" : "valueReference", 0);
    for (int i = 0; i < model.variable_count; i++) {
        if (model.variables[i].key == key && text(line, "dependencies", keys, sizeof keys)) {
            REQUIRE(strlen(keys) < sizeof keys - 1, "%s has too many dependencies", model.variables[i].name);
            snprintf(model.variables[i].dependencies, TEXT_SIZE, " %s ", keys);
        }
    }
}

bool is_file(const Variable *v) {
    size_t length = strlen(v->name);
    return v->type == STRING && length >= 4 && strcmp(v->name + length - 4, "File") == 0;
}

void read_description(const char *folder) {
    char line[4 * TEXT_SIZE];
    snprintf(line, sizeof line, "%s/modelDescription.xml", folder);
    FILE *file = fopen(line, "r");
    REQUIRE(file, "cannot read %s", line);
    bool at_start = false;
    while (fgets(line, sizeof line, file)) {
        if (is(line, "fmiModelDescription")) {
            model.version = (int)number(line, "fmiVersion", 0);
            model.indicator_count = (int)number(line, "numberOfEventIndicators", 0);
            text(line, "modelName", model.name, sizeof model.name);
            text(line, model.version == 2 ? "guid" : "instantiationToken", model.token, sizeof model.token);
        }
        model.step = is(line, "DefaultExperiment") ? number(line, "stepSize", 0) : model.step;
        model.indicator_count += is(line, "EventIndicator");
        if (strstr(line, " causality=\"")) {
            begin_variable(line);
        }
        /* The initial unknowns follow the outputs, and list what holds only at the start. */
        at_start = at_start || strstr(line, "<InitialUnknown");
        if (model.variable_count > 0 && !at_start) {
            read_type(line);
            read_dependencies(line);
        }
    }
    fclose(file);
    REQUIRE(model.variable_count > 1 && model.step > 0, "the model description lacks variables or a default step");
}
