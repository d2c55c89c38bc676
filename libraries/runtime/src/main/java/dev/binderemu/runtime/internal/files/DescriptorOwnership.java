package dev.binderemu.runtime.internal.files;

import android.util.Log;
import dev.binderemu.driverclient.internal.descriptor.AttachedStreams;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.runtime.internal.strict.Strictness;
import dev.binderemu.runtime.internal.strict.Violation;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Who closes a descriptor. On Android its owner does, at the latest when that is collected, and a stream never does. */
public final class DescriptorOwnership {
    /** How long after closing a stream right code has to close the descriptor, or to go on using it. */
    private static final int GRACE_MILLIS = 500;

    private static final Cleaner CLEANER =
            Cleaner.create(work -> new Thread(null, work, "binder-descriptors", 0, false));

    private DescriptorOwnership() {}

    /** Keeps streams from closing a descriptor that the runtime has made for the application. */
    public static FileDescriptor shield(FileDescriptor descriptor) {
        try {
            AttachedStreams.install(descriptor, DescriptorOwnership::streamClosed);
            return descriptor;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Says that the descriptor is still wanted, although its streams may be closed. */
    public static void noteUse(FileDescriptor descriptor) {
        AttachedStreams streams = AttachedStreams.of(descriptor);
        if (streams != null) {
            streams.noteUse();
        }
    }

    /**
     * Only what follows tells right code from code that counts on the stream to end a pipe. Nobody waits for the end
     * of a regular file, so that can always stay open.
     */
    private static void streamClosed(AttachedStreams streams) {
        FileDescriptor descriptor = streams.descriptor();
        if (streams.hasOwningStream() || DescriptorAccess.sizeOf(descriptor) >= 0) {
            return;
        }
        Strictness strictness = Strictness.current();
        String site = Strictness.callSite();
        int uses = streams.uses();
        int delay = strictness.hasSeen(Violation.UNOWNED_DESCRIPTOR, site) ? 0 : GRACE_MILLIS;
        CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    String why =
                            "Android leaves a descriptor open when a plain stream on it is closed, so its other end waits.";
                    if (descriptor.valid()
                            && streams.uses() == uses
                            && !strictness.refuses(Violation.UNOWNED_DESCRIPTOR, why, site)) {
                        JdkDescriptors.close(descriptor);
                    }
                });
    }

    /** Deals with an owner that is collected before {@code closed} is set. */
    public static void watch(
            Object owner, FileDescriptor descriptor, @Nullable CloseChannel channel, AtomicBoolean closed) {
        // The JDK closes an unreachable descriptor by itself, but a reliable one's status has to go first.
        Supplier<@Nullable FileDescriptor> held =
                channel == null ? new WeakReference<>(descriptor)::get : () -> descriptor;
        Strictness strictness = Strictness.current();
        String site = Strictness.callSite();
        CLEANER.register(owner, () -> {
            if (!closed.get()) {
                leaked(held.get(), channel, strictness, site);
            }
        });
    }

    private static void leaked(
            @Nullable FileDescriptor descriptor, @Nullable CloseChannel channel, Strictness strictness, String site) {
        if (descriptor == null || descriptor.valid()) {
            Log.w("System", "A resource failed to call close. It is a ParcelFileDescriptor from " + site);
        }
        if (channel != null) {
            channel.close(CloseChannel.LEAKED, "");
        }
        if (descriptor != null && descriptor.valid()) {
            AttachedStreams streams = AttachedStreams.of(descriptor);
            boolean inUse = channel == null || (streams != null && !streams.isEmpty());
            String why = "Android closes a descriptor that is still in use when its ParcelFileDescriptor is collected.";
            if (!inUse || strictness.refuses(Violation.COLLECTED_DESCRIPTOR, why, site)) {
                JdkDescriptors.close(descriptor);
            }
        }
    }
}
