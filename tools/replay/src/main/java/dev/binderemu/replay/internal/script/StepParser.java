package dev.binderemu.replay.internal.script;

import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.TransactionData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the step on one line. */
final class StepParser {
    private static final int MIN_TID = 1000;
    private static final int MAX_TID = 31_999;
    private static final int DEFAULT_READ = 256;
    private static final int MAX_READ = 4096;
    private static final String STEPS =
            "use open, mmap, flush, kill, peek, poll, interrupt, nice, read, a BC_ command or a BINDER_ ioctl";

    private final LineContext place;

    private StepParser(LineContext place) {
        this.place = place;
    }

    static Step parse(LineContext place, String text) {
        return new StepParser(place).step(text);
    }

    private Step step(String text) {
        List<String> words = words(text);
        String first = words.get(0);
        if (text.contains(" #")) {
            throw place.mistake("a comment needs a line of its own");
        }
        if (first.equals("debugfs")) {
            place.expect(first, rest(words), 1, 1);
            return new Step.Debugfs(words.get(1));
        }
        if (!first.matches("[1-9]\\d*")) {
            throw place.mistake("a step starts with a thread id or with debugfs, not with " + LineContext.quote(first));
        }
        int tid = place.number(first, "a thread id", MIN_TID, MAX_TID);
        if (words.size() == 1) {
            throw place.mistake("thread " + tid + " is given nothing to do; " + STEPS);
        }
        return step(tid, words.get(1), rest(rest(words)), text.substring(first.length()));
    }

    private Step step(int tid, String verb, List<String> arguments, String afterTid) {
        if (verb.equals("kill")) {
            if (tid != Step.pidOf(tid)) {
                throw place.mistake("kill takes a process, such as " + Step.pidOf(tid) + ", and not a thread");
            }
            return bare(verb, arguments, new Step.Kill(tid));
        }
        if (verb.equals("interrupt")) {
            return bare(verb, arguments, new Step.Interrupt(tid));
        }
        boolean exchanges = verb.startsWith("BC_") || verb.equals("read") || verb.startsWith("read;");
        return new Step.Call(tid, exchanges ? exchange(afterTid) : action(verb, arguments));
    }

    private Step.Action action(String verb, List<String> arguments) {
        return switch (verb) {
            case "open" -> open(arguments);
            case "mmap" -> mmap(arguments);
            case "flush" -> bare(verb, arguments, new Step.Flush());
            case "poll" -> bare(verb, arguments, new Step.Poll());
            case "peek" -> {
                place.expect(verb, arguments, 2, 2);
                yield new Step.Peek(place.number(arguments.get(0)), place.number(arguments.get(1)));
            }
            case "nice" -> {
                place.expect(verb, arguments, 0, 1);
                yield new Step.Nice(arguments.isEmpty() ? null : Integer.valueOf((int) place.number(arguments.get(0))));
            }
            default -> control(verb, arguments);
        };
    }

    private <T> T bare(String verb, List<String> arguments, T step) {
        place.expect(verb, arguments, 0, 0);
        return step;
    }

    private Step.Open open(List<String> options) {
        int uid = 0;
        for (String option : options) {
            if (option.startsWith("uid=")) {
                uid = place.number(option.substring("uid=".length()), "a uid", 0, Integer.MAX_VALUE);
            } else if (!option.equals("nonblock")) {
                throw place.unknown("option", option, "open takes uid=N and nonblock");
            }
        }
        return new Step.Open(uid, options.contains("nonblock"));
    }

    private Step.Mmap mmap(List<String> arguments) {
        place.expect("mmap", arguments, 1, 2);
        boolean writable = arguments.size() == 2;
        if (writable && !arguments.get(1).equals("writable")) {
            throw place.unknown("option", arguments.get(1), "mmap takes a size, and then only writable");
        }
        return new Step.Mmap(place.number(arguments.get(0)), writable);
    }

    private Step.Control control(String name, List<String> arguments) {
        if (!name.startsWith("BINDER_")) {
            throw place.unknown("step", name, STEPS);
        }
        Ioctl request = name.equals("BINDER_UNKNOWN") ? null : named(Ioctl.values(), "ioctl", name);
        if (request == Ioctl.BINDER_WRITE_READ) {
            throw place.mistake("write a BINDER_WRITE_READ as its parts, such as: BC_ENTER_LOOPER ; read");
        }
        boolean hasThree = request == Ioctl.BINDER_FREEZE || request == Ioctl.BINDER_SET_CONTEXT_MGR_EXT;
        // The rest of the struct may be written out, but it is the driver's to fill.
        int words = request == null ? 1 : request.size() / Integer.BYTES;
        return new Step.Control(request, place.fields(name, arguments, words).subList(0, hasThree ? 3 : 1));
    }

    private Step.Exchange exchange(String text) {
        List<WriteCommand> commands = new ArrayList<>();
        int readSize = 0;
        for (String part : text.split(";")) {
            List<String> words = words(part);
            if (words.get(0).equals("read")) {
                place.expect("read", rest(words), 0, 1);
                readSize = words.size() == 1 ? DEFAULT_READ : place.number(words.get(1), "a read's size", 0, MAX_READ);
            } else if (!part.isBlank()) {
                commands.add(command(words.get(0), rest(words)));
            }
        }
        return new Step.Exchange(List.copyOf(commands), readSize);
    }

    private WriteCommand command(String name, List<String> arguments) {
        Command command = name.equals("BC_UNKNOWN") ? null : named(Command.values(), "command", name);
        if (command != null && command.size() >= TransactionData.BYTES) {
            return new TransactionParser(place).parse(command, arguments);
        }
        if (arguments.stream().anyMatch(word -> word.equals("read") || word.startsWith("BC_"))) {
            throw place.mistake("a ';' is missing after " + name);
        }
        int size = command == null ? 0 : command.size();
        int count = command == Command.BC_ATTEMPT_ACQUIRE ? 2 : (size + Long.BYTES - 1) / Long.BYTES;
        List<Long> fields = place.fields(name, arguments, count);
        return new WriteCommand.Plain(
                command, fields.isEmpty() ? 0 : fields.get(0), fields.size() < 2 ? 0 : fields.get(1));
    }

    private <T extends Enum<T>> T named(T[] constants, String kind, String name) {
        return Arrays.stream(constants)
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElseThrow(() -> place.unknown(kind, name, "docs/reference/scenarios.md lists them"));
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split(" +"));
    }

    private static List<String> rest(List<String> words) {
        return words.subList(1, words.size());
    }
}
