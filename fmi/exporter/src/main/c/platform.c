#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE /* for MAP_ANONYMOUS */
#endif

#include "platform.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

static SRWLOCK lock = SRWLOCK_INIT;

void hres_lock(void) {
    AcquireSRWLockExclusive(&lock);
}

bool hres_try_lock(void) {
    return TryAcquireSRWLockExclusive(&lock);
}

void hres_unlock(void) {
    ReleaseSRWLockExclusive(&lock);
}

char *hres_reserve(size_t size) {
    return VirtualAlloc(NULL, size, MEM_RESERVE, PAGE_NOACCESS);
}

bool hres_commit(char *address, size_t size) {
    return VirtualAlloc(address, size, MEM_COMMIT, PAGE_READWRITE) != NULL;
}

void hres_decommit(char *address, size_t size) {
    VirtualFree(address, size, MEM_DECOMMIT);
}

void hres_release(char *address, size_t size) {
    (void)size;
    VirtualFree(address, 0, MEM_RELEASE);
}

/* The narrow file functions would read a path in the system's code page. The caller frees the result. */
static wchar_t *widen(const char *path) {
    int length = MultiByteToWideChar(CP_UTF8, 0, path, -1, NULL, 0);
    wchar_t *wide = length > 0 ? calloc((size_t)length, sizeof(wchar_t)) : NULL;
    if (wide) {
        MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, length);
    }
    return wide;
}

int64_t hres_file_size(const char *path) {
    struct _stat64 status;
    wchar_t *wide = widen(path);
    bool regular = wide && _wstat64(wide, &status) == 0 && (status.st_mode & _S_IFREG);
    free(wide);
    return regular ? status.st_size : -1;
}

static FILE *open_file(const char *path) {
    wchar_t *wide = widen(path);
    FILE *file = wide ? _wfopen(wide, L"rb") : NULL;
    free(wide);
    return file;
}

#else

#include <pthread.h>
#include <sys/mman.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void hres_lock(void) {
    pthread_mutex_lock(&lock);
}

bool hres_try_lock(void) {
    return pthread_mutex_trylock(&lock) == 0;
}

void hres_unlock(void) {
    pthread_mutex_unlock(&lock);
}

char *hres_reserve(size_t size) {
    void *address = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return address == MAP_FAILED ? NULL : address;
}

bool hres_commit(char *address, size_t size) {
    return mprotect(address, size, PROT_READ | PROT_WRITE) == 0;
}

/* Mapping over the pages returns them to the system, which changing their protection would not. */
void hres_decommit(char *address, size_t size) {
    mmap(address, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0);
}

void hres_release(char *address, size_t size) {
    munmap(address, size);
}

/* Only regular files: a pipe or a device could block the host for ever. */
int64_t hres_file_size(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) ? (int64_t)status.st_size : -1;
}

static FILE *open_file(const char *path) {
    return fopen(path, "rb");
}

#endif

int32_t hres_file_read(const char *path, void *bytes, int32_t size) {
    FILE *file = open_file(path);
    if (!file) {
        return 0;
    }
    size_t count = fread(bytes, 1, (size_t)size, file);
    fclose(file);
    return count == (size_t)size;
}
