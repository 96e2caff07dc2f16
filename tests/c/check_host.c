/* What an FMU must leave as it found it, and must not depend on. */
#include <dirent.h>
#include <fenv.h>
#include <locale.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "checks.h"

typedef struct {
    char locale[TEXT_SIZE], directory[TEXT_SIZE];
    void (*handlers[NSIG])(int);
    int flags[NSIG], blocked[NSIG];
    int rounding, files, threads;
} Host;

static int count_entries(const char *path) {
    int count = 0;
    DIR *directory = opendir(path);
    REQUIRE(directory, "cannot list %s", path);
    while (readdir(directory)) {
        count++;
    }
    closedir(directory);
    return count;
}

static void observe(Host *host) {
    memset(host, 0, sizeof *host);
    snprintf(host->locale, TEXT_SIZE, "%s", setlocale(LC_ALL, NULL));
    REQUIRE(getcwd(host->directory, TEXT_SIZE), "there is no working directory");
    sigset_t mask;
    sigprocmask(SIG_BLOCK, NULL, &mask);
    for (int signal = 1; signal < NSIG; signal++) {
        struct sigaction action;
        if (sigaction(signal, NULL, &action) == 0) {
            host->handlers[signal] = action.sa_handler;
            host->flags[signal] = action.sa_flags;
        }
        host->blocked[signal] = sigismember(&mask, signal);
    }
    host->rounding = fegetround();
    host->files = count_entries("/proc/self/fd");
    host->threads = count_entries("/proc/self/task");
}

static void on_signal(int signal) {
    _exit(128 + signal);
}

/* Runs the FMU, and gives the text of a refusal that quotes a number with a fraction. */
static uint64_t exercise(char *message) {
    Instance instance;
    instantiate(&instance, CO_SIMULATION);
    begin(&instance, (Variant){0}, 0);
    REQUIRE(do_step(&instance, 0, -1.5) == REFUSED, "a negative step was accepted");
    strcpy(message, instance.message);
    release(&instance);
    return plain_run();
}

void check_host(void) {
    static Host before, during, after;
    char message[TEXT_SIZE];
    /* With these, setlocale(LC_ALL, "") and a reset of the handlers would show. */
    setenv("LC_ALL", "C.UTF-8", 1);
    signal(SIGSEGV, on_signal);
    signal(SIGRTMIN, on_signal);
    srand(7);
    int expected = rand();
    srand(7);
    observe(&before);
    load(library);
    exercise(message);
    observe(&during);
    unload();
    observe(&after);
    REQUIRE(memcmp(&before, &during, sizeof before) == 0, "the FMU changed its host");
    REQUIRE(memcmp(&before, &after, sizeof before) == 0, "unloading the FMU changed its host");
    REQUIRE(rand() == expected, "the FMU used or seeded rand()");
}

/* Compiles a locale of its own, since few machines have one with a decimal comma. */
static void use_decimal_comma(void) {
    REQUIRE(chdir(folder) == 0, "cannot enter %s", folder);
    FILE *source = fopen("comma.txt", "w");
    FILE *map = fopen("ascii.txt", "w");
    REQUIRE(source && map, "cannot write in %s", folder);
    fputs("LC_NUMERIC\ndecimal_point \"<U002C>\"\nthousands_sep \"<U002E>\"\ngrouping 3\nEND LC_NUMERIC\n", source);
    fputs("<code_set_name> ASCII\n<escape_char> /\nCHARMAP\n<U0000>..<U007F> /x00\nEND CHARMAP\n", map);
    fclose(source);
    fclose(map);
    /* Its status only says that the other categories are missing. */
    REQUIRE(system("localedef -c -f ./ascii.txt -i ./comma.txt ./comma 2>/dev/null") != -1, "cannot run localedef");
    setenv("LOCPATH", ".", 1);
    REQUIRE(setlocale(LC_NUMERIC, "comma") && *localeconv()->decimal_point == ',', "localedef made no locale");
}

void check_locale(void) {
    char plain[TEXT_SIZE], local[TEXT_SIZE];
    load(library);
    uint64_t expected = exercise(plain);
    unload();
    use_decimal_comma();
    library_path(".", library);
    load(library);
    REQUIRE(exercise(local) == expected, "the results depend on the locale");
    REQUIRE(strstr(local, "-1.5") && strcmp(plain, local) == 0, "\"%s\" became \"%s\"", plain, local);
    REQUIRE(*localeconv()->decimal_point == ',', "the FMU changed the locale");
}
