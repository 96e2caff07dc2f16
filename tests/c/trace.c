/* trace FOLDER: prints the outputs of a run of every variant of an unpacked FMU, to compare platforms by. */
#include "run.h"

int main(int count, char **arguments) {
    REQUIRE(count == 2, "usage: trace FOLDER");
    char library[TEXT_SIZE];
    read_description(arguments[1]);
    library_path(arguments[1], library);
    load(library);
    EACH_VARIANT(variant) {
        Instance instance;
        instantiate(&instance, CO_SIMULATION);
        /* A refusal takes the platform's own way out of the Java code. */
        REQUIRE(do_step(&instance, 0, 1) == REFUSED && instance.message[0], "a step before the start was accepted");
        bool begun = begin(&instance, variant, 0);
        for (int step = 0; begun && step < RUN_STEPS; step++) {
            advance(&instance, step, step + 1, 0);
            EACH_VARIABLE(v) {
                double value;
                if (v->output && get_number(&instance, v, &value) == OK) {
                    printf("%s/%s %.17g\n", variant_name(variant), v->name, value);
                }
            }
        }
        release(&instance);
    }
    unload();
    return 0;
}
