package dev.binderemu.driver.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.ObjectType;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Processes that do anything at all, in any order, some of it corrupt. */
class DriverPropertiesTest {
    private static final int PROCESSES = 3;
    private static final int[] FLAGS = {0, 0, 0x10, 0x10, 0x01, 0x21, 0x41};

    private final FakeHost host = new FakeHost();
    private final OpenFile[] files = new OpenFile[PROCESSES];
    private final List<FakeCall> calls = new ArrayList<>();
    private Random random;

    @Property(seed = "1", tries = 400)
    void countsNeverGoNegativeAndNothingOutlivesTheProcesses(@ForAll long seed) {
        new DriverPropertiesTest().run(seed);
    }

    private void run(long seed) {
        random = new Random(seed);
        IntStream.range(0, PROCESSES).forEach(this::start);
        for (int step = 0; step < 600; step++) {
            act(random.nextInt(PROCESSES));
            host.driver.processes().forEach(DriverPropertiesTest::checkCounts);
        }
        Arrays.stream(files).forEach(OpenFile::release);

        for (Stats.Counted kind : Stats.Counted.values()) {
            assertThat(host.driver.stats.active(kind)).as(kind.name()).isZero();
        }
        assertThat(host.driver.debugfs("state")).isEqualTo("binder state:\n");
        assertThat(calls).allMatch(call -> call.errno != null, "has returned");
        assertThat(host.filesInFlight).isZero();
        assertThat(host.driver.memory().used()).isZero();
        assertThat(host.timerCount()).isZero();
    }

    private static void checkCounts(BinderProcess process) {
        for (Node node : process.nodes()) {
            long holders = node.refs.toList().stream()
                    .filter(ref -> ref.count(Strength.STRONG) > 0)
                    .count();
            check(node.strong.local() >= 0 && node.weak.local() >= 0 && node.strongRefs() == holders, process);
        }
        for (Ref ref : process.handles.refs()) {
            int strong = ref.count(Strength.STRONG);
            int weak = ref.count(Strength.WEAK);
            check(strong >= 0 && weak >= 0 && strong + weak > 0, process);
        }
    }

    private static void check(boolean holds, BinderProcess process) {
        if (!holds) {
            throw new AssertionError("a count is wrong in " + process.pid + ":\n" + process.driver.debugfs("state"));
        }
    }

    private void start(int index) {
        files[index] = host.open(index + 1);
        call(0).control(files[index], Ioctl.BINDER_SET_CONTEXT_MGR_EXT, 0, FlatObject.ACCEPTS_FDS, 0, 0, 0, 0);
    }

    private FakeCall call(int tid) {
        FakeCall call = new FakeCall(host, tid);
        calls.add(call);
        return call;
    }

    private void act(int index) {
        OpenFile file = files[index];
        int tid = random.nextInt(3);
        switch (random.nextInt(100)) {
            case 0 -> {
                file.release();
                start(index);
            }
            case 1 -> file.threadGone(tid);
            case 2 -> file.flush();
            case 3, 4 -> host.pass(random.nextInt(100));
            case 5 -> host.tablesFull = random.nextInt(4) == 0;
            case 6, 7, 8 ->
                call(tid).control(file, Ioctl.BINDER_FREEZE, 1 + random.nextInt(PROCESSES), random.nextInt(3) / 2, 50);
            case 9 ->
                call(tid)
                        .control(
                                file,
                                pick(Ioctl.values()),
                                random.ints(random.nextInt(13), 0, 3).toArray());
            case 10 -> lookWithoutChanging();
            default -> {
                file.interrupt(tid);
                exchange(file, call(tid));
            }
        }
    }

    private void lookWithoutChanging() {
        assertThat(host.driver.debugfs("state")).isEqualTo(host.driver.debugfs("state"));
    }

    private void exchange(OpenFile file, FakeCall call) {
        for (int count = random.nextInt(3); count > 0; count--) {
            switch (random.nextInt(6)) {
                case 0, 1 ->
                    call.send(
                            Command.BC_TRANSACTION_SG,
                            random.nextInt(3),
                            FLAGS[random.nextInt(FLAGS.length)],
                            objects(call));
                case 2 -> call.send(Command.BC_REPLY_SG, 0, 0, objects(call));
                case 3 -> call.command(Command.BC_FREE_BUFFER, anyBuffer(), 0);
                default -> call.command(pick(Command.values()), random.nextInt(3), random.nextInt(2));
            }
        }
        if (random.nextInt(8) == 0) {
            call.corrupt(random);
        }
        call.exchange(file, pick(new Integer[] {0, 2, 80, 84, 256, 256, 256, 256}));
    }

    private long anyBuffer() {
        List<BinderProcess> processes = host.driver.processes();
        List<Buffer> buffers =
                processes.get(random.nextInt(processes.size())).space().buffers();
        return buffers.isEmpty()
                ? 0
                : buffers.get(random.nextInt(buffers.size())).address(0);
    }

    private ByteBuffer[] objects(FakeCall call) {
        return Stream.generate(() -> object(call)).limit(random.nextInt(4)).toArray(ByteBuffer[]::new);
    }

    private ByteBuffer object(FakeCall call) {
        ObjectType type = random.nextBoolean() ? ObjectType.BINDER : pick(ObjectType.values());
        ByteBuffer object = FakeCall.bytes(type.size()).putInt(type.tag());
        return switch (type) {
            case PTR ->
                object.putInt(random.nextInt(2))
                        .putLong(call.place(FakeCall.bytes(32)))
                        .putLong(32)
                        .putLong(0)
                        .putLong(8L * random.nextInt(4));
            case FDA -> object.putInt(0).putLong(random.nextInt(3)).putLong(0).putLong(8L * random.nextInt(4));
            default -> FakeCall.flat(type, random.nextInt(3));
        };
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
