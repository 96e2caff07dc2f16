/* A library that an FMU brings beside its own. It keeps a global, and each build counts by its own STRIDE. */
static int count;

int helper_count(void) {
    return count += STRIDE;
}
