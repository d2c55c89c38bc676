package dev.binderemu.cli.internal.shell;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.driver.internal.insight.decode.CallDecoder;
import dev.binderemu.driver.internal.insight.decode.CallDecoder.Answer;
import dev.binderemu.driver.internal.insight.decode.Payload;
import dev.binderemu.driver.internal.insight.decode.Signatures;
import dev.binderemu.driver.internal.insight.decode.Signatures.MethodSignature;
import dev.binderemu.driver.internal.insight.decode.Signatures.Part;
import dev.binderemu.driver.internal.insight.decode.WireType;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code service call} with a method's name and one word for each parameter that the request has. */
public final class NamedCall {
    private static final int MAX_RESULT_CHARS = 4 << 20;

    private final String descriptor;
    private final Signatures signatures;
    private final MethodSignature method;
    private final List<String> words;

    /** @throws BadValueException unless exactly one method has this name and takes this many values */
    public NamedCall(String descriptor, Signatures signatures, String name, List<String> words) {
        this.descriptor = descriptor;
        this.signatures = signatures;
        this.words = words;
        List<MethodSignature> named = signatures.methods().stream()
                .filter(each -> each.name().equals(name))
                .toList();
        if (named.isEmpty()) {
            throw new BadValueException(Wording.plain(descriptor + " has no method '" + name + "'. It has:")
                    + listed(signatures.methods()));
        }
        List<MethodSignature> fitting = named.stream()
                .filter(each -> given(each).size() == words.size())
                .toList();
        if (fitting.isEmpty()) {
            throw new BadValueException(
                    "'" + name + "' does not take " + Wording.count(words.size(), "value") + ":" + listed(named));
        }
        List<MethodSignature> chosen = fitting.size() == 1
                ? fitting
                : fitting.stream().filter(this::accepts).toList();
        if (chosen.size() != 1) {
            throw new BadValueException(
                    "These values do not single out one '" + name + "', so call it by its code:" + listed(fitting));
        }
        this.method = chosen.get(0);
    }

    private static String listed(Collection<MethodSignature> methods) {
        return methods.stream()
                .map(each -> "\n  " + Wording.plain(each.toString()) + ", code " + each.code())
                .sorted()
                .collect(Collectors.joining());
    }

    private static List<Part> given(MethodSignature method) {
        return method.parameters().stream()
                .filter(each -> each.isSent() || each.sendsLength())
                .toList();
    }

    /** Spring interfaces may have overloads. */
    private boolean accepts(MethodSignature candidate) {
        Parcel scratch = Parcel.obtain();
        try {
            writeArguments(candidate, scratch);
            return true;
        } catch (BadValueException e) {
            return false;
        } finally {
            scratch.recycle();
        }
    }

    private void writeArguments(MethodSignature chosen, Parcel data) {
        ValueEncoder encoder = new ValueEncoder(signatures, data);
        Iterator<String> rest = words.iterator();
        for (Part parameter : given(chosen)) {
            try {
                encoder.writeWord(parameter.sendsLength() ? WireType.parse("int") : parameter.type(), rest.next());
            } catch (BadValueException e) {
                throw new BadValueException(
                        Wording.plain("In '" + parameter.name() + "' of " + chosen + ": " + e.getMessage()));
            }
        }
    }

    /** Waits for the result, also that of a future. */
    public Answer sendTo(IBinder service) throws RemoteException, InterruptedException {
        BlockingQueue<Answer> later = new LinkedBlockingQueue<>();
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            data.writeInterfaceToken(descriptor);
            if (method.isFuture()) {
                data.writeStrongBinder(receiverFor(later));
                service.linkToDeath(() -> later.add(new Answer("the service died", true)), 0);
            }
            writeArguments(method, data);
            int flags = (method.isOneWay() ? IBinder.FLAG_ONEWAY : 0)
                    | (signatures.isSensitive() ? IBinder.FLAG_CLEAR_BUF : 0);
            if (!service.transact(method.code(), data, reply, flags)) {
                return new Answer(
                        "none. The service lacks the method, or threw what cannot cross. See 'binder why'.", true);
            }
            if (method.isOneWay()) {
                return new Answer("sent one-way", false);
            }
            return method.isFuture() && reply.dataSize() == 0 ? later.take() : decode(reply);
        } finally {
            data.recycle();
            reply.recycle();
        }
    }

    /** The first code brings what a reply would, and the second the reason why there is none. */
    private Binder receiverFor(BlockingQueue<Answer> later) {
        return new Binder() {
            @Override
            protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) {
                return later.add(
                        code == FIRST_CALL_TRANSACTION
                                ? decode(data)
                                : new Answer(Wording.plain(String.valueOf(data.readString())), true));
            }
        };
    }

    private Answer decode(Parcel reply) {
        byte[] bytes = new byte[reply.dataSize()];
        ParcelAccess.buffer(reply).bytes().get(0, bytes);
        return CallDecoder.answer(signatures, method, new Payload(bytes, bytes.length), MAX_RESULT_CHARS);
    }
}
