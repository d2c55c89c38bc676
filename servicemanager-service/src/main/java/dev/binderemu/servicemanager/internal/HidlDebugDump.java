package dev.binderemu.servicemanager.internal;

import dev.binderemu.runtime.internal.parcel.HidlWriter;
import java.nio.IntBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The answer to {@code debugDump}, which {@code lshal} prints, and the passthrough clients that only it tells of. */
final class HidlDebugDump {
    private static final int MAX_PASSTHROUGH_CLIENTS = 4096;
    private static final int NO_PID = -1;

    /** The layout of {@code InstanceDebugInfo}. Its last field, the architecture, stays unknown as on Android. */
    private static final int INTERFACE_NAME = 0;

    private static final int INSTANCE_NAME = 16;
    private static final int PID = 32;
    private static final int CLIENT_PIDS = 40;
    private static final int BYTES = 64;

    private final Set<PassthroughClient> passthrough = new LinkedHashSet<>();

    private record PassthroughClient(HidlName name, int pid) {}

    /** The manager hears of no such client's death, so the oldest make room. */
    void addPassthroughClient(HidlName name, int pid) {
        if (name.isValid() && !name.instance().isEmpty()) {
            passthrough.add(new PassthroughClient(name, pid));
        }
        if (passthrough.size() > MAX_PASSTHROUGH_CLIENTS) {
            passthrough.remove(passthrough.iterator().next());
        }
    }

    void write(HidlWriter out, Map<HidlName, RegisteredService> services, List<HidlName> awaited) {
        Map<HidlName, Set<Integer>> rows = new TreeMap<>();
        Stream.concat(
                        services.keySet().stream(),
                        awaited.stream().filter(name -> !name.instance().isEmpty()))
                .forEach(name -> rows.put(name, new TreeSet<>()));
        passthrough.forEach(client ->
                rows.computeIfAbsent(client.name, name -> new TreeSet<>()).add(client.pid));
        HidlWriter.Block infos = out.vector(rows.size(), BYTES);
        int at = 0;
        for (Map.Entry<HidlName, Set<Integer>> row : rows.entrySet()) {
            RegisteredService service = services.get(row.getKey());
            out.stringIn(infos, at + INTERFACE_NAME, row.getKey().interfaceName());
            out.stringIn(infos, at + INSTANCE_NAME, row.getKey().instance());
            infos.bytes().putInt(at + PID, service == null ? NO_PID : service.pid);
            IntBuffer pids = out.vectorIn(
                            infos, at + CLIENT_PIDS, row.getValue().size(), Integer.BYTES)
                    .bytes()
                    .asIntBuffer();
            row.getValue().forEach(pids::put);
            at += BYTES;
        }
    }
}
