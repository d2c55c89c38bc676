/* Just enough of what libbinder does, on the kernel's own header. It knows nothing of the emulator. */
#pragma once

#include <linux/android/binder.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PING_TRANSACTION = 0x5f504e47, MAPPING_BYTES = 1 << 20 };

/* Data to send. */
struct parcel {
    char data[512];
    binder_size_t offsets[4];
    size_t size, objects;
};

/* Data that has arrived, and lies in the mapping until it is freed. */
struct message {
    struct binder_transaction_data header;
    size_t position;
};

/* An object that other processes can call. It returns false for a call that it does not know. */
struct object {
    bool (*serve)(int binder, struct message *call, struct parcel *reply);
};

/* Ends the program unless the condition holds. */
void require(bool condition, const char *what);

struct parcel request_for(const char *interface);
void put_bytes(struct parcel *to, const void *bytes, size_t size);
void put_int(struct parcel *to, int32_t value);
void put_object(struct parcel *to, struct object *object);
void put_descriptor(struct parcel *to, int fd);

bool is_request_for(struct message *from, const char *interface);
const void *get_bytes(struct message *from, size_t size);
int32_t get_int(struct message *from);
/* It is 0 for null, and is good until the message is freed. */
uint32_t get_handle(struct message *from);
int get_descriptor(struct message *from);

int ipc_open(const char *device);
void ipc_command(int binder, uint32_t command, const void *argument);
/* Returns BR_REPLY, BR_DEAD_REPLY or BR_FAILED_REPLY. It serves the calls that come back meanwhile. */
uint32_t ipc_call(int binder, uint32_t handle, uint32_t code, const struct parcel *data, struct message *reply);
void ipc_free(const struct message *message);
/* Serves calls until a watched object dies. */
void ipc_serve(int binder);
void ipc_watch(int binder, uint32_t handle);

void ipc_publish(int binder, const char *name, struct object *object);
/* Waits for the service. */
uint32_t ipc_lookup(int binder, const char *name);
