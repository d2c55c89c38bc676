package dev.binderemu.testkit;

import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.internal.process.StrayThreadGuard;
import dev.binderemu.testkit.internal.every.RunLoop;
import org.jspecify.annotations.Nullable;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * Gives each JUnit 4 test a {@link BinderDevice} of its own. The test and its {@code @Before} and {@code @After} methods
 * run as {@linkplain BinderDevice#self() a process of it}, and a test that fails prints {@link BinderDevice#why()}.
 *
 * <pre>
 * &#64;Rule
 * public final BinderRule binder = new BinderRule();
 * </pre>
 *
 * <p>As a {@code @ClassRule} it gives the whole class one device. Mark the field with {@code @Rule} as well, so that the
 * rule sees how each test ends.
 *
 * <p>A test that has {@link EveryFailure} beside {@code @Test} is run once for each failure, each time on a new device.
 */
public final class BinderRule implements TestRule {
    private final BinderDevice.Builder builder;
    private boolean checkLeaks;
    private volatile @Nullable BinderDevice device;
    private volatile boolean sawATest;

    public BinderRule() {
        this(BinderDevice.builder());
    }

    public BinderRule(BinderDevice.Builder builder) {
        this.builder = builder;
        // The test's other fields are initialized before the rule runs.
        StrayThreadGuard.testBegins(this);
    }

    /** Ends each test that has passed with {@link BinderDevice#assertNoLeaks()}. */
    public BinderRule checkLeaks() {
        checkLeaks = true;
        return this;
    }

    /** @throws IllegalStateException if the rule is not running */
    public BinderDevice device() {
        BinderDevice running = device;
        if (running == null) {
            throw new IllegalStateException("The BinderRule has a device only while it runs. Mark its field with @Rule"
                    + " (in Kotlin, @get:Rule) and use it from @Before on, or with @ClassRule for @BeforeClass. A JUnit 5"
                    + " test needs @BinderTest instead.");
        }
        return running;
    }

    @Override
    public Statement apply(Statement base, Description description) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                BinderDevice shared = device;
                EveryFailure options = description.getAnnotation(EveryFailure.class);
                if (options != null) {
                    tryEveryFailure(options, base, description);
                } else if (shared == null) {
                    runOnNewDevice(base, description);
                } else {
                    runOn(shared, base, description);
                }
            }
        };
    }

    private void tryEveryFailure(EveryFailure options, Statement base, Description description) throws Throwable {
        BinderDevice shared = device;
        try {
            RunLoop.tryAll(options, description.getDisplayName(), run -> {
                try (DeviceLease lease = new DeviceLease(builder)) {
                    device = lease.device();
                    Binding binding = lease.device().bind();
                    try (binding) {
                        run.execute(lease.device().forFailureRun(), base::evaluate);
                    }
                    run.conclude(checkLeaks);
                }
            });
        } finally {
            device = shared;
            if (shared == null) {
                StrayThreadGuard.testEnds(this);
            }
        }
    }

    private void runOnNewDevice(Statement base, Description description) throws Throwable {
        try (DeviceLease lease = new DeviceLease(builder)) {
            device = lease.device();
            sawATest = false;
            runOn(lease.device(), base, description);
            if (!sawATest && !lease.device().diagnostics().hasNothingToSay()) {
                // JUnit does not tell a class rule whether a test has failed.
                System.err.print("--- binder why, for all of " + description + " ---\n"
                        + lease.device().why());
            }
        } finally {
            device = null;
            StrayThreadGuard.testEnds(this);
        }
    }

    /** The thread that JUnit starts for a test with a timeout inherits the binding. */
    private void runOn(BinderDevice running, Statement base, Description description) throws Throwable {
        if (description.isTest()) {
            sawATest = true;
        }
        Binding binding = running.bind();
        try (binding) {
            base.evaluate();
        } catch (Throwable e) {
            DeviceLease.afterTest(running, true, false);
            throw e;
        }
        DeviceLease.afterTest(running, false, checkLeaks);
    }
}
