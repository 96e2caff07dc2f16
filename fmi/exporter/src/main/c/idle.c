/*
 * What TeaVM's runtime calls for threads, clocks and the console. An FMU has no use for any of them.
 * Included by runtime.c.
 */

void teavm_initFiber(void) {}
void teavm_waitFor(int64_t timeout) { (void)timeout; }
void teavm_interrupt(void) {}

void teavm_initTime(void) {}

int64_t teavm_currentTimeMillis(void) {
    return 0;
}

void teavm_printString(char16_t *text) { (void)text; }
void teavm_printWString(wchar_t *text) { (void)text; }
void teavm_printInt(int32_t number) { (void)number; }
