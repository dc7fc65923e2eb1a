// Preloaded into a process, this holds it still before and after each call that changes a file. It writes a
// byte to descriptor 3 and waits for one back, so that a test can see what a kill at that moment would leave.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <sys/types.h>
#include <unistd.h>

static void hold(void) {
  int error = errno;
  char byte = 0;
  if (write(3, &byte, 1) == 1) {
    while (read(3, &byte, 1) < 0 && (errno == EINTR || errno == EAGAIN)) continue;
  }
  errno = error;
}

#define HELD(type, name, parameters, arguments)       \
  type name parameters {                              \
    type(*real) parameters = dlsym(RTLD_NEXT, #name); \
    hold();                                           \
    type result = real arguments;                     \
    hold();                                           \
    return result;                                    \
  }

HELD(ssize_t, pwrite64, (int file, const void *bytes, size_t count, off64_t at), (file, bytes, count, at))
HELD(int, ftruncate64, (int file, off64_t size), (file, size))
HELD(int, fsync, (int file), (file))
HELD(int, fdatasync, (int file), (file))
HELD(int, chmod, (const char *path, mode_t mode), (path, mode))
HELD(int, rename, (const char *from, const char *to), (from, to))
HELD(int, unlink, (const char *path), (path))
HELD(int, remove, (const char *path), (path))
