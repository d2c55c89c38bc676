package dev.binderemu.testkit.internal;

import dev.binderemu.driver.internal.insight.fault.FaultSpec;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import java.util.List;

/** What root can learn of one context, and the faults that it can put there, wherever the driver runs. */
public interface ContextInsight {
    /** @param calls how many the context has had */
    record Moment(long micros, long calls) {}

    Moment now();

    /** With payloads and decoded calls. */
    HistoryPage history();

    /** Takes those of one interface. */
    void supplySignatures(String text);

    ContextEvidence evidence();

    List<String> publishedNames();

    /** @throws IllegalArgumentException if the driver refuses it */
    FaultStatus addFault(FaultSpec spec);

    List<FaultStatus> faults();

    /** Returns the fault's last status, or nothing if it was cleared before. */
    List<FaultStatus> clearFault(int id);
}
