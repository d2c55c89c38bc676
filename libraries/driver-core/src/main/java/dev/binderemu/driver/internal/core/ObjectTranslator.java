package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.port.Descriptor;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import java.nio.ByteBuffer;

/**
 * Rewrites an object so that it means the same thing to its receiver. The owner of an object knows it by its pointer,
 * and everyone else by a handle of their own. As handles arise only here, holding one proves that it was given.
 */
final class ObjectTranslator {
    private final BinderThread sender;
    private final Syscall call;
    private final Route route;
    private final Buffer buffer;

    ObjectTranslator(BinderThread sender, Syscall call, Route route, Buffer buffer) {
        this.sender = sender;
        this.call = call;
        this.route = route;
        this.buffer = buffer;
    }

    /** One of the sender's own objects. */
    void local(ByteBuffer object, Strength strength) throws SendFailure {
        long pointer = object.getLong(FlatObject.VALUE);
        long cookie = object.getLong(FlatObject.COOKIE);
        sender.process.checkRoomForNode(pointer);
        route.process().handles.checkRoomFor(sender.process.findNode(pointer), buffer.payer);
        Node node = sender.process.node(pointer, cookie, object.getInt(FlatObject.FLAGS));
        if (node.cookie != cookie) {
            node.checkReferenced();
            throw SendFailure.invalid(
                    "The object 0x%x was sent with cookie 0x%x, but has 0x%x.".formatted(pointer, cookie, node.cookie));
        }
        if (toHandle(object, node, strength).count(strength) == 1) {
            node.askSenderToHold(sender, strength);
        }
    }

    /** An object to which the sender has a handle. */
    void remote(ByteBuffer object, Strength strength) throws SendFailure {
        Node node = sender.process.handles.require(object.getInt(FlatObject.VALUE), strength).node;
        if (node.owner == route.process()) {
            buffer.references().addLocal(node, strength);
            ObjectType type = strength == Strength.STRONG ? ObjectType.BINDER : ObjectType.WEAK_BINDER;
            rewrite(object, type, node.pointer, node.cookie);
        } else {
            route.process().handles.checkRoomFor(node, buffer.payer);
            toHandle(object, node, strength);
        }
    }

    private Ref toHandle(ByteBuffer object, Node node, Strength strength) {
        Ref ref = route.process().handles.acquire(node, strength, buffer.payer);
        buffer.references().addHandle(ref.handle, strength);
        rewrite(object, strength == Strength.STRONG ? ObjectType.HANDLE : ObjectType.WEAK_HANDLE, ref.handle, 0);
        return ref;
    }

    private static void rewrite(ByteBuffer object, ObjectType type, long value, long cookie) {
        object.putInt(FlatObject.TYPE, type.tag());
        object.putLong(FlatObject.VALUE, value).putLong(FlatObject.COOKIE, cookie);
    }

    /** A descriptor object at this position in the buffer. */
    void file(ByteBuffer object, int position) throws SendFailure {
        buffer.references().addFile(take(object.getInt(FlatObject.VALUE)), position + FlatObject.VALUE, false);
        object.putLong(FlatObject.VALUE, 0);
    }

    /** A member of a descriptor array, whose new number will go to this position in the buffer. */
    void arrayedFile(int fd, int position) throws SendFailure {
        buffer.references().addFile(take(fd), position, true);
    }

    private Descriptor take(int fd) throws SendFailure {
        if (!route.acceptsFds()) {
            throw new SendFailure(new FailureCause.DescriptorsRefused(route.process().label, buffer.kind));
        }
        route.process().quota.checkUnreadFiles(buffer.fileCount());
        Descriptor descriptor = call.file(fd);
        if (descriptor == null) {
            throw SendFailure.malformed(Errno.EBADF, "File descriptor " + fd + " is not open in the sender.");
        }
        return descriptor;
    }
}
