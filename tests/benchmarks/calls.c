/* Makes a list of FMI 2 calls again and again, with nothing between them but copying values. */
#include <stddef.h>

typedef int (*Transfer)(void *instance, const unsigned *references, size_t count, double *values);
typedef int (*Step)(void *instance, double time, double size, int noEarlierState);

enum { SET, GET, STEP };

typedef struct {
    int kind;
    int count;
    void *instance;
    Transfer transfer;
    Step step;
    const unsigned *references;
    const int *slots;
} Call;

/* Each step first copies a row of the table into the first slots. Gives the worst status. */
int repeat(const Call *calls, int callCount, double *values, const double *table, int columns, long steps, double size) {
    double buffer[64];
    int worst = 0;
    for (long index = 0; index < steps; index++) {
        for (int i = 0; i < columns; i++) {
            values[i] = table[index * columns + i];
        }
        for (const Call *call = calls; call < calls + callCount; call++) {
            if (call->kind == STEP) {
                worst |= call->step(call->instance, (double)index * size, size, 1);
                continue;
            }
            for (int i = 0; call->kind == SET && i < call->count; i++) {
                buffer[i] = values[call->slots[i]];
            }
            worst |= call->transfer(call->instance, call->references, (size_t)call->count, buffer);
            for (int i = 0; call->kind == GET && i < call->count; i++) {
                values[call->slots[i]] = buffer[i];
            }
        }
    }
    return worst;
}
