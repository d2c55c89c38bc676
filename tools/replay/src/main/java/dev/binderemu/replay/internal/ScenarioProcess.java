package dev.binderemu.replay.internal;

import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Step;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One process of a scenario. It turns its threads' steps into requests. */
final class ScenarioProcess {
    /** Where every process maps its buffer. A scenario gives addresses as offsets from here. */
    static final long MAPPING = 0x7000_0000_0000L;

    private static final int MIN_NICE = -20;
    private static final int MAX_NICE = 19;

    private final int pid;
    private final ReplayBackend backend;

    /** Every descriptor that it has for the device, the one in use first. */
    private final Deque<DeviceFile> files = new ArrayDeque<>();

    /** Its threads. The driver keeps their nice values, but cannot before the device is open. */
    private final Map<Integer, Integer> niceBeforeOpen = new TreeMap<>();

    private boolean open;

    ScenarioProcess(int pid, ReplayBackend backend) {
        this.pid = pid;
        this.backend = backend;
        niceBeforeOpen.put(pid, 0);
    }

    PendingCall start(int tid, Step.Action action) {
        if (!niceBeforeOpen.containsKey(tid)) {
            // A thread inherits its nice value at its first step, even if that never reaches the driver.
            niceBeforeOpen.put(tid, nice(open ? tid : pid));
        }
        if (action instanceof Step.Exchange exchange) {
            return call(tid, new ExchangeEncoder(tid).encode(exchange), ReturnPrinter::print);
        } else if (action instanceof Step.Control control) {
            return call(
                    tid,
                    ControlIoctlEncoder.encode(tid, control),
                    response -> ControlIoctlEncoder.print(control, response));
        } else if (action instanceof Step.Open wanted) {
            return open(tid, wanted);
        } else if (action instanceof Step.Mmap mmap) {
            long flags = mmap.writable() ? Op.MMAP_WRITABLE : 0;
            return call(tid, withLongs(Op.MMAP, tid, MAPPING, mmap.size(), flags), response -> "");
        } else if (action instanceof Step.Peek peek) {
            MessageWriter request = withLongs(Op.PEEK, tid, MAPPING + peek.offset(), peek.length());
            return call(tid, request, ScenarioProcess::printBytes);
        } else if (action instanceof Step.Nice nice) {
            return nice(tid, nice.value());
        } else if (action instanceof Step.Poll) {
            return poll(tid);
        }
        return call(tid, DeviceFile.request(Op.FLUSH, tid), response -> "");
    }

    void kill() {
        files.forEach(DeviceFile::release);
    }

    private PendingCall call(int tid, MessageWriter request, Function<MessageReader, String> details) {
        return PendingCall.start(tid, files.isEmpty() ? connect(0) : files.element(), request, details);
    }

    private DeviceFile connect(int uid) {
        files.push(new DeviceFile(backend.connect(new Identity(pid, uid, Identity.UNCONFINED))));
        return files.element();
    }

    private PendingCall open(int tid, Step.Open wanted) {
        niceBeforeOpen.replaceAll((thread, before) -> nice(thread));
        DeviceFile file = connect(wanted.uid());
        FormFields fields = new FormFields()
                .with(FormFields.NONBLOCK, wanted.nonblocking() ? "" : null)
                .with(FormFields.NICE, niceBeforeOpen.get(tid));
        MessageReader opened = file.ask(DeviceFile.request(Op.OPEN, tid).text(fields.encode()));
        if (opened.code() != 0) {
            throw new UnplayableStepException("the device cannot be opened: " + opened.text());
        }
        open = true;
        niceBeforeOpen.forEach((thread, nice) -> file.ask(niceRequest(thread, nice)));
        return succeed(tid, "");
    }

    /** Linux's poll passes over a descriptor that is not open. */
    private PendingCall poll(int tid) {
        return open
                ? call(tid, DeviceFile.request(Op.POLL, tid), response -> " readable=" + response.value())
                : succeed(tid, " readable=0");
    }

    private int nice(int tid) {
        return open ? files.element().ask(niceRequest(tid, null)).value() : niceBeforeOpen.getOrDefault(tid, 0);
    }

    private PendingCall nice(int tid, @Nullable Integer value) {
        if (open) {
            return call(tid, niceRequest(tid, value), response -> " nice=" + response.value());
        }
        if (value != null) {
            niceBeforeOpen.put(tid, Math.max(MIN_NICE, Math.min(MAX_NICE, value)));
        }
        return succeed(tid, " nice=" + nice(tid));
    }

    private PendingCall succeed(int tid, String details) {
        return call(tid, DeviceFile.request(Op.PING, tid), response -> details);
    }

    private static MessageWriter niceRequest(int tid, @Nullable Integer value) {
        MessageWriter request = DeviceFile.request(Op.NICE, tid);
        if (value != null) {
            request.add(Section.ARGUMENT, 0, Integer.BYTES).putInt(value);
        }
        return request;
    }

    private static MessageWriter withLongs(Op op, int tid, long... values) {
        MessageWriter request = DeviceFile.request(op, tid);
        request.add(Section.ARGUMENT, 0, values.length * Long.BYTES)
                .asLongBuffer()
                .put(values);
        return request;
    }

    private static String printBytes(MessageReader response) {
        int section = response.find(Section.MEMORY, 0);
        if (section < 0) {
            return "";
        }
        ByteBuffer memory = response.bytes(section);
        byte[] bytes = new byte[memory.remaining()];
        memory.get(bytes);
        return " bytes=" + HexFormat.of().formatHex(bytes);
    }
}
