package dev.binderemu.testkit;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.insight.fault.FaultEffect;
import dev.binderemu.driver.internal.insight.fault.FaultQuery;
import dev.binderemu.driver.internal.insight.fault.FaultSpec;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fault for {@link BinderDevice#inject}. It is immutable: each method returns a narrower one. Unless narrowed it hits
 * every call of the default context, but for those to the service manager.
 *
 * <pre>{@code
 * device.inject(Fault.fail(Fault.As.NO_SPACE).service("storage").times(2));
 * }</pre>
 */
public final class Fault {
    private final Map<String, String> settings;
    private final @Nullable String context;

    /** The real failure that a call meets. */
    public enum As {
        /** Its target has died. As after a real death, the proxy stays dead. */
        DEAD,
        /** Its target is frozen. One-way calls are not hit. */
        FROZEN,
        /** Its target's buffer is full. */
        NO_SPACE,
        /** It is carried out, and its reply finds no room. One-way calls are not hit. */
        REPLY_NO_SPACE,
        /** A security policy forbids it. */
        DENIED
    }

    private Fault(Map<String, String> settings, @Nullable String context) {
        this.settings = settings;
        this.context = context;
        spec();
    }

    public static Fault fail(As failure) {
        return of(FaultEffect.valueOf(failure.name()));
    }

    /** The thread that reads a call starts on it this much later, and is busy meanwhile. */
    public static Fault delay(Duration time) {
        return of(FaultEffect.DELAY).with("amount", time.toMillis());
    }

    /** A call's target dies as it reads the call, which does not run. */
    public static Fault killTarget() {
        return of(FaultEffect.KILL);
    }

    /** Takes room in the process's receive buffer until at most {@code leftFree} bytes are free. It hits no call itself. */
    public static Fault fillBuffer(DeviceProcess process, int leftFree) {
        return new Fault(Map.of("effect", FaultEffect.FILL.word(), "pid", String.valueOf(process.pid())), null)
                .with("amount", leftFree);
    }

    private static Fault of(FaultEffect effect) {
        return new Fault(Map.of("effect", effect.word()), null);
    }

    /** Only calls to the service of this name, whenever it is published. A name that never is fails the test. */
    public Fault service(String name) {
        return with("service", name);
    }

    /** Only calls to any object of this process. */
    public Fault to(DeviceProcess process) {
        return with("pid", process.pid());
    }

    public Fault code(int transactionCode) {
        return with("code", transactionCode);
    }

    /** Only calls from this uid. */
    public Fault uid(int callingUid) {
        return with("uid", callingUid);
    }

    /** Ends after it has hit this many calls. */
    public Fault times(int calls) {
        return with("times", calls);
    }

    /** Hits each matching call with this chance. The same seed hits the same ones of a sequence of calls. */
    public Fault share(double chance, long seed) {
        return with("share", chance).with("seed", seed);
    }

    public Fault context(String name) {
        return new Fault(settings, name);
    }

    private Fault with(String name, Object value) {
        Map<String, String> narrower = new HashMap<>(settings);
        narrower.put(name, value.toString());
        return new Fault(narrower, context);
    }

    FaultSpec spec() {
        return FaultQuery.parse(settings);
    }

    String contextOr(String usual) {
        return requireNonNullElse(context, usual);
    }

    @Override
    public String toString() {
        return spec().describe();
    }
}
