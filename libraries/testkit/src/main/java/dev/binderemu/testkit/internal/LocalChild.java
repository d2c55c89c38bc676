package dev.binderemu.testkit.internal;

import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.OutputSlice;

/** An app of a zygote in this JVM. */
record LocalChild(ForkedApp app) implements ZygoteChild {
    @Override
    public AppInfo info() {
        return app.info();
    }

    @Override
    public OutputSlice output() {
        return app.output().read(OutputSlice.Position.START);
    }

    @Override
    public void kill() {
        app.kill();
    }

    @Override
    public void freeze() {
        app.freeze();
    }

    @Override
    public void thaw() {
        app.thaw();
    }
}
