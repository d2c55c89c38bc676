package dev.binderemu.testkit.internal.coverage;

import dev.binderemu.runtime.internal.app.CoverageFile;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.BitSet;

/** Adds what another JVM has measured to this JVM's JaCoCo agent, which then writes it wherever it was told to. */
final class JacocoData {
    private static final int HEADER = 0x01;
    private static final int SESSION = 0x10;
    private static final int CLASS = 0x11;

    private JacocoData() {}

    /** @param exec in JaCoCo's file format */
    static void add(byte[] exec) throws IOException, ReflectiveOperationException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(exec));
        for (int block = in.read(); block >= 0; block = in.read()) {
            switch (block) {
                case HEADER -> in.skipNBytes(2 * Character.BYTES);
                case SESSION -> in.skipNBytes(in.readUnsignedShort() + 2L * Long.BYTES);
                case CLASS -> addClass(in);
                default -> throw new IOException("JaCoCo's data has a block of the unknown type " + block);
            }
        }
    }

    private static void addClass(DataInputStream in) throws IOException, ReflectiveOperationException {
        long id = in.readLong();
        String name = in.readUTF();
        int count = readVarInt(in);
        boolean[] probes = probesOf(id, name, count);
        BitSet.valueOf(in.readNBytes((count + Byte.SIZE - 1) / Byte.SIZE)).stream()
                .forEach(hit -> probes[hit] = true);
    }

    private static int readVarInt(DataInputStream in) throws IOException {
        int low = in.readUnsignedByte();
        return low < 0x80 ? low : (low & 0x7f) | readVarInt(in) << 7;
    }

    /** The agent's classes are in a package whose name changes with each version. */
    private static boolean[] probesOf(long id, String name, int count) throws ReflectiveOperationException {
        Object agent = CoverageFile.agent();
        Object store = agent.getClass().getMethod("getData").invoke(agent);
        Object data = store.getClass()
                .getMethod("getExecutionData", Long.class, String.class, int.class)
                .invoke(store, id, name, count);
        return (boolean[]) data.getClass().getMethod("getProbes").invoke(data);
    }

    /** Has the agent write its data now. */
    static void dump() throws ReflectiveOperationException {
        Object agent = CoverageFile.agent();
        agent.getClass().getMethod("dump", boolean.class).invoke(agent, false);
    }
}
