package dev.binderemu.system.chaos.binding;

import android.app.Service;
import android.content.Intent;
import android.os.Binder;
import android.os.IBinder;
import android.os.Process;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes its callbacks into a file for each instance, named {@code PID_ID}. Its binders' descriptor is that name. */
public class JournalingService extends Service {
    static final String FOLDER_PROPERTY = "chaos.service-journals";

    /** The action for which {@code onUnbind} returns true. */
    static final String REBINDING = "rebinding";

    static final String PLAIN = "plain";

    private final String instance = Process.myPid() + "_" + UUID.randomUUID();
    private final Path journal = Path.of(System.getProperty(FOLDER_PROPERTY), instance);

    public static final class Neighbour extends JournalingService {}

    public static final class Apart extends JournalingService {}

    public static final class Sandboxed extends JournalingService {}

    @Override
    public void onCreate() {
        write("create");
    }

    @Override
    public IBinder onBind(Intent intent) {
        write("bind " + intent.getAction());
        return new Binder(instance);
    }

    @Override
    public void onRebind(Intent intent) {
        write("rebind " + intent.getAction());
    }

    @Override
    public boolean onUnbind(Intent intent) {
        write("unbind " + intent.getAction());
        return REBINDING.equals(intent.getAction());
    }

    @Override
    public void onDestroy() {
        write("destroy");
    }

    private void write(String callback) {
        try {
            Files.writeString(journal, callback + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
