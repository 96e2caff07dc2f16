/*
 * What TeaVM's runtime calls for threads, clocks, the console and heap tracing. An FMU has no use for any of them.
 * Included by runtime.c.
 */

void teavm_initFiber(void) {}
void teavm_waitFor(int64_t timeout) {}
void teavm_interrupt(void) {}

void teavm_initTime(void) {}

int64_t teavm_currentTimeMillis(void) {
    return 0;
}

void teavm_printString(char16_t *text) {}
void teavm_printWString(wchar_t *text) {}
void teavm_printInt(int32_t number) {}

void teavm_gc_allocate(void *address, int32_t size) {}
void teavm_gc_free(void *address, int32_t size) {}
void teavm_gc_assertFree(void *address, int32_t size) {}
void teavm_gc_mark(void *address) {}
void teavm_gc_move(void *from, void *to, int32_t size) {}
void teavm_gc_reportDirtyRegion(void *address) {}
void teavm_gc_gcStarted(int32_t full) {}
void teavm_gc_gcCompleted(void) {}
void teavm_gc_markStarted(void) {}
void teavm_gc_markCompleted(void) {}
void teavm_gc_sweepStarted(void) {}
void teavm_gc_sweepCompleted(void) {}
void teavm_gc_defragStarted(void) {}
void teavm_gc_defragCompleted(void) {}
