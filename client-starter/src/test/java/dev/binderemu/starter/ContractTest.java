package dev.binderemu.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.BadParcelableException;
import android.os.Binder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.starter.internal.contract.ContractException;
import dev.binderemu.starter.internal.contract.Contracts;
import dev.binderemu.starter.internal.contract.ServedBinder;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.ResolvableType;

/** What is decided before any call is made. */
class ContractTest {
    /** 0x10000 + CRC-32 % 0xfe0000 of {@code write(List<Note>,int[])Mood}. Deployed programs depend on the rule. */
    private static final int WRITE = 0x7b5280;

    private final Contracts contracts = new Contracts(ServedBinder::binder);

    interface Opens {
        void open(String name, File file);
    }

    record Job(String name, Thread worker) {}

    interface Plans {
        List<Job> jobs();
    }

    interface Subscribes {
        void subscribe(Opens callback);
    }

    interface Anything {
        void put(Object value);
    }

    interface Generic {
        <T> void put(T value);
    }

    interface Wild {
        void put(List<?> values);
    }

    interface Later {
        void put(CompletionStage<String> later);
    }

    sealed interface Shape {}

    static final class Blob implements Shape {}

    interface Draws {
        void draw(Shape shape);
    }

    interface Answers {
        @OneWay
        int ask();
    }

    interface Collides {
        @TransactionCode(4)
        void first();

        @TransactionCode(4)
        void second();
    }

    interface Reserved {
        @TransactionCode(0)
        void call();
    }

    enum Twins {
        @EnumValue(1)
        A,
        @EnumValue(1)
        B
    }

    interface Chooses {
        void choose(Twins twin);
    }

    record Chain<T>(T head, Chain<List<T>> tail) {}

    interface Unfolds {
        Chain<String> chain();
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        Opens.class, "Opens.open(String, File): in parameter 2, java.io.File is not a supported type"),
                Arguments.of(
                        Plans.class, "Plans.jobs(): in the result, in the component worker of Job, java.lang.Thread"),
                Arguments.of(Subscribes.class, "Subscribes.subscribe(Opens): in parameter 1, "),
                Arguments.of(Anything.class, "put(Object): in parameter 1, java.lang.Object is not"),
                Arguments.of(Generic.class, "put(Object): in parameter 1, the unknown type T"),
                Arguments.of(Wild.class, "put(List): in parameter 1, java.util.List needs to say what it holds"),
                Arguments.of(Later.class, "CompletionStage<java.lang.String> can only be a method's result"),
                Arguments.of(Draws.class, "Blob, which is neither a record nor an enum"),
                Arguments.of(Answers.class, "ask(): a one-way method cannot have a result"),
                Arguments.of(Collides.class, "second() both have the transaction code 4"),
                Arguments.of(Reserved.class, "call(): a transaction code lies between"),
                Arguments.of(Chooses.class, "Twins.B has the same number as A"),
                Arguments.of(Unfolds.class, "nested more than 64 deep"),
                Arguments.of(String.class, "java.lang.String is not an interface"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamedEachTime(Class<?> type, String message) {
        for (int time = 0; time < 2; time++) {
            assertThatThrownBy(() -> contracts.of(ResolvableType.forClass(type)))
                    .isInstanceOf(ContractException.class)
                    .hasMessageContaining(message);
        }
    }

    enum Mood {
        GOOD
    }

    record Note(String text) {}

    interface Diary {
        Mood write(List<Note> notes, int[] days);
    }

    private Binder diary() {
        Diary diary = (notes, days) -> Mood.GOOD;
        return contracts.of(ResolvableType.forClass(Diary.class)).publish(diary, ServedBinder::binder);
    }

    private static Parcel request(int... words) {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken("dev.binderemu.starter.ContractTest.Diary");
        Arrays.stream(words).forEach(data::writeInt);
        return data;
    }

    @Test
    void codesAndEnumNumbersNeverChange() throws RemoteException {
        Parcel reply = Parcel.obtain();

        assertThat(diary().transact(WRITE, request(-1, -1), reply, 0)).isTrue();
        reply.readException();
        assertThat(reply.readInt()).isEqualTo(0xc6a326);
    }

    @Test
    void aStubNamesItsMethods() {
        assertThat(diary().getTransactionName(WRITE)).isEqualTo("write");
        assertThat(diary().getTransactionName(1)).isNull();
    }

    @Test
    void lengthsBeyondTheParcelAndSurplusBytesAreRefused() {
        for (Parcel data : List.of(
                request(Integer.MAX_VALUE), request(1, 1, Integer.MAX_VALUE), request(1, 1, -8), request(-1, -1, 5))) {
            assertThatThrownBy(() -> diary().transact(WRITE, data, Parcel.obtain(), 0))
                    .isInstanceOf(BadParcelableException.class);
        }
    }
}
