package dev.binderemu.starter.internal.contract;

import android.os.Binder;
import android.os.IBinder;
import java.util.function.Function;

/** An interface that can be called across processes. */
public interface Contract {
    /** The binder to publish for an implementation of the interface, which {@code guard} makes from its stub. */
    Binder publish(Object implementation, Function<ServedBinder, Binder> guard);

    /** An implementation of the interface that sends each call to a binder. */
    Object proxy(IBinder binder);
}
