package dev.binderemu.system.aidl.modern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.BadParcelableException;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.system.aidl.modern.IModern.IObserver;
import dev.binderemu.system.aidl.modern.IModern.Unit;
import dev.binderemu.system.aidl.versioned.IVersioned;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedInterfacesTest {
    private static final int REPLY_BYTES = 1_040_384;

    private final List<Long> observed = new ArrayList<>();
    private final IObserver observer = new IObserver.Stub() {
        @Override
        public void onUnit(long unit) {
            observed.add(unit);
        }
    };
    private final IModern.Stub stub = new IModern.Delegator(new Service());
    private final Wire wire = new Wire(stub);
    private final IModern proxy = IModern.Stub.asInterface(wire);

    @Test
    void aCallHasItsExplicitCodeAndItsEnumsTravelAsTheirBackingType() throws RemoteException {
        assertThat(proxy.convert(Unit.METRE, new long[] {Unit.FOOT})).isEqualTo(Unit.FOOT);

        assertThat(wire.code).isEqualTo(11);
        assertThat(wire.request).containsExactly(0, 256, 1, 1, 256);
        assertThat(wire.reply).containsExactly(0, 1, 256);
    }

    @Test
    void aStubKnowsItsDescriptorAndTheNamesOfItsMethods() throws RemoteException {
        assertThat(stub.getInterfaceDescriptor()).isEqualTo("example.Renamed");
        assertThat(stub.getTransactionName(11)).isEqualTo("convert");
        assertThat(IModern.Stub.getDefaultTransactionName(1)).isNull();
        assertThat(IModern.Stub.asInterface(stub)).isSameAs(stub);
    }

    @Test
    void aOnewayCallOnSensitiveDataHasBothFlags() throws RemoteException {
        proxy.poke(observer);

        assertThat(wire.flags).isEqualTo(IBinder.FLAG_ONEWAY | IBinder.FLAG_CLEAR_BUF);
        assertThat(observed).containsExactly(Unit.FOOT);
    }

    @Test
    void fixedSizeArraysGoInEveryDirection() throws RemoteException {
        Shape[] shapes = new Shape[1];
        IObserver[] observers = {null};

        assertThat(proxy.transpose(new int[][] {{1, 2}, {3, 4}}, shapes, observers))
                .isDeepEqualTo(new int[][] {{1, 3}, {2, 4}});

        assertThat(wire.request).startsWith(2, 2, 1, 2, 2, 3, 4, 1);
        assertThat(shapes).containsExactly(Shape.letter('t'));
        assertThat(observers).containsExactly(observer);
        assertThatThrownBy(() -> proxy.transpose(new int[1][2], shapes, observers))
                .isInstanceOf(BadParcelableException.class);
    }

    @Test
    void aTypedMapIsItsSizeAndThenEachKeyWithItsValue() throws RemoteException {
        Map<String, List<String>> names = new HashMap<>(Map.of("b", List.of()));

        Map<String, Map<String, int[]>> result = proxy.nest(Map.of("a", Shape.letter('x')), names);

        assertThat(wire.request).containsExactly(1, 1, (int) 'a', 1, 1, (int) 'x', 1, 1, (int) 'b', 0);
        assertThat(result.get("outer").get("inner")).containsExactly(1);
        assertThat(names).isEqualTo(Map.of("keys", List.of("a")));
        assertThat(proxy.nest(null, names)).isNull();
    }

    @Test
    void interfacesTravelInArraysAndLists() throws RemoteException {
        IObserver[] copy = new IObserver[1];
        List<IObserver> list = new ArrayList<>();

        assertThat(proxy.observers(new IObserver[] {observer}, copy, list)).containsExactly(observer);
        assertThat(copy).containsExactly(observer);
        assertThat(list).containsExactly(observer, observer);
    }

    @Test
    void genericParcelablesKeepTheirTypeArguments() throws RemoteException {
        Box<Integer, String> given = new Box<>();
        given.size = 4;
        Box<Integer, String> copy = new Box<>();
        @SuppressWarnings("unchecked")
        Box<Long, Long>[] all = (Box<Long, Long>[]) new Box<?, ?>[1];

        assertThat(proxy.boxes(given, copy, all)).containsExactly(given);
        assertThat(copy).isEqualTo(given);
        assertThat(all).containsExactly(new Box<>());
    }

    @Test
    void anOutArraySendsOnlyItsLengthWhichMustFitInAReply() throws RemoteException {
        proxy.fill(new byte[5]);

        assertThat(wire.request).containsExactly(5);
        assertThatThrownBy(() -> transactFill(Integer.MAX_VALUE)).hasMessageContaining("too large");
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 4", "2, 8", "3, 4", "4, 28"})
    void anOutArrayMayBeAsLongAsAReplyCouldCarryOfItsType(int parameter, int elementBytes) throws RemoteException {
        int[] lengths = {-1, -1, -1, -1, -1};
        lengths[parameter] = REPLY_BYTES / elementBytes;
        assertThat(transact(IModern.Stub.TRANSACTION_fillAll, lengths).dataSize())
                .isBetween(REPLY_BYTES, REPLY_BYTES + 32);

        lengths[parameter]++;
        assertThatThrownBy(() -> transact(IModern.Stub.TRANSACTION_fillAll, lengths))
                .hasMessageContaining("too large");
    }

    @Test
    void theOutArraysOfACallShareOneReply() {
        assertThatThrownBy(() -> transact(IModern.Stub.TRANSACTION_fillAll, 600_000, Integer.MIN_VALUE, 60_000, 0, 0))
                .hasMessageContaining("too large");
    }

    @Test
    void aStubRefusesBytesBeyondTheLastArgument() {
        assertThatThrownBy(() -> transactFill(1, 2)).isInstanceOf(BadParcelableException.class);
    }

    @Test
    void theDefaultImplementationAnswersForAServiceThatLacksAMethod() throws RemoteException {
        IModern ignorant = IModern.Stub.asInterface(new Wire(new Binder()));
        assertThat(ignorant.convert(0, new long[] {Unit.FOOT})).isZero();

        assertThat(IModern.Stub.setDefaultImpl(new Service())).isTrue();

        assertThat(ignorant.convert(0, new long[] {Unit.FOOT})).isEqualTo(Unit.FOOT);
        assertThatThrownBy(() -> IModern.Stub.setDefaultImpl(new Service())).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aVersionedProxyAsksForTheVersionOnceAndThrowsForAnUnknownMethod() throws RemoteException {
        Wire versioned = new Wire(new IVersioned.Stub() {
            @Override
            public void ping() {}

            @Override
            public int getInterfaceVersion() {
                return VERSION;
            }

            @Override
            public String getInterfaceHash() {
                return HASH;
            }
        });
        IVersioned remote = IVersioned.Stub.asInterface(versioned);

        assertThat(remote.getInterfaceVersion()).isEqualTo(3);
        assertThat(versioned.code).isEqualTo(0xffffff);
        assertThat(remote.getInterfaceHash()).isEqualTo("c0ffee");
        assertThat(remote.getInterfaceVersion()).isEqualTo(3);
        assertThat(versioned.code).isEqualTo(0xfffffe);
        assertThatThrownBy(IVersioned.Stub.asInterface(new Wire(new Binder()))::ping)
                .isInstanceOf(RemoteException.class)
                .hasMessage("Method ping is unimplemented.");
    }

    private void transactFill(int... words) throws RemoteException {
        transact(IModern.Stub.TRANSACTION_fill, words);
    }

    private Parcel transact(int code, int... words) throws RemoteException {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(IModern.DESCRIPTOR);
        for (int word : words) {
            data.writeInt(word);
        }
        Parcel reply = Parcel.obtain();
        stub.transact(code, data, reply, 0);
        return reply;
    }

    private final class Service extends IModern.Default {
        @Override
        public long convert(long unit, long[] others) {
            return others[0];
        }

        @Override
        public int[][] transpose(int[][] given, Shape[] shapes, IObserver[] observers) {
            shapes[0] = Shape.letter('t');
            observers[0] = observer;
            return new int[][] {{given[0][0], given[1][0]}, {given[0][1], given[1][1]}};
        }

        @Override
        public Map<String, Map<String, int[]>> nest(Map<String, Shape> given, Map<String, List<String>> names) {
            if (given == null) {
                return null;
            }
            names.clear();
            names.put("keys", List.copyOf(given.keySet()));
            return Map.of("outer", Map.of("inner", new int[] {1}));
        }

        @Override
        public List<IObserver> observers(IObserver[] given, IObserver[] copy, List<IObserver> list) {
            copy[0] = given[0];
            list.addAll(List.of(given[0], given[0]));
            return List.of(given);
        }

        @Override
        public List<Box<Integer, String>> boxes(
                Box<Integer, String> given, Box<Integer, String> copy, Box<Long, Long>[] all) {
            copy.size = given.size;
            all[0] = new Box<>();
            return List.of(given);
        }

        @Override
        public void poke(IObserver target) throws RemoteException {
            target.onUnit(Unit.FOOT);
        }
    }
}
