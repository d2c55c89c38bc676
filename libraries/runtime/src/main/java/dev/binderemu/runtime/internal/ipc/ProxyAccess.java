package dev.binderemu.runtime.internal.ipc;

import android.os.BinderProxy;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The way between a {@link BinderProxy} and its handle, which Android's API has no place for. */
public abstract class ProxyAccess {
    private static volatile @Nullable ProxyAccess installed;

    /** {@link BinderProxy} makes the only one, when it is initialised. */
    public static void install(ProxyAccess access) {
        installed = access;
    }

    protected abstract BinderProxy newProxy(Handle handle);

    protected abstract Handle handleOf(BinderProxy proxy);

    static BinderProxy proxy(Handle handle) {
        return access().newProxy(handle);
    }

    public static Handle handle(BinderProxy proxy) {
        return access().handleOf(proxy);
    }

    private static ProxyAccess access() {
        if (installed == null) {
            try {
                MethodHandles.lookup().ensureInitialized(BinderProxy.class);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("BinderProxy is public", e);
            }
        }
        return Objects.requireNonNull(installed);
    }
}
