/* Checks what a program can see of the device. Each check runs in a process of its own, and prints one line. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ipc.h"

#define CHECK(condition) require(condition, #condition)
#define FAILS(call, code) CHECK((long)(call) == -1 && errno == (code))
#define BAD ((void *)8)

static int binder;
static uint32_t returns[64];
static const char *name;

static int transfer(int fd, const void *commands, size_t size, void *into) {
    struct binder_write_read both = {size, 0, (uintptr_t)commands, into ? sizeof returns : 0, 0, (uintptr_t)into};
    return ioctl(fd, BINDER_WRITE_READ, &both);
}

static int receive(int fd) {
    return transfer(fd, NULL, 0, returns);
}

static uint32_t ping(uint32_t handle) {
    struct message reply;
    return ipc_call(binder, handle, PING_TRANSACTION, &(struct parcel){0}, &reply);
}

/* Starts a process that publishes an object under the check's name and then runs `then`. */
static uint32_t start_service(struct object *object, void (*then)(void)) {
    if (fork() == 0) {
        close(binder);
        binder = ipc_open("/dev/binderfs/binder");
        ipc_publish(binder, name, object);
        then();
        exit(0);
    }
    return ipc_lookup(binder, name);
}

static void serve(void) {
    ipc_serve(binder);
}

static void bad_pointers(void) {
    FAILS(ioctl(binder, BINDER_WRITE_READ, BAD), EFAULT);
    FAILS(transfer(binder, BAD, 4, NULL), EFAULT);
    FAILS(transfer(binder, NULL, 0, BAD), EFAULT);
    FAILS(ioctl(binder, 0x12345678, NULL), EINVAL);
    struct __attribute__((packed)) {
        uint32_t code;
        struct binder_transaction_data data;
    } call = {BC_TRANSACTION, {.data_size = 4, .data.ptr.buffer = (uintptr_t)BAD}};
    CHECK(transfer(binder, &call, sizeof call, returns) == 0 && returns[1] == BR_FAILED_REPLY);
}

static void long_write_up_to_a_bad_page(void) {
    size_t size = 128 << 10;
    uint32_t *commands = mmap(NULL, 2 * size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect((char *)commands + size, size, PROT_NONE);
    for (size_t at = 0; at < size / sizeof *commands; at++) {
        commands[at] = BC_ENTER_LOOPER;
    }
    struct binder_write_read both = {.write_size = size + 4, .write_buffer = (uintptr_t)commands};
    FAILS(ioctl(binder, BINDER_WRITE_READ, &both), EFAULT);
    CHECK(both.write_consumed == size);
}

static void mapping_rules(void) {
    int fd = open("/dev/hwbinder", O_RDWR), status;
    CHECK(access("/dev/vndbinder", R_OK | W_OK) == 0);
    FAILS(open("/dev/binderfs/absent", O_RDWR), ENOENT);
    FAILS(mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE, fd, 0), EPERM);
    FAILS(mmap(NULL, 4096, PROT_READ, MAP_PRIVATE, binder, 0), EBUSY);
    if (fork() == 0) {
        FAILS(mmap(NULL, 4096, PROT_READ, MAP_PRIVATE, fd, 0), EINVAL);
        CHECK(ioctl(fd, BINDER_VERSION, &status) == 0);
        exit(0);
    }
    CHECK(wait(&status) > 0 && status == 0);
}

static void duplicates_share_nonblocking(void) {
    int copy = dup(binder);
    CHECK(ping(0) == BR_REPLY && (fcntl(binder, F_GETFD) & FD_CLOEXEC) && fcntl(copy, F_GETFD) == 0);
    fcntl(copy, F_SETFL, O_NONBLOCK);
    FAILS(receive(binder), EAGAIN);
    close(binder);
    FAILS(receive(copy), EAGAIN);
    fcntl(binder = copy, F_SETFL, 0);
    CHECK(ping(0) == BR_REPLY);
}

static void ignore(int signal) {
    (void)signal;
}

static void *sleep_until_interrupted(void *unused) {
    while (receive(binder) == 0) {
    }
    CHECK(errno == EINTR);
    return unused;
}

static void signals_interrupt(void) {
    pthread_t thread;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore, .sa_flags = SA_RESTART}, NULL);
    pthread_create(&thread, NULL, sleep_until_interrupted, NULL);
    while (pthread_tryjoin_np(thread, NULL) != 0) {
        usleep(20000);
        pthread_kill(thread, SIGALRM);
    }
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 20000}, {0, 20000}}, NULL);
    sleep_until_interrupted(NULL);
    CHECK(ping(0) == BR_REPLY);
}

static void *ping_manager(void *unused) {
    for (int count = 0; count < 20; count++) {
        CHECK(ping(0) == BR_REPLY);
    }
    return unused;
}

static void call_parent(void) {
    if (fork() == 0) {
        binder = ipc_open("/dev/binder");
        ping(ipc_lookup(binder, name));
        exit(0);
    }
}

static void become_service(void) {
    static struct object object;
    ipc_publish(binder, name, &object);
    ipc_command(binder, BC_ENTER_LOOPER, NULL);
}

static void poll_is_per_thread(void) {
    struct pollfd wanted = {binder, POLLIN, 0};
    pthread_t thread;
    become_service();
    pthread_create(&thread, NULL, ping_manager, NULL);
    while (pthread_tryjoin_np(thread, NULL) != 0) {
        CHECK(poll(&wanted, 1, 1) == 0);
    }
    call_parent();
    CHECK(poll(&wanted, 1, -1) == 1 && wanted.revents == POLLIN);
    CHECK(receive(binder) == 0 && returns[1] == BR_TRANSACTION && poll(&wanted, 1, 0) == 0);
}

static void select_wakes(void) {
    fd_set readable;
    become_service();
    call_parent();
    FD_ZERO(&readable);
    FD_SET(binder, &readable);
    CHECK(select(binder + 1, &readable, NULL, NULL, NULL) == 1 && receive(binder) == 0 && returns[1] == BR_TRANSACTION);
}

static void epoll_wakes(void) {
    struct epoll_event event = {EPOLLIN, {.u64 = 7}};
    int set = epoll_create1(0);
    CHECK(epoll_ctl(set, EPOLL_CTL_ADD, binder, &event) == 0);
    become_service();
    CHECK(epoll_wait(set, &event, 1, 0) == 0);
    call_parent();
    CHECK(epoll_wait(set, &event, 1, -1) == 1 && event.data.u64 == 7);
    CHECK(receive(binder) == 0 && returns[1] == BR_TRANSACTION && epoll_wait(set, &event, 1, 0) == 0);
}

static bool exit_thread(int fd, struct message *call, struct parcel *reply) {
    (void)call, (void)reply;
    ioctl(fd, BINDER_THREAD_EXIT, 0);
    return pause();
}

static void thread_exit_fails_the_call(void) {
    static struct object object = {exit_thread};
    struct message reply;
    CHECK(ipc_call(binder, start_service(&object, serve), 1, &(struct parcel){0}, &reply) == BR_DEAD_REPLY);
}

static void *read_until_closed(void *unused) {
    while (receive(binder) == 0) {
    }
    CHECK(errno == EBADF);
    return unused;
}

static void close_wakes_readers(void) {
    pthread_t thread;
    pthread_create(&thread, NULL, read_until_closed, NULL);
    CHECK(ping(0) == BR_REPLY && ping(0) == BR_REPLY);
    close(binder);
    CHECK(pthread_join(thread, NULL) == 0);
}

static void mapping_outlives_close(void) {
    static struct object object;
    int second = open("/dev/binder", O_RDWR);
    void *mapping = mmap(NULL, 4096, PROT_READ, MAP_PRIVATE, second, 0);
    struct pollfd wanted = {binder, POLLIN, 0};
    ipc_publish(second, name, &object);
    ipc_watch(binder, ipc_lookup(binder, name));
    ipc_command(binder, BC_ENTER_LOOPER, NULL);
    close(second);
    CHECK(poll(&wanted, 1, 150) == 0);
    munmap(mapping, 4096);
    CHECK(receive(binder) == 0 && returns[1] == BR_DEAD_BINDER);
}

static bool write_to_array(int fd, struct message *call, struct parcel *reply) {
    struct binder_buffer_object buffer;
    (void)fd, (void)reply;
    get_bytes(call, 8);
    memcpy(&buffer, get_bytes(call, sizeof buffer), sizeof buffer);
    const int32_t *contents = (const int32_t *)buffer.buffer;
    return write(contents[1], contents, sizeof *contents) > 0;
}

static void arrayed_descriptors_close_with_their_buffer(void) {
    static struct object object = {write_to_array};
    uint32_t handle = start_service(&object, serve);
    int ends[2], heard;
    CHECK(pipe(ends) == 0);
    int32_t contents[2] = {1234, ends[1]};
    struct {
        uint64_t padding;
        struct binder_buffer_object buffer;
        struct binder_fd_array_object array;
    } data = {0, {{BINDER_TYPE_PTR}, 0, (uintptr_t)contents, sizeof contents, 0, 0}, {{BINDER_TYPE_FDA}, 0, 1, 0, 4}};
    binder_size_t offsets[] = {8, 8 + sizeof data.buffer};
    ipc_command(binder, BC_TRANSACTION_SG,
                &(struct binder_transaction_data_sg){{.target.handle = handle,
                                                      .code = 1,
                                                      .flags = TF_ONE_WAY,
                                                      .data_size = sizeof data,
                                                      .offsets_size = sizeof offsets,
                                                      .data.ptr = {(uintptr_t)&data, (uintptr_t)offsets}},
                                                     sizeof contents});
    close(ends[1]);
    CHECK(read(ends[0], &heard, sizeof heard) == sizeof heard && heard == 1234 && read(ends[0], &heard, 1) == 0);
}

static bool tell_sender(int fd, struct message *call, struct parcel *reply) {
    (void)fd;
    put_int(reply, call->header.sender_pid);
    return true;
}

static void sender_pid_is_getpid(void) {
    static struct object object = {tell_sender};
    struct message reply;
    CHECK(ipc_call(binder, start_service(&object, serve), 1, &(struct parcel){0}, &reply) == BR_REPLY);
    /* The device may have given a multiple of 100 to a process of its own. */
    CHECK(get_int(&reply) == getpid() || getpid() % 100 == 0);
}

static void a_context_has_one_manager(void) {
    FAILS(ioctl(binder, BINDER_SET_CONTEXT_MGR, 0), EBUSY);
}

/* libbinder leaves handle 0 out of the offsets. */
static void the_manager_can_be_given_itself(void) {
    struct parcel data = request_for("android.os.IServiceManager");
    struct message reply;
    put_int(&data, 1);
    put_bytes(&data, u"m", 4);
    put_bytes(&data, &(struct flat_binder_object){.hdr.type = BINDER_TYPE_HANDLE}, sizeof(struct flat_binder_object));
    put_bytes(&data, (int32_t[]){12, false, 8}, 12);
    CHECK(ipc_call(binder, 0, 3, &data, &reply) == BR_REPLY && get_int(&reply) == 0);
}

static int run(const char *check, void (*body)(void)) {
    int status;
    pid_t pid = fork();
    if (pid == 0) {
        setpgid(0, 0);
        name = check;
        binder = ipc_open("/dev/binder");
        body();
        exit(0);
    }
    siginfo_t ended;
    waitid(P_PID, pid, &ended, WEXITED | WNOWAIT);
    kill(-pid, SIGKILL);
    waitpid(pid, &status, 0);
    printf("%s %s\n", status == 0 ? "ok" : "FAILED", check);
    fflush(stdout);
    return status != 0;
}

#define RUN(check) failures += run(#check, check)

int main(void) {
    int failures = 0;
    RUN(bad_pointers);
    RUN(long_write_up_to_a_bad_page);
    RUN(mapping_rules);
    RUN(duplicates_share_nonblocking);
    RUN(signals_interrupt);
    RUN(poll_is_per_thread);
    RUN(select_wakes);
    RUN(epoll_wakes);
    RUN(thread_exit_fails_the_call);
    RUN(close_wakes_readers);
    RUN(mapping_outlives_close);
    RUN(arrayed_descriptors_close_with_their_buffer);
    RUN(sender_pid_is_getpid);
    RUN(a_context_has_one_manager);
    RUN(the_manager_can_be_given_itself);
    return failures;
}
