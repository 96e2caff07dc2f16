/*
 * The Java heap: mark and sweep, in one reservation of address space. TeaVM's collector never unmaps, checks no
 * system call, and cannot go on after running out. This one moves nothing. Included by runtime.c.
 *
 * The heap is a row of blocks. Sweeping is lazy: the allocator walks the row once between collections, and fills
 * each run of unmarked blocks that it meets.
 */

typedef struct {
    uint32_t size; /* in bytes, with this header */
    uint32_t link; /* zero unless marked; then it chains the blocks that are still to be scanned */
} Block;

#define LAST_LINK UINT32_MAX

static struct {
    char *start;
    char *end;       /* of the last block */
    char *next;      /* the gap being filled; blocks behind it are swept */
    char *limit;     /* where that gap ends */
    size_t committed, reserved;
    int64_t least_budget;
    int64_t budget;  /* what may be allocated before the next collection */
    int64_t live;    /* the size of the marked blocks */
    uint32_t unscanned;
    void ***roots;
    size_t root_count;
} heap;

void *teavm_gc_heapAddress;

/* For tests: -DHRES_COLLECTOR_STRESS collects at every allocation, and poisons what that frees. */
#ifdef HRES_COLLECTOR_STRESS
static struct {
    int64_t allocations, collections;
} stress;

/* The pattern is an invalid address, a negative length, and -1.7e289 as a double. */
static void poison_unmarked(const char *end) {
    for (Block *block = (Block *)heap.start; (char *)block < end; block += block->size / sizeof *block) {
        if (!block->link) {
            memset(block + 1, 0xFB, block->size - sizeof *block);
        }
    }
}
#define UNDER_STRESS(...) __VA_ARGS__
#else
#define UNDER_STRESS(...)
#endif

static size_t round_up(size_t size, size_t unit) {
    return (size + unit - 1) / unit * unit;
}

/* Settles for a smaller maximum in a process that is short of address space. */
void teavm_initHeap(int64_t minimum, int64_t maximum) {
    while (!(heap.start = hres_reserve((size_t)maximum))) {
        maximum /= 4;
        if (maximum < 2 * minimum) {
            shut_down("the process has no address space for this FMU");
        }
    }
    teavm_gc_heapAddress = heap.end = heap.next = heap.limit = heap.start;
    heap.reserved = (size_t)maximum;
    heap.budget = heap.least_budget = minimum;
}

void teavm_registerStaticGcRoots(void ***roots, int count) {
    void ***grown = realloc(heap.roots, (heap.root_count + (size_t)count + 1) * sizeof *grown);
    if (!grown) {
        shut_down("the system has no more memory for this FMU");
    }
    heap.roots = grown;
    for (int i = 0; i < count; i++) {
        heap.roots[heap.root_count++] = roots[i];
    }
}

void teavm_initStaticGcRoots(void) {}

static void release_heap(void) {
    UNDER_STRESS(printf("%" PRId64 " allocations, %" PRId64 " collections\n", stress.allocations, stress.collections);)
    if (heap.start) {
        hres_release(heap.start, heap.reserved);
    }
    free(heap.roots);
}

/* Null and the string constants lie outside the heap. */
static void mark(void *object) {
    if ((uintptr_t)object - (uintptr_t)heap.start < heap.reserved && !((Block *)object)[-1].link) {
        ((Block *)object)[-1].link = heap.unscanned;
        heap.unscanned = (uint32_t)((char *)object - heap.start);
    }
}

static void mark_references(char *object) {
    TeaVM_Class *type = TEAVM_CLASS_OF(object);
    if (type->itemType) {
        int32_t length = teavm_primitiveKind(type->itemType) ? 0 : TEAVM_ARRAY_LENGTH(object);
        for (int32_t i = 0; i < length; i++) {
            mark(TEAVM_ARRAY_AT(object, void *, i));
        }
        return;
    }
    for (; type; type = type->superclass) {
        const int16_t *layout = type->layout; /* a count, then the offsets of the fields that hold references */
        for (int i = 1; layout && i <= layout[0]; i++) {
            mark(*(void **)(object + layout[i]));
        }
    }
}

static void mark_roots(void) {
    for (size_t i = 0; i < heap.root_count; i++) {
        mark(*heap.roots[i]);
    }
    for (TeaVM_Class *type = teavm_firstClass; type; type = type->next) {
        mark(type->classObject);
    }
    for (TeaVM_StackFrame *frame = teavm_stackTop; frame; frame = frame->next) {
        for (int32_t i = 0; i < frame->size; i++) {
            mark(((void **)(frame + 1))[i]);
        }
    }
    for (teavm_stringHashtableRewind(); teavm_stringHashtableCurrent(); teavm_stringHashtableNext()) {
        mark(teavm_stringHashtableCurrent());
    }
}

/* Sweeps on to the next gap that is large enough, if there is one. */
static bool find_gap(size_t size) {
    if (heap.next < heap.limit) {
        *(Block *)heap.next = (Block){(uint32_t)(heap.limit - heap.next), 0};
    }
    for (heap.next = heap.limit; heap.next < heap.end; heap.next = heap.limit) {
        while (heap.limit < heap.end && !((Block *)heap.limit)->link) {
            heap.limit += ((Block *)heap.limit)->size;
        }
        if ((size_t)(heap.limit - heap.next) >= size) {
            return true;
        }
        if (heap.next < heap.limit) {
            ((Block *)heap.next)->size = (uint32_t)(heap.limit - heap.next);
        } else {
            ((Block *)heap.limit)->link = 0;
            heap.limit += ((Block *)heap.limit)->size;
        }
    }
    return false;
}

/* Adds a gap after the last block, once the sweep has reached it. */
static bool extend(size_t size) {
    size_t used = round_up((size_t)(heap.end - heap.start) + size, HRES_GRAIN);
    if (used > heap.reserved) {
        return false;
    }
    if (used > heap.committed) {
        if (!hres_commit(heap.start + heap.committed, used - heap.committed)) {
            return false;
        }
        heap.committed = used;
    }
    heap.limit = heap.end = heap.start + used;
    return true;
}

static void collect(void) {
    find_gap(SIZE_MAX);
    UNDER_STRESS(const char *old_end = heap.end;)
    heap.unscanned = LAST_LINK;
    heap.live = 0;
    heap.next = heap.limit = heap.end = heap.start;
    mark_roots();
    while (heap.unscanned != LAST_LINK) {
        Block *block = (Block *)(heap.start + heap.unscanned) - 1;
        char *block_end = (char *)block + block->size;
        heap.unscanned = block->link;
        heap.live += block->size;
        heap.end = block_end > heap.end ? block_end : heap.end;
        mark_references((char *)(block + 1));
    }
    UNDER_STRESS(poison_unmarked(old_end); stress.collections++;)
    heap.budget = heap.live > heap.least_budget ? heap.live : heap.least_budget;
    size_t wanted = round_up((size_t)(heap.end - heap.start + heap.budget), HRES_GRAIN);
    if (wanted < heap.committed / 2) {
        hres_decommit(heap.start + wanted, heap.committed - wanted);
        heap.committed = wanted;
    }
}

/* Not while a function without a frame builds the message that it is about to throw. */
static bool may_collect(void) {
    for (const TeaVM_StackFrame *frame = teavm_stackTop; frame; frame = frame->next) {
        if (frame->size == HRES_ROOTS_UNKNOWN) {
            return false;
        }
    }
    return true;
}

/* Gives up at three quarters full, beyond which the host would wait on one collection after another. */
static void make_room(size_t size) {
    bool held = !may_collect();
    if ((heap.budget >= 0 || held) && (find_gap(size) || extend(size))) {
        return;
    }
    if (held) {
        run_out();
    }
    collect();
    if ((size_t)heap.live > heap.reserved / 4 * 3 || !(find_gap(size) || extend(size))) {
        heap.budget = 0;
        run_out();
    }
}

void *hres_allocate(int32_t object_size) {
    size_t size = sizeof(Block) + round_up((uint32_t)object_size, sizeof(Block));
    UNDER_STRESS(heap.budget = 0; stress.allocations += may_collect();)
    heap.budget -= (int64_t)size;
    if (heap.budget < 0 || size > (size_t)(heap.limit - heap.next)) {
        make_room(size);
    }
    Block *block = (Block *)heap.next;
    heap.next += size;
    *block = (Block){(uint32_t)size, 0};
    return block + 1;
}
