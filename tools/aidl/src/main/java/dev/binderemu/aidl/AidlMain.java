package dev.binderemu.aidl;

import dev.binderemu.aidl.internal.AidlCompiler;
import dev.binderemu.aidl.internal.Compilation;
import dev.binderemu.aidl.internal.OutputFolder;
import dev.binderemu.aidl.internal.generate.Versioning;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The compiler as a program for build tools such as Gradle, which know folders and not the files in them. */
public final class AidlMain {
    private static final String USAGE = "Usage: AidlMain -o DIR [-I DIR]... [-p FILE]... SOURCE_DIR...";

    private final List<Path> sources = new ArrayList<>();
    private final List<Path> includes = new ArrayList<>();
    private final List<Path> preprocessed = new ArrayList<>();
    private final List<Path> outputs = new ArrayList<>();

    private AidlMain() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.err));
    }

    /** Returns the exit status. */
    static int run(List<String> words, PrintStream errors) {
        AidlMain command = new AidlMain();
        try {
            command.parse(words.iterator());
            return command.compile(errors);
        } catch (IllegalArgumentException e) {
            errors.println(e.getMessage() + "\n" + USAGE);
            return 2;
        } catch (IOException e) {
            errors.println("Cannot read the sources or write the output: " + e);
            return 1;
        }
    }

    private void parse(Iterator<String> words) {
        while (words.hasNext()) {
            String word = words.next();
            switch (word) {
                case "-o" -> outputs.add(valueOf(word, words));
                case "-I" -> includes.add(valueOf(word, words));
                case "-p" -> preprocessed.add(valueOf(word, words));
                default -> {
                    require(!word.startsWith("-"), "There is no option " + word + ".");
                    require(Files.isDirectory(Path.of(word)), "'" + word + "' is not a folder.");
                    sources.add(Path.of(word));
                }
            }
        }
        require(outputs.size() == 1, "Name one output folder with -o.");
        require(!sources.isEmpty(), "Name a folder of .aidl files.");
    }

    private static Path valueOf(String option, Iterator<String> words) {
        require(words.hasNext(), option + " needs a value.");
        return Path.of(words.next());
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private int compile(PrintStream errors) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : sources) {
            files.addAll(OutputFolder.filesUnder(folder, ".aidl"));
        }
        Compilation compilation = AidlCompiler.compile(files, includes, preprocessed, Versioning.NONE);
        compilation.diagnostics().forEach(errors::println);
        if (!compilation.errors().isEmpty()) {
            return 1;
        }
        OutputFolder output = new OutputFolder(outputs.get(0));
        output.write(compilation);
        output.removeAllBut(compilation);
        return 0;
    }
}
