package dev.binderemu.bridge.internal.linux;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the launcher's descendants, where the kernel allows it without a look at any other process. */
public final class Descendants {
    private static final boolean KERNEL_LISTS_CHILDREN = Files.exists(Path.of("/proc/thread-self/children"));

    private Descendants() {}

    public static List<ProcessHandle> list() {
        if (!KERNEL_LISTS_CHILDREN) {
            return ProcessHandle.current().descendants().toList();
        }
        List<ProcessHandle> found = new ArrayList<>();
        addChildren(ProcessHandle.current(), found);
        for (int index = 0; index < found.size(); index++) {
            addChildren(found.get(index), found);
        }
        return found;
    }

    private static void addChildren(ProcessHandle parent, List<ProcessHandle> found) {
        for (int tid : ProcText.numbersIn(parent.pid(), "task")) {
            String children =
                    ProcText.of((int) parent.pid(), "task/" + tid + "/children").text();
            for (String child : children.split(" ", -1)) {
                if (!child.isBlank()) {
                    ProcessHandle.of(Long.parseLong(child)).ifPresent(found::add);
                }
            }
        }
    }
}
