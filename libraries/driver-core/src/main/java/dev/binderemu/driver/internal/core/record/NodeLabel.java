package dev.binderemu.driver.internal.core.record;

import dev.binderemu.driver.internal.core.view.CallTarget;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of an object beyond the kernel's numbers. It outlives its node, for as long as a call is remembered. */
public final class NodeLabel {
    private static final int MAX_SERVICES = 8;

    /** The calls that every object takes, whose codes are four characters. */
    private static final Map<Integer, String> COMMON = Map.of(
            0x5f504e47,
            "ping",
            0x5f444d50,
            "dump",
            0x5f434d44,
            "shellCommand",
            0x5f4e5446,
            "getInterfaceDescriptor",
            0x5f455854,
            "getExtension",
            0x5f504944,
            "getDebugPid");

    private CallTarget target;
    private Map<Integer, String> methods = Map.of();
    private Supplier<String> signatures = () -> "";
    private @Nullable MethodNames otherNames;

    /** Names that do not come from an object's owner. */
    public interface MethodNames {
        @Nullable
        String of(String descriptor, int code);
    }

    public NodeLabel(int node) {
        this.target = new CallTarget(node, null, List.of());
    }

    public CallTarget target() {
        return target;
    }

    /** @param methodsByCode is not copied, so that names which are learnt later apply to every such object */
    public void describe(String descriptor, Map<Integer, String> methodsByCode) {
        target = new CallTarget(target.node(), descriptor, target.services());
        methods = methodsByCode;
    }

    /** A copy for another of the object's interfaces. */
    NodeLabel under(String descriptor, Map<Integer, String> methodsByCode) {
        NodeLabel copy = new NodeLabel(target.node());
        copy.target = target;
        copy.describe(descriptor, methodsByCode);
        return copy;
    }

    /** What the owner has told of its methods' parameters. It is empty if the owner has told nothing. */
    public String signatures() {
        return signatures.get();
    }

    public void setSignatures(Supplier<String> source) {
        signatures = source;
    }

    public void setOtherNames(MethodNames names) {
        otherNames = names;
    }

    public void publish(String service) {
        Stream<String> latestFirst = Stream.concat(Stream.of(service), target.services().stream());
        target = new CallTarget(
                target.node(),
                target.descriptor(),
                latestFirst.distinct().limit(MAX_SERVICES).toList());
    }

    @Nullable
    String method(int code) {
        String name = methods.getOrDefault(code, COMMON.get(code));
        String descriptor = target.descriptor();
        return name != null || otherNames == null || descriptor == null ? name : otherNames.of(descriptor, code);
    }
}
