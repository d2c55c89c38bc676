package dev.binderemu.testkit;

import dev.binderemu.driver.internal.insight.fault.FaultSpec;
import dev.binderemu.driver.internal.insight.why.WhyReport;
import dev.binderemu.testkit.internal.CallLog;
import dev.binderemu.testkit.internal.ContextInsight;
import dev.binderemu.testkit.internal.DeviceBackend;
import dev.binderemu.testkit.internal.MentionedServices;

/** The explanations, calls and faults of one device, wherever that device runs. */
final class DeviceDiagnostics {
    private final DeviceBackend backend;
    private final Apps apps;
    private final MentionedServices mentions;

    DeviceDiagnostics(DeviceBackend backend, Apps apps) {
        this.backend = backend;
        this.apps = apps;
        this.mentions = new MentionedServices(backend, apps::serviceClasses);
    }

    String why() {
        WhyReport calls = explain();
        String aboutApps = apps.findings();
        if (aboutApps.isEmpty()) {
            return calls.text();
        }
        return calls.hasNothingToSay() ? aboutApps : calls.text() + "\n" + aboutApps;
    }

    private WhyReport explain() {
        return WhyReport.of(
                backend.runningInsights().stream().map(ContextInsight::evidence).toList(), WhyReport.USUAL_FAILURES);
    }

    boolean hasNothingToSay() {
        return explain().hasNothingToSay() && apps.findings().isEmpty();
    }

    /** For a test that has failed, and so should not fail once more for a mistyped name. It may be empty. */
    String report() {
        String names = mentions.takeProblems();
        return (hasNothingToSay() ? "" : "--- binder why ---\n" + why()) + (names.isEmpty() ? "" : names + "\n");
    }

    Calls calls() {
        return new Calls(new CallLog(backend), mentions);
    }

    InjectedFault inject(Fault fault) {
        String context = fault.contextOr(backend.contexts().get(0));
        FaultSpec spec = fault.spec();
        InjectedFault injected = new InjectedFault(backend.insight(context), spec);
        if (spec.service() != null) {
            mentions.add(new MentionedServices.Mention("A fault", spec.service(), context));
        }
        return injected;
    }

    /** @throws AssertionError if a fault or a selection of calls has named a service that was never published */
    void assertServicesExisted() {
        String problems = mentions.takeProblems();
        if (!problems.isEmpty()) {
            throw new AssertionError(problems);
        }
    }
}
