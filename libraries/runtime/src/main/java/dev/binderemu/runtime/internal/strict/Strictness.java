package dev.binderemu.runtime.internal.strict;

import android.util.Log;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.runtime.internal.process.EnvironmentSettings;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Whether one process is strict. Everything that Android would refuse is put to {@link #refuses}. */
public final class Strictness {
    private static final String TAG = "BinderStrict";
    private static final List<String> NOT_THE_CALLER = List.of(
            "android.",
            "com.android.internal.",
            "dev.binderemu.runtime.internal.",
            "dev.binderemu.driverclient.",
            "kotlin.",
            "java.",
            "jdk.",
            "sun.");

    private static final Strictness OF_JVM = new Strictness(null, DeviceHome.locate(), (note, first) -> {});

    private final @Nullable DeviceHome device;
    private final Listener listener;
    private final Set<Occurrence> logged = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Boolean chosen;
    private volatile @Nullable Boolean ofDevice;

    /** Hears of every violation, and whether it is the first of its kind at its line. */
    public interface Listener {
        void violated(CallNote note, boolean first);
    }

    private record Occurrence(Violation kind, String site) {}

    /** @param chosen the process's own setting, without which the device's holds */
    public Strictness(@Nullable Boolean chosen, @Nullable DeviceHome device, Listener listener) {
        this.listener = listener;
        this.chosen = chosen;
        this.device = device;
    }

    /** Of the process that the current thread acts for. It makes no default process, which Spring may yet provide. */
    public static Strictness current() {
        LocalProcess process = ThreadBinding.processIfMade();
        if (process != null) {
            return process.strictness();
        }
        OF_JVM.chosen = EnvironmentSettings.ofJvm().strict();
        return OF_JVM;
    }

    public boolean isOn() {
        Boolean strict = chosen == null ? ofDevice : chosen;
        if (strict == null) {
            strict = device != null && device.isStrict();
            ofDevice = strict;
        }
        return strict;
    }

    public void choose(boolean strict) {
        chosen = strict;
    }

    public void deviceMayHaveChanged() {
        ofDevice = null;
    }

    /**
     * Whether the caller must now fail as Android does. Either way it is logged, once for each kind and line of the
     * application's code.
     *
     * @param onAndroid a sentence that says what Android does about it
     */
    public boolean refuses(Violation kind, String onAndroid) {
        return refuses(kind, onAndroid, callSite());
    }

    /** For a mistake that comes to light away from the code that made it. */
    public boolean refuses(Violation kind, String onAndroid, String site) {
        boolean strict = isOn();
        boolean first = logged.add(new Occurrence(kind, site));
        if (first) {
            String here = strict ? "Strict mode does the same." : "It works here only because strict mode is off.";
            Log.w(TAG, onAndroid + " " + here + " " + kind.remedy() + " At " + site);
        }
        String verdict =
                strict ? " Strict mode refused it. " : " It worked here, but strict mode would have refused it. ";
        listener.violated(new CallNote(CallNote.STRICT, onAndroid + verdict + kind.remedy(), "\tat " + site), first);
        return strict;
    }

    public boolean hasSeen(Violation kind, String site) {
        return logged.contains(new Occurrence(kind, site));
    }

    /** The innermost frame of the application's own code. */
    public static String callSite() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(
                                frame -> NOT_THE_CALLER.stream().noneMatch(frame.getClassName()::startsWith))
                        .findFirst())
                .map(frame -> frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                        + frame.getLineNumber() + ")")
                .orElse("a thread of the runtime");
    }
}
