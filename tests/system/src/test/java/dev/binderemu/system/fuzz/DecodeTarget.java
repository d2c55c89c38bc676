package dev.binderemu.system.fuzz;

import android.content.Intent;
import android.net.Uri;
import android.os.Message;
import android.os.Parcel;
import dev.binderemu.driver.internal.insight.decode.CallDecoder;
import dev.binderemu.driver.internal.insight.decode.DecodedCall;
import dev.binderemu.driver.internal.insight.decode.Payload;
import dev.binderemu.driver.internal.insight.decode.Signatures;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The input is signatures, a zero, and the bytes of both a request and its reply. An app controls all of them.
 * Decoding throws nothing, and its text is bounded and safe to print.
 */
final class DecodeTarget implements Target {
    private static final int MAX_CHARS = 200_000;
    private static final String LAYOUTS = """
            parcelable P a:int b:nullable/P c:E
            union U a:String:0 b:list/U:1
            sealed S null:void:0 P:nullable/P:1
            enum E A:int:0 B:int:1
            struct Wide a:Wide b:Wide
            alias Loop _:Loop
            """;

    private final byte[] token = token();

    private static byte[] token() {
        Parcel parcel = Parcel.obtain();
        parcel.writeInterfaceToken("I");
        return parcel.marshall();
    }

    @Override
    public List<byte[]> seeds() {
        Parcel parcel = Parcel.obtain();
        parcel.writeNoException();
        parcel.writeValue(new Intent("go", Uri.parse("a://b"))
                .putExtra("message", Message.obtain())
                .putExtra("bytes", new byte[5])
                .putExtra("list", new ArrayList<>(List.of("x", 1.5))));
        byte[] data = parcel.marshall();
        List<byte[]> seeds = new ArrayList<>();
        for (String type : List.of(
                "value",
                "P",
                "U",
                "S",
                "Wide",
                "Loop",
                "Raw",
                "list/void",
                "map/text/binder",
                "holder",
                "bigdecimal",
                "zoned")) {
            String text = "method 1 m %1$s a:int b:%1$s c:pfd:inout\n%2$s\0".formatted(type, LAYOUTS);
            seeds.add(join(text.getBytes(StandardCharsets.UTF_8), data));
        }
        return seeds;
    }

    @Override
    public void feed(byte[] input) {
        int split = 0;
        while (split < input.length && input[split] != 0) {
            split++;
        }
        Signatures signatures = Signatures.parse("interface I\n" + new String(input, 0, split, StandardCharsets.UTF_8));
        byte[] reply = Arrays.copyOfRange(input, Math.min(split + 1, input.length), input.length);
        byte[] request = join(token, reply);
        for (long unkept : new long[] {0, 1 << 20, Long.MIN_VALUE}) {
            DecodedCall call = CallDecoder.decode(
                    signatures,
                    1,
                    new Payload(request, request.length + unkept),
                    new Payload(reply, reply.length + unkept));
            String text = call == null ? "" : call.summary();
            if (text.length() > MAX_CHARS || !Wording.plain(text).equals(text)) {
                throw new AssertionError("Not fit to print: " + Wording.plain(text));
            }
        }
    }

    private static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
