package dev.binderemu.cli.internal.command;

import dev.binderemu.aidl.internal.AidlCompiler;
import dev.binderemu.aidl.internal.Compilation;
import dev.binderemu.aidl.internal.OutputFolder;
import dev.binderemu.aidl.internal.generate.Versioning;
import dev.binderemu.cli.internal.CommandFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "aidl", description = "Compiles AIDL to Java.")
final class AidlCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            required = true,
            description = "The folder that receives the Java files.")
    Path output = Path.of("");

    @Option(
            names = {"-I", "--include"},
            paramLabel = "DIR",
            description = "A folder in which to look for imports, beside the source folder of each file.")
    List<Path> includes = new ArrayList<>();

    @Option(
            names = {"-p", "--preprocessed"},
            paramLabel = "FILE",
            description = "A file that declares more types, as Android's 'aidl --preprocess' writes it.")
    List<Path> preprocessed = new ArrayList<>();

    @Option(names = "--version", paramLabel = "N", description = "Gives each interface getInterfaceVersion().")
    @Nullable
    Integer version;

    @Option(names = "--hash", paramLabel = "TEXT", description = "Gives each interface getInterfaceHash().")
    @Nullable
    String hash;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .aidl files to compile.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        Compilation compilation = AidlCompiler.compile(files, includes, preprocessed, versioning());
        compilation.diagnostics().forEach(spec.commandLine().getErr()::println);
        if (!compilation.errors().isEmpty()) {
            return 1;
        }
        try {
            new OutputFolder(output).write(compilation);
        } catch (IOException e) {
            throw new CommandFailure(
                    "Cannot write to " + output + ": " + e.getMessage() + ". Give -o a writable folder.");
        }
        return 0;
    }

    private Versioning versioning() {
        try {
            return new Versioning(version, hash);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage());
        }
    }
}
