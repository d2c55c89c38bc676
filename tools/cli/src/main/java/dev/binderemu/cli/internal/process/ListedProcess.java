package dev.binderemu.cli.internal.process;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the drivers and the zygote know of one pid. The components are the fields of {@code ps --json}.
 *
 * @param kind app, system or guest
 * @param state running, frozen or exited
 * @param hostPid present only if the zygote forked it
 */
public record ListedProcess(
        int pid,
        int uid,
        String name,
        String kind,
        String state,
        @Nullable Integer exitStatus,
        @Nullable Long hostPid,
        List<String> contexts,
        List<String> transports) {

    public boolean ended() {
        return state.equals("exited");
    }
}
