package dev.binderemu.testkit.internal;

import dev.binderemu.testkit.internal.coverage.ForkCoverage;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.OutputSlice;

/** An app of a zygote in this JVM. */
record LocalChild(ForkedApp app, ForkCoverage coverage) implements ZygoteChild {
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
        coverage.collect(app);
        app.kill();
    }

    @Override
    public void freeze() {
        coverage.collect(app);
        app.freeze();
    }

    @Override
    public void thaw() {
        app.thaw();
    }
}
