// For the benchmark: with LD_PRELOAD, makes every sync take 4 ms longer, as on an ordinary disk.
#define _GNU_SOURCE
#include <sys/syscall.h>
#include <unistd.h>

int fsync(int file) {
  usleep(4000);
  return syscall(SYS_fsync, file);
}

int fdatasync(int file) {
  usleep(4000);
  return syscall(SYS_fdatasync, file);
}
