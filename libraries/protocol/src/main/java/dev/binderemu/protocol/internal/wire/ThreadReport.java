package dev.binderemu.protocol.internal.wire;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a process says of one Java thread in {@link Op#STACKS}.
 *
 * @param id names the thread on the whole device, so that processes which share a JVM agree on it
 * @param tid null for a thread that is reported only because it holds a lock
 * @param lockWait null unless it waits for a lock that another thread holds
 * @param frames the lines of its stack, innermost first
 */
public record ThreadReport(
        String id,
        @Nullable Integer tid,
        String name,
        @Nullable LockWait lockWait,
        List<String> frames) {

    /**
     * @param owner the id of the thread that holds the lock
     * @param timed whether the waiting thread will give up by itself
     */
    public record LockWait(String lock, String owner, boolean timed) {}

    public String encode() {
        FormFields fields = new FormFields()
                .with("id", id)
                .with(FormFields.TID, tid)
                .with(FormFields.NAME, name)
                .with("frames", String.join("\n", frames));
        if (lockWait != null) {
            fields.with("lock", lockWait.lock).with("owner", lockWait.owner).with("timed", lockWait.timed ? "" : null);
        }
        return fields.encode();
    }

    /** @throws MalformedMessageException if a field is missing or broken */
    public static ThreadReport parse(String text) {
        FormFields fields = FormFields.parse(text);
        String lock = fields.get("lock");
        return new ThreadReport(
                fields.require("id"),
                fields.get(FormFields.TID) == null ? null : fields.requireInt(FormFields.TID),
                Objects.requireNonNullElse(fields.get(FormFields.NAME), ""),
                lock == null ? null : new LockWait(lock, fields.require("owner"), fields.get("timed") != null),
                fields.require("frames").lines().toList());
    }
}
