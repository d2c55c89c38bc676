/* The benchmark's native program: `caller echo SERVICE`, `caller ping` or `caller unrelated [with-device]`. */
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "ipc.h"

enum { MAX_CALLS = 1 << 22, MAX_BYTES = 256 };

static long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000L + time.tv_nsec;
}

static int ascending(const void *left, const void *right) {
    return (*(const long *)left > *(const long *)right) - (*(const long *)left < *(const long *)right);
}

static void echo_once(int binder, uint32_t service, const char *payload, int bytes) {
    struct parcel data = request_for("dev.binderemu.bench.IEcho");
    struct message reply;
    put_int(&data, bytes);
    put_bytes(&data, payload, bytes);
    require(ipc_call(binder, service, 1, &data, &reply) == BR_REPLY && get_int(&reply) == 0, "the echo");
    require(get_int(&reply) == bytes && memcmp(get_bytes(&reply, bytes), payload, bytes) == 0, "comparing the echo");
    ipc_free(&reply);
}

/* Speaks the lines of EchoClient, for one caller with no pause. */
static void echo(int binder, uint32_t service) {
    static long times[MAX_CALLS];
    char payload[MAX_BYTES] = {0};
    int bytes;
    long millis;
    while (scanf("%d 1 0 %ld", &bytes, &millis) == 2 && bytes <= MAX_BYTES) {
        long calls = 0, start = now(), end;
        do {
            payload[0]++;
            long sent = now();
            echo_once(binder, service, payload, bytes);
            end = now();
            times[calls++] = end - sent;
        } while (end - start < millis * 1000000 && calls < MAX_CALLS);
        qsort(times, calls, sizeof *times, ascending);
        printf("%ld %ld %ld %ld\n", calls, end - start, times[calls / 2], times[calls * 99 / 100]);
    }
}

static void make_call(const char *name) {
    if (strcmp(name, "getppid") == 0) {
        getppid();
    } else if (strcmp(name, "poll") == 0) {
        poll(&(struct pollfd){.fd = STDOUT_FILENO, .events = POLLOUT}, 1, 0);
    } else {
        close(open("/dev/null", strcmp(name, "open-read-write") == 0 ? O_RDWR : O_RDONLY));
    }
}

/* For each line `CALL MILLIS`, prints the mean time of that call in nanoseconds. */
static void unrelated(void) {
    char name[32];
    long millis;
    while (scanf("%31s %ld", name, &millis) == 2) {
        long calls = 0, start = now();
        do {
            make_call(name);
        } while (++calls % 100 != 0 || now() - start < millis * 1000000);
        printf("%.1f\n", (double)(now() - start) / calls);
    }
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    if (strcmp(argv[1], "unrelated") == 0) {
        if (argc > 2) {
            ipc_open("/dev/binder");
        }
        unrelated();
        return 0;
    }
    int binder = ipc_open("/dev/binder");
    if (strcmp(argv[1], "echo") == 0) {
        echo(binder, ipc_lookup(binder, argv[2]));
    } else {
        struct message reply;
        require(ipc_call(binder, 0, PING_TRANSACTION, &(struct parcel){0}, &reply) == BR_REPLY, "the ping");
        puts("pong");
    }
    return 0;
}
