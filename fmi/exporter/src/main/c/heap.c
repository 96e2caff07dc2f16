/*
 * The memory behind TeaVM's collector, in place of its memory.c, which checks no system call and never unmaps.
 * Included by runtime.c. One reservation holds the heap and the collector's three tables.
 */

#define AREAS 4

static struct {
    char *start;
    size_t committed;
} areas[AREAS];

static size_t reserved;

void *teavm_gc_heapAddress;
void *teavm_gc_gcStorageAddress;
void *teavm_gc_regionsAddress;
void *teavm_gc_cardTable;
int32_t teavm_gc_gcStorageSize;
int32_t teavm_gc_regionMaxCount;
int64_t teavm_gc_availableBytes;
int64_t teavm_gc_minAvailableBytes;
int64_t teavm_gc_maxAvailableBytes;
void ***teavm_gc_staticRoots;

static int32_t work_size(int64_t heap) {
    return (int32_t)(heap / 16);
}

static int32_t region_count(int64_t heap) {
    return (int32_t)(heap / teavm_gc_regionSize) + 1;
}

/* The size of the heap itself, the work space, the region table (two bytes a region) or the card table. */
static size_t area_size(int area, int64_t heap) {
    const int64_t sizes[AREAS] = {heap, work_size(heap), 2 * region_count(heap), region_count(heap)};
    return ((size_t)sizes[area] + HRES_GRAIN - 1) / HRES_GRAIN * HRES_GRAIN;
}

static bool reserve_areas(int64_t heap) {
    size_t total = 0;
    for (int area = 0; area < AREAS; area++) {
        total += area_size(area, heap);
    }
    char *next = hres_reserve(total);
    if (!next) {
        return false;
    }
    reserved = total;
    for (int area = 0; area < AREAS; area++) {
        areas[area].start = next;
        next += area_size(area, heap);
    }
    return true;
}

void teavm_gc_resizeHeap(int64_t heap) {
    for (int area = 0; area < AREAS; area++) {
        size_t before = areas[area].committed;
        size_t after = area_size(area, heap);
        if (after > before && !hres_commit(areas[area].start + before, after - before)) {
            shut_down("the system has no more memory for this FMU");
        }
        if (after < before) {
            hres_decommit(areas[area].start + after, before - after);
        }
        areas[area].committed = after;
    }
    teavm_gc_gcStorageSize = work_size(heap);
    teavm_gc_regionMaxCount = region_count(heap);
    teavm_gc_availableBytes = heap;
}

/* Settles for a smaller maximum in a process that is short of address space. */
void teavm_initHeap(int64_t minimum, int64_t maximum) {
    while (!reserve_areas(maximum)) {
        maximum /= 4;
        if (maximum < minimum) {
            shut_down("the process has no address space for this FMU");
        }
    }
    teavm_gc_heapAddress = areas[0].start;
    teavm_gc_gcStorageAddress = areas[1].start;
    teavm_gc_regionsAddress = areas[2].start;
    teavm_gc_cardTable = areas[3].start;
    teavm_gc_minAvailableBytes = minimum;
    teavm_gc_maxAvailableBytes = maximum;
    teavm_gc_resizeHeap(minimum);
}

/* The collector reads the roots as one array, whose first element is the number of the others. */
void teavm_registerStaticGcRoots(void ***roots, int count) {
    size_t known = teavm_gc_staticRoots ? (size_t)(intptr_t)teavm_gc_staticRoots[0] : 0;
    void ***grown = realloc(teavm_gc_staticRoots, (1 + known + (size_t)count) * sizeof *grown);
    if (!grown) {
        shut_down("the system has no more memory for this FMU");
    }
    for (int i = 0; i < count; i++) {
        grown[++known] = roots[i];
    }
    grown[0] = (void **)(intptr_t)known;
    teavm_gc_staticRoots = grown;
}

void teavm_initStaticGcRoots(void) {
    teavm_registerStaticGcRoots(NULL, 0);
}

static void release_heap(void) {
    if (reserved) {
        hres_release(areas[0].start, reserved);
    }
    free(teavm_gc_staticRoots);
}
