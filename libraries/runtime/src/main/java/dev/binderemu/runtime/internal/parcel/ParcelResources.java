package dev.binderemu.runtime.internal.parcel;

import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a Parcel must give back even if nobody recycles it. A Parcel registers its resources once and reuses them each
 * time it comes out of the pool, so a call pays nothing for the cleaner.
 */
final class ParcelResources {
    private static final Cleaner CLEANER = Cleaner.create(ParcelCleaner::new);

    private final List<ParcelAttachment> attachments = new ArrayList<>();
    private volatile @Nullable Runnable freeBuffer;

    private ParcelResources() {}

    static ParcelResources of(ParcelBuffer owner) {
        ParcelResources resources = new ParcelResources();
        CLEANER.register(owner, resources::releaseAll);
        return resources;
    }

    void holdBuffer(@Nullable Runnable free) {
        freeBuffer = free;
    }

    void hold(ParcelAttachment attachment) {
        attachments.add(attachment);
    }

    void releaseBuffer() {
        Runnable free = freeBuffer;
        if (free != null) {
            freeBuffer = null;
            free.run();
        }
    }

    void releaseAll() {
        while (!attachments.isEmpty()) {
            attachments.remove(attachments.size() - 1).release();
        }
        releaseBuffer();
    }
}
