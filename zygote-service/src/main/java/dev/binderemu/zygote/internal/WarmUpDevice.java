package dev.binderemu.zygote.internal;

import dev.binderemu.runtime.internal.app.DeviceWarmUp;
import dev.binderemu.runtime.internal.app.Specialization;
import java.util.Optional;

/** A private device for the {@link DeviceWarmUp} of the pool's JVMs. A zygote has no driver, so its host provides it. */
public interface WarmUpDevice {
    WarmUpDevice NONE = Optional::empty;

    /** The role for one more JVM. Without one, that JVM's app only starts more slowly. */
    Optional<Specialization> nextRole();
}
