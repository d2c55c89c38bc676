package dev.binderemu.replay.internal.script;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A scenario that has been read whole, so no mistake of spelling can stop it half-way. */
public record Scenario(String name, List<Line> lines) {
    private static final int MAX_BYTES = 64 << 20;

    private static final Pattern BLANKS = Pattern.compile("\\h+");

    public static Scenario read(Path file) {
        String name = file.toString();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new ScenarioException(name, "a scenario has at most 64 MiB");
            }
            return parse(name, bytes);
        } catch (NoSuchFileException e) {
            throw new ScenarioException(name, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new ScenarioException(name, "you may not read this file");
        } catch (IOException e) {
            throw new ScenarioException(
                    name, Files.isDirectory(file) ? "this is a folder; name the files in it" : e.toString());
        }
    }

    /** Reads a file's bytes, whatever encoding, line ends and blanks its editor chose. */
    public static Scenario parse(String name, byte[] bytes) {
        List<String> texts =
                ScenarioDecoder.decode(name, bytes).lines().map(Scenario::tidy).toList();
        List<Line> lines = new ArrayList<>();
        for (int at = 0; at < texts.size(); at++) {
            String text = texts.get(at);
            if (!isAnswer(text)) {
                boolean isStep = !text.isEmpty() && !text.startsWith("#");
                Step step = isStep ? StepParser.parse(new LineContext(name, at + 1), text) : null;
                List<String> answer = texts.subList(at + 1, texts.size()).stream()
                        .takeWhile(Scenario::isAnswer)
                        .toList();
                lines.add(new Line(at + 1, text, step, answer));
            }
        }
        return new Scenario(name, List.copyOf(lines));
    }

    private static boolean isAnswer(String text) {
        return text.startsWith(" ");
    }

    /** Plain spaces stay as they were typed. Any other run of blanks becomes one space. */
    private static String tidy(String line) {
        return BLANKS.matcher(line)
                .replaceAll(run -> run.group().matches(" +") ? run.group() : " ")
                .stripTrailing();
    }
}
