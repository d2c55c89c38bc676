package dev.binderemu.system.grpc;

import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.MethodType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The two apps' gRPC methods. Their messages are plain bytes, so that the build needs no protoc. */
final class GrpcMethods {
    static final String OPEN = "test.Open";
    static final String SIGNED = "test.Signed";

    static final MethodDescriptor<byte[], byte[]> ECHO = unary(OPEN + "/Echo");
    static final MethodDescriptor<byte[], byte[]> HOST_PID = unary(OPEN + "/HostPid");
    static final MethodDescriptor<byte[], byte[]> COUNT = method(OPEN + "/Count", MethodType.SERVER_STREAMING);
    static final MethodDescriptor<byte[], byte[]> SHOUT = method(OPEN + "/Shout", MethodType.BIDI_STREAMING);
    static final MethodDescriptor<byte[], byte[]> SIGNED_ECHO = unary(SIGNED + "/Echo");

    private GrpcMethods() {}

    static MethodDescriptor<byte[], byte[]> unary(String name) {
        return method(name, MethodType.UNARY);
    }

    private static MethodDescriptor<byte[], byte[]> method(String name, MethodType type) {
        return MethodDescriptor.newBuilder(new BytesMarshaller(), new BytesMarshaller())
                .setFullMethodName(name)
                .setType(type)
                .build();
    }

    static byte[] bytes(Object value) {
        return value.toString().getBytes(StandardCharsets.UTF_8);
    }

    static String text(byte[] message) {
        return new String(message, StandardCharsets.UTF_8);
    }

    private static final class BytesMarshaller implements MethodDescriptor.Marshaller<byte[]> {
        @Override
        public InputStream stream(byte[] message) {
            return new ByteArrayInputStream(message);
        }

        @Override
        public byte[] parse(InputStream stream) {
            try {
                return stream.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
