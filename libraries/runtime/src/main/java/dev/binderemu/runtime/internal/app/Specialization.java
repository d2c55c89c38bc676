package dev.binderemu.runtime.internal.app;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.runtime.ProcessState;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What turns a waiting JVM into one app. It travels on the JVM's standard input, which no other process can see.
 *
 * @param context the context that the app opens first, or empty for the usual one
 * @param strict the app's own setting, if it has one
 */
public record Specialization(
        String credential,
        String name,
        String context,
        String classPath,
        String mainClass,
        List<String> arguments,
        @Nullable Boolean strict) {

    ProcessState.Builder processOn(DeviceHome device) {
        ProcessState.Builder builder = ProcessState.builder()
                .fromEnvironment()
                .home(device.path())
                .credential(credential)
                .name(name);
        if (strict != null) {
            builder.strict(strict);
        }
        return context.isEmpty() ? builder : builder.defaultContext(context);
    }

    public void writeTo(OutputStream channel) throws IOException {
        DataOutputStream out = new DataOutputStream(channel);
        write(out, List.of(credential, name, context, classPath, mainClass, Objects.toString(strict, "")));
        write(out, arguments);
        out.flush();
    }

    static Specialization readFrom(InputStream channel) throws IOException {
        DataInputStream in = new DataInputStream(channel);
        List<String> head = read(in);
        Boolean strict = head.get(5).isEmpty() ? null : Boolean.valueOf(head.get(5));
        return new Specialization(head.get(0), head.get(1), head.get(2), head.get(3), head.get(4), read(in), strict);
    }

    private static void write(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static List<String> read(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            texts.add(new String(bytes, StandardCharsets.UTF_8));
        }
        return texts;
    }

    @Override
    public String toString() {
        return "the specialization of " + name;
    }
}
