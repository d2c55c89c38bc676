#include "ipc.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#define MANAGER "android.os.IServiceManager"
enum { CHECK_SERVICE = 2, ADD_SERVICE = 3, SYSTEM_HEADER = 0x53595354, SYSTEM_STABILITY = 12, DEFAULT_PRIORITY = 8 };

/* Commands wait here for the thread's next ioctl, which saves system calls. */
static __thread char queued[256];
static __thread size_t queued_size;

void require(bool condition, const char *what) {
    if (!condition) {
        fprintf(stderr, "%s failed (errno is %d)\n", what, errno);
        exit(1);
    }
}

void put_bytes(struct parcel *to, const void *bytes, size_t size) {
    require(size <= sizeof to->data - to->size, "writing a parcel");
    memcpy(to->data + to->size, bytes, size);
    to->size += (size + 3) & ~3;
}

void put_int(struct parcel *to, int32_t value) {
    put_bytes(to, &value, sizeof value);
}

static void put_ascii(struct parcel *to, const char *text) {
    uint16_t wide[128] = {0};
    size_t length = strlen(text);
    require(length < sizeof wide / sizeof *wide, "writing a string");
    for (size_t at = 0; at < length; at++) {
        wide[at] = text[at];
    }
    put_int(to, length);
    put_bytes(to, wide, (length + 1) * sizeof *wide);
}

struct parcel request_for(const char *interface) {
    struct parcel request = {0};
    put_int(&request, 0);  /* The StrictMode policy. */
    put_int(&request, -1); /* The work source. */
    put_int(&request, SYSTEM_HEADER);
    put_ascii(&request, interface);
    return request;
}

static void put_flat(struct parcel *to, struct flat_binder_object flat) {
    require(to->objects < sizeof to->offsets / sizeof *to->offsets, "writing an object");
    to->offsets[to->objects++] = to->size;
    put_bytes(to, &flat, sizeof flat);
}

void put_object(struct parcel *to, struct object *object) {
    put_flat(to, (struct flat_binder_object){
                     .hdr.type = BINDER_TYPE_BINDER, .flags = FLAT_BINDER_FLAG_ACCEPTS_FDS, .binder = (uintptr_t)object});
    put_int(to, SYSTEM_STABILITY);
}

void put_descriptor(struct parcel *to, int fd) {
    put_int(to, 1); /* The ParcelFileDescriptor is not null, */
    put_int(to, 0); /* and has no channel for errors. */
    put_flat(to, (struct flat_binder_object){.hdr.type = BINDER_TYPE_FD, .handle = fd});
}

const void *get_bytes(struct message *from, size_t size) {
    require(from->position + size <= from->header.data_size, "reading a parcel");
    const char *bytes = (const char *)from->header.data.ptr.buffer + from->position;
    from->position += (size + 3) & ~3;
    return bytes;
}

int32_t get_int(struct message *from) {
    return *(const int32_t *)get_bytes(from, sizeof(int32_t));
}

bool is_request_for(struct message *from, const char *interface) {
    struct parcel token = request_for(interface);
    size_t ignored = 2 * sizeof(int32_t);
    return from->header.data_size >= token.size &&
           memcmp((const char *)get_bytes(from, token.size) + ignored, token.data + ignored, token.size - ignored) == 0;
}

static struct flat_binder_object get_flat(struct message *from) {
    struct flat_binder_object flat;
    memcpy(&flat, get_bytes(from, sizeof flat), sizeof flat);
    return flat;
}

uint32_t get_handle(struct message *from) {
    struct flat_binder_object flat = get_flat(from);
    get_int(from); /* Its stability. */
    return flat.hdr.type == BINDER_TYPE_HANDLE ? flat.handle : 0;
}

int get_descriptor(struct message *from) {
    if (get_int(from) == 0) {
        return -1;
    }
    get_int(from);
    return get_flat(from).handle;
}

int ipc_open(const char *device) {
    struct binder_version version;
    int binder = open(device, O_RDWR | O_CLOEXEC);
    require(binder >= 0, device);
    require(ioctl(binder, BINDER_VERSION, &version) == 0 && version.protocol_version == BINDER_CURRENT_PROTOCOL_VERSION,
            "the version check");
    require(mmap(NULL, MAPPING_BYTES, PROT_READ, MAP_PRIVATE, binder, 0) != MAP_FAILED, "mmap");
    queued_size = 0;
    return binder;
}

static void queue(uint32_t command, const void *argument) {
    require(queued_size + sizeof command + _IOC_SIZE(command) <= sizeof queued, "queueing a command");
    memcpy(queued + queued_size, &command, sizeof command);
    if (argument) {
        memcpy(queued + queued_size + sizeof command, argument, _IOC_SIZE(command));
    }
    queued_size += sizeof command + _IOC_SIZE(command);
}

/* Writes what is queued, and returns how much it has read. */
static size_t write_read(int binder, char *returns, size_t room) {
    struct binder_write_read both = {.write_size = queued_size,
                                     .write_buffer = (uintptr_t)queued,
                                     .read_size = room,
                                     .read_buffer = (uintptr_t)returns};
    while (ioctl(binder, BINDER_WRITE_READ, &both) != 0) {
        require(errno == EINTR, "BINDER_WRITE_READ");
    }
    queued_size -= both.write_consumed;
    memmove(queued, queued + both.write_consumed, queued_size);
    return both.read_consumed;
}

void ipc_command(int binder, uint32_t command, const void *argument) {
    queue(command, argument);
    write_read(binder, NULL, 0);
}

void ipc_free(const struct message *message) {
    queue(BC_FREE_BUFFER, &message->header.data.ptr.buffer);
}

static struct binder_transaction_data transaction(uint32_t handle, uint32_t code, uint32_t flags, const struct parcel *data) {
    return (struct binder_transaction_data){.target.handle = handle,
                                            .code = code,
                                            .flags = flags,
                                            .data_size = data->size,
                                            .offsets_size = data->objects * sizeof *data->offsets,
                                            .data.ptr = {(uintptr_t)data->data, (uintptr_t)data->offsets}};
}

static void dispatch(int binder, struct message *call) {
    struct object *object = (struct object *)call->header.target.ptr;
    struct parcel reply = {0};
    bool known = call->header.code == PING_TRANSACTION || object->serve(binder, call, &reply);
    if (!known) {
        put_int(&reply, -EBADMSG); /* Android's UNKNOWN_TRANSACTION. */
    }
    ipc_free(call);
    if (!(call->header.flags & TF_ONE_WAY)) {
        struct binder_transaction_data answer = transaction(0, 0, known ? 0 : TF_STATUS_CODE, &reply);
        ipc_command(binder, BC_REPLY, &answer);
    }
}

/* Reads once. Returns the code that ends a wait, if there is one, or else 0. */
static uint32_t read_returns(int binder, struct message *received) {
    char returns[256];
    uint32_t outcome = 0, code;
    size_t size = write_read(binder, returns, sizeof returns);
    for (size_t at = 0; at < size; at += sizeof code + _IOC_SIZE(code)) {
        memcpy(&code, returns + at, sizeof code);
        const char *argument = returns + at + sizeof code;
        if (code == BR_INCREFS || code == BR_ACQUIRE) {
            queue(code == BR_INCREFS ? BC_INCREFS_DONE : BC_ACQUIRE_DONE, argument);
        } else if (code == BR_TRANSACTION || code == BR_REPLY) {
            received->position = 0;
            memcpy(&received->header, argument, sizeof received->header);
        } else if (code == BR_DEAD_BINDER) {
            queue(BC_DEAD_BINDER_DONE, argument);
        }
        if (code == BR_TRANSACTION) {
            dispatch(binder, received);
        } else if (code == BR_REPLY || code == BR_DEAD_REPLY || code == BR_FAILED_REPLY || code == BR_FROZEN_REPLY ||
                   code == BR_DEAD_BINDER) {
            outcome = code;
        }
    }
    return outcome;
}

uint32_t ipc_call(int binder, uint32_t handle, uint32_t code, const struct parcel *data, struct message *reply) {
    struct binder_transaction_data call = transaction(handle, code, TF_ACCEPT_FDS, data);
    uint32_t outcome;
    queue(BC_TRANSACTION, &call);
    do {
        outcome = read_returns(binder, reply);
    } while (outcome == 0 || outcome == BR_DEAD_BINDER);
    return outcome;
}

void ipc_serve(int binder) {
    struct message received;
    queue(BC_ENTER_LOOPER, NULL);
    while (read_returns(binder, &received) != BR_DEAD_BINDER) {
    }
}

void ipc_watch(int binder, uint32_t handle) {
    ipc_command(binder, BC_REQUEST_DEATH_NOTIFICATION, &(struct binder_handle_cookie){.handle = handle, .cookie = handle});
}

void ipc_publish(int binder, const char *name, struct object *object) {
    struct parcel data = request_for(MANAGER);
    struct message reply;
    put_ascii(&data, name);
    put_object(&data, object);
    put_int(&data, false); /* Isolated processes may not use it. */
    put_int(&data, DEFAULT_PRIORITY);
    require(ipc_call(binder, 0, ADD_SERVICE, &data, &reply) == BR_REPLY && get_int(&reply) == 0, "addService");
    ipc_command(binder, BC_FREE_BUFFER, &reply.header.data.ptr.buffer);
}

uint32_t ipc_lookup(int binder, const char *name) {
    struct parcel data = request_for(MANAGER);
    put_ascii(&data, name);
    while (true) {
        struct message reply;
        require(ipc_call(binder, 0, CHECK_SERVICE, &data, &reply) == BR_REPLY && get_int(&reply) == 0, "checkService");
        uint32_t handle = get_handle(&reply);
        if (handle != 0) {
            queue(BC_ACQUIRE, &handle);
        }
        ipc_command(binder, BC_FREE_BUFFER, &reply.header.data.ptr.buffer);
        if (handle != 0) {
            return handle;
        }
        usleep(10000);
    }
}
