package dev.binderemu.framework.internal.app;

import android.content.ContentProvider;
import android.content.pm.ProviderInfo;
import android.os.IBinder;
import android.util.Log;
import dev.binderemu.framework.internal.IContentProvider;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Gets providers' binders for this process, and tells the activity manager for how long it uses them. */
public final class AcquiredProviders {
    private final LoadedApp app;
    private final AtomicInteger lastId = new AtomicInteger();
    private final Map<Integer, CompletableFuture<Optional<IBinder>>> awaited = new ConcurrentHashMap<>();
    private final Map<String, IBinder> lastByAuthority = new ConcurrentHashMap<>();

    /**
     * A provider that is in use until {@code release} runs.
     *
     * @param local the provider itself, if it lives in this process
     */
    public record ProviderHold(
            IContentProvider binder, @Nullable ContentProvider local, Runnable release) {}

    AcquiredProviders(LoadedApp app) {
        this.app = app;
    }

    /** Waits for the provider's process to start. Returns null if there is no such provider, or if that fails. */
    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    public @Nullable ProviderHold acquire(String authority, boolean stable) {
        int id = lastId.incrementAndGet();
        CompletableFuture<Optional<IBinder>> answer = new CompletableFuture<>();
        awaited.put(id, answer);
        try {
            IBinder dead = deadBinder(authority);
            ProviderInfo info = SystemCall.get(() -> app.manager().acquireProvider(id, authority, stable, dead));
            if (info != null && app.isProcessOf(info)) {
                ProviderTransport own =
                        app.onOwnThread(() -> app.hostedProviders().install(info));
                return new ProviderHold(own, own.provider, () -> {});
            }
            IBinder binder = info == null ? null : await(answer).orElse(null);
            if (binder == null) {
                Log.e("ActivityThread", "Failed to find provider info for " + authority);
                return null;
            }
            lastByAuthority.put(authority, binder);
            return new ProviderHold(IContentProvider.Stub.asInterface(binder), null, () -> release(id, binder, stable));
        } finally {
            awaited.remove(id);
        }
    }

    /** The manager may not have heard of a death yet, and would tie this process to a provider that is already gone. */
    private @Nullable IBinder deadBinder(String authority) {
        IBinder last = lastByAuthority.get(authority);
        return last == null || last.pingBinder() || last.isBinderAlive() ? null : last;
    }

    /** The threads of a simulated process outlive it, and then no answer comes. */
    private Optional<IBinder> await(CompletableFuture<Optional<IBinder>> answer) {
        while (!answer.isDone() && !app.process().isClosed()) {
            answer.copy()
                    .completeOnTimeout(Optional.empty(), 200, TimeUnit.MILLISECONDS)
                    .join();
        }
        return answer.getNow(Optional.empty());
    }

    void answered(int id, @Nullable IBinder binder) {
        CompletableFuture<Optional<IBinder>> answer = awaited.get(id);
        if (answer != null) {
            answer.complete(Optional.ofNullable(binder));
        }
    }

    /** On Android a stable client's release races with its being killed. Here it always loses, so tests see that. */
    private void release(int id, IBinder binder, boolean stable) {
        if (!stable || binder.isBinderAlive()) {
            SystemCall.ifPossible(() -> app.manager().releaseProvider(id));
        }
    }
}
