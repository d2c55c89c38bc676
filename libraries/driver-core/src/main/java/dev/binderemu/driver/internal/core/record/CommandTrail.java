package dev.binderemu.driver.internal.core.record;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Return;
import java.util.ArrayList;
import java.util.List;

/** The commands of one call, packed into a {@code long} at a byte each. No call has more than eight. */
final class CommandTrail {
    private static final int PRESENT = 0x80;
    private static final int BY_CALLER = 0x40;
    private static final int RETURN = 0x20;
    private static final int ORDINAL = 0x1f;
    private static final Command[] COMMANDS = Command.values();
    private static final Return[] RETURNS = Return.values();

    private CommandTrail() {}

    static long add(long trail, boolean byCaller, Enum<?> commandOrReturn) {
        int kind = commandOrReturn instanceof Return ? RETURN : 0;
        return trail << Byte.SIZE | PRESENT | (byCaller ? BY_CALLER : 0) | kind | commandOrReturn.ordinal();
    }

    static List<CallView.Step> steps(long trail) {
        List<CallView.Step> steps = new ArrayList<>();
        for (long rest = trail; rest != 0; rest >>>= Byte.SIZE) {
            int ordinal = (int) rest & ORDINAL;
            String name = (rest & RETURN) != 0 ? RETURNS[ordinal].name() : COMMANDS[ordinal].name();
            steps.add(0, new CallView.Step((rest & BY_CALLER) != 0, name));
        }
        return steps;
    }
}
