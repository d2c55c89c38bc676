package dev.binderemu.system.chaos.actor;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.system.device.Jvm;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.Zygote;
import dev.binderemu.zygote.internal.ZygoteException;
import dev.binderemu.zygote.internal.ZygoteSettings;
import dev.binderemu.zygote.internal.boot.ZygoteServiceApplication;
import java.util.List;
import java.util.Map;

/** A zygote with one app, which it will {@code fork NAME JOURNAL}, {@code freeze} and {@code thaw}. */
public final class ZygoteMain {
    private static final int UID = 10_500;

    private final Zygote zygote = Actor.BOOT
            ? underBoot()
            : Zygote.start(ZygoteSettings.of(DeviceHome.locate()).withJvmOptions(Jvm.QUICK_START));
    private ForkedApp app;

    private ZygoteMain() {}

    public static void main(String[] args) throws Exception {
        new Actor().obey(new ZygoteMain()::answer);
    }

    private static Zygote underBoot() {
        return ZygoteServiceApplication.LAUNCHER
                .start(Map.of("binder.random-ports", true))
                .getBean(Zygote.class);
    }

    /** Answers with the app's pid on the host, or with why not. */
    private Object answer(String[] words) {
        try {
            switch (words[0]) {
                case "fork" ->
                    app = zygote.fork(new ForkRequest(ServerMain.class.getName(), List.of(words[1], words[2]))
                            .classPath(Jvm.locationOf(ServerMain.class))
                            .uid(UID));
                case "freeze" -> app.freeze();
                default -> app.thaw();
            }
            return app.info().hostPid();
        } catch (ZygoteException e) {
            return e.getMessage();
        }
    }
}
