package dev.binderemu.testkit.internal;

import dev.binderemu.driver.internal.insight.CallCounters;
import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.driver.internal.insight.fault.FaultSpec;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import java.util.List;

/** A context whose driver is in this JVM. */
record LocalInsight(DriverMonitor monitor) implements ContextInsight {
    @Override
    public Moment now() {
        CallCounters.Reading meters = monitor.meters();
        return new Moment(monitor.now(), meters.twoWayCalls() + meters.oneWayCalls());
    }

    @Override
    public HistoryPage history() {
        return monitor.history(0, true);
    }

    @Override
    public void supplySignatures(String text) {
        monitor.supplySignatures(text);
    }

    @Override
    public ContextEvidence evidence() {
        return ContextEvidence.of(monitor);
    }

    @Override
    public List<String> publishedNames() {
        return monitor.publishedNames();
    }

    @Override
    public FaultStatus addFault(FaultSpec spec) {
        return monitor.faults().add(spec);
    }

    @Override
    public List<FaultStatus> faults() {
        return monitor.faults().list();
    }

    @Override
    public List<FaultStatus> clearFault(int id) {
        return monitor.faults().clear(each -> each == id);
    }
}
