package dev.binderemu.system.chaos.binding;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import android.content.Intent;
import dev.binderemu.testkit.InstalledApp;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** An app that binds and unbinds on its main thread, so that a callback after an unbind is always a fault. */
final class BindingClient {
    final List<WatchedConnection> bound = new ArrayList<>();
    final List<WatchedConnection> all = new ArrayList<>();
    private final InstalledApp app;

    BindingClient(InstalledApp app) {
        this.app = app;
    }

    WatchedConnection bind(Intent intent, boolean autoCreate) {
        WatchedConnection connection = new WatchedConnection(intent, autoCreate);
        Context context = app.context();
        onMainThread(
                () -> assertThat(context.bindService(intent, connection, autoCreate ? Context.BIND_AUTO_CREATE : 0))
                        .isTrue());
        bound.add(connection);
        all.add(connection);
        return connection;
    }

    void unbind(WatchedConnection connection) {
        Context context = app.context();
        onMainThread(() -> {
            context.unbindService(connection);
            connection.noteUnbound();
        });
        bound.remove(connection);
    }

    /** Its connections go without an unbind. The next bind starts another process. */
    void die() {
        if (app.isRunning(app.packageName())) {
            app.awaitProcess(app.packageName()).kill();
        }
        bound.clear();
    }

    private void onMainThread(Runnable work) {
        CompletableFuture.runAsync(work, app.context().getMainExecutor())
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }
}
