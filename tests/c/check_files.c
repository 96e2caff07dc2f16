/* Where an FMU is unpacked, and the table files that its parameters name. */
#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "checks.h"

#define AWKWARD "a b%20 100% #1 \xc3\xa9\xe9\xa2\xa8\xf0\x9f\x8c\x8d"
#define NOT_FOUND "no such file"

static void write_file(const char *path, const void *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    REQUIRE(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0, "cannot write %s", path);
}

/* Starts with a file, and leaves any refusal in the instance's message. */
static int try_file(Instance *instance, const char *resources, Variant variant, const Variable *v, const char *path) {
    REQUIRE(instantiate_as(instance, CO_SIMULATION, AWKWARD, model.token, resources), "%s", instance->message);
    if (variant.parameter) {
        SUCCEED(instance, set_number(instance, variant.parameter, variant.value));
    }
    SUCCEED(instance, set_text(instance, v, path));
    const char *echo;
    SUCCEED(instance, transfer(instance, false, STRING, &v->reference, 1, &echo));
    REQUIRE(strcmp(echo, path) == 0, "\"%s\" came back as \"%s\"", path, echo);
    SUCCEED(instance, enter_initialization(instance, 0, INFINITY));
    int status = call(instance, "ExitInitializationMode");
    status = status == OK ? do_step(instance, 0, model.step) : status;
    release(instance);
    return status;
}

static Variant variant_that_reads(const Variable *v) {
    Instance instance;
    EACH_VARIANT(variant) {
        if (try_file(&instance, NULL, variant, v, "absent 5%s.csv") != OK && strstr(instance.message, NOT_FOUND)) {
            require_refusal(&instance, REFUSED, "absent 5%s.csv", "a missing file");
            return variant;
        }
    }
    REQUIRE(false, "no variant reads %s", v->name);
}

static void to_location(const char *path, const char *scheme, char *location) {
    if (model.version == 3) {
        sprintf(location, "%s/", path);
        return;
    }
    location += sprintf(location, "%s", scheme);
    for (const unsigned char *c = (const unsigned char *)path; *c; c++) {
        location += sprintf(location, strchr(" %#", *c) || *c > 127 ? "%%%02X" : "%c", *c);
    }
}

void check_paths(void) {
    char here[TEXT_SIZE], location[3 * TEXT_SIZE];
    load(library);
    uint64_t expected = plain_run();
    unload();
    REQUIRE(realpath(library, here) && chdir(folder) == 0, "cannot enter %s", folder);
    mkdir(AWKWARD, 0700);
    remove(AWKWARD "/library.so");
    REQUIRE(link(here, AWKWARD "/library.so") == 0, "cannot copy the library");
    write_file(AWKWARD "/" AWKWARD ".csv", "?", 1);
    load("./" AWKWARD "/library.so");
    REQUIRE(plain_run() == expected, "the results depend on the path");
    REQUIRE(realpath(AWKWARD, here), "the folder has gone");
    EACH_VARIABLE(v) {
        const char *schemes[] = {"file:", "file://", "file://localhost"};
        for (int i = 0; is_file(v) && i < 3; i++) {
            Instance instance;
            to_location(here, schemes[i], location);
            int status = try_file(&instance, location, variant_that_reads(v), v, AWKWARD ".csv");
            REQUIRE(!strstr(instance.message, NOT_FOUND), "with resources at %s: %s", location, instance.message);
            require_refusal(&instance, status, "\xe9\xa2\xa8\xf0\x9f\x8c\x8d.csv", "a file of one question mark");
        }
    }
}

static size_t random_table(uint64_t *seed, char *table) {
    static const char *const pieces[] = {"0",  "1",   "2.5", "-3", "1e999", "NaN",  ",",    ",",        ",", "\n", "\n",
                                         "\r", "\t",  " ",   ";",  "\"",    "#",    "[",    "]",        "e", ".",  "time",
                                         "%n", "\xff", "\xfe", "\xc3", "1e-400", "99999999999999999999", "1e99999999999"};
    *table = '\0';
    for (uint64_t count = next_random(seed) % 60; count > 0; count--) {
        strcat(table, pieces[next_random(seed) % (sizeof pieces / sizeof *pieces)]);
    }
    return strlen(table);
}

void check_tables(void) {
    load(library);
    REQUIRE(chdir(folder) == 0, "cannot enter %s", folder);
    uint64_t expected = plain_run();
    uint64_t seed = 1;
    write_file("zeros.csv", "", 0);
    write_file("huge.csv", "", 0);
    REQUIRE(truncate("zeros.csv", 1 << 20) == 0 && truncate("huge.csv", 3LL << 30) == 0, "cannot make sparse files");
    mkfifo("pipe.csv", 0600);
    EACH_VARIABLE(v) {
        if (!is_file(v)) {
            continue;
        }
        Instance instance;
        Variant variant = variant_that_reads(v);
        const char *hopeless[] = {"zeros.csv", "huge.csv", "pipe.csv", "binaries", library};
        for (size_t i = 0; i < sizeof hopeless / sizeof *hopeless; i++) {
            require_refusal(&instance, try_file(&instance, NULL, variant, v, hopeless[i]), v->name, hopeless[i]);
        }
        for (int i = 0; i < 200; i++) {
            char table[TEXT_SIZE];
            write_file("table.csv", table, random_table(&seed, table));
            int status = try_file(&instance, NULL, variant, v, "table.csv");
            if (status != OK) {
                require_refusal(&instance, status, "", table);
            }
        }
    }
    remove("huge.csv");
    REQUIRE(plain_run() == expected, "bad tables harmed a later instance");
}
