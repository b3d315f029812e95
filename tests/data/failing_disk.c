// Loaded with LD_PRELOAD, it makes calls fail as a network share or a bad disk would.
// FAIL_SYNC, FAIL_CHMOD, FAIL_RENAME and FAIL_WRITE each hold an errno. LOSE_WRITE drops data and says nothing.
// Writes go wrong only in files whose path holds WRITES_TO, and in the first WRITES_FAILING of those opened.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

// It says so, for the test to know that the call was met.
static int fails(const char *name) {
    const char *code = getenv(name);
    if (!code) return 0;
    fprintf(stderr, "[%s]\n", name);
    errno = atoi(code);
    return 1;
}

int fsync(int file) { return fails("FAIL_SYNC") ? -1 : REAL(fsync)(file); }
int fchmod(int file, mode_t mode) { return fails("FAIL_CHMOD") ? -1 : REAL(fchmod)(file, mode); }
int chmod(const char *path, mode_t mode) { return fails("FAIL_CHMOD") ? -1 : REAL(chmod)(path, mode); }
int rename(const char *from, const char *to) { return fails("FAIL_RENAME") ? -1 : REAL(rename)(from, to); }

static int is_watched(int file) {
    char link[64], path[4096] = "";
    const char *part = getenv("WRITES_TO");
    snprintf(link, sizeof link, "/proc/self/fd/%d", file);
    return part && readlink(link, path, sizeof path - 1) > 0 && strstr(path, part);
}

// Half of a file is written before it goes wrong.
ssize_t write(int file, const void *bytes, size_t count) {
    static int failed;
    const char *most = getenv("WRITES_FAILING");
    if (!is_watched(file) || (most && failed >= atoi(most))) return REAL(write)(file, bytes, count);
    if (lseek(file, 0, SEEK_CUR) == 0) return REAL(write)(file, bytes, (count + 1) / 2);
    failed++;
    if (fails("LOSE_WRITE")) return count;
    return fails("FAIL_WRITE") ? -1 : REAL(write)(file, bytes, count);
}
