/*
 * Cloning, and arrays of arrays. TeaVM's own forms hide an object from the collector while they allocate, and its
 * clone writes past the end of an array of bytes, chars or ints. Included by runtime.c.
 */

void *hres_clone(void *original) {
    TEAVM_ALLOC_STACK(1);
    TEAVM_CALL_SITE(-1);
    TEAVM_GC_ROOT(0, original);
    TeaVM_Class *type = TEAVM_CLASS_OF(original);
    size_t size = (size_t)type->size;
    if (type->itemType) {
        size_t item = teavm_primitiveKind(type->itemType) ? (size_t)type->itemType->size : sizeof(void *);
        size = round_up(sizeof(TeaVM_Array), item) + item * (size_t)TEAVM_ARRAY_LENGTH(original);
    }
    TeaVM_Object *copy = memcpy(hres_allocate((int32_t)size), original, size);
    *copy = (TeaVM_Object){.header = TEAVM_PACK_CLASS(type)};
    TEAVM_RELEASE_STACK;
    return copy;
}

void *hres_allocate_arrays(void *type, void *lengths, int32_t dimensions) {
    int32_t *length = lengths;
    if (*length < 0 || *length > INT32_MAX / 16) {
        run_out();
    }
    void *array = meth_otr_Allocator_allocateArray(type, *length);
    TEAVM_ALLOC_STACK(1);
    TEAVM_CALL_SITE(-1);
    TEAVM_GC_ROOT(0, array);
    for (int32_t i = 0; dimensions > 1 && i < *length; i++) {
        void *row = hres_allocate_arrays(((TeaVM_Class *)type)->itemType, length + 1, dimensions - 1);
        TEAVM_ARRAY_AT(array, void *, i) = row;
    }
    TEAVM_RELEASE_STACK;
    return array;
}
