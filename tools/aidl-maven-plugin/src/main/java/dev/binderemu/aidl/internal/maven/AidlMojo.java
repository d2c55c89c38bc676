package dev.binderemu.aidl.internal.maven;

import dev.binderemu.aidl.internal.AidlCompiler;
import dev.binderemu.aidl.internal.Compilation;
import dev.binderemu.aidl.internal.OutputFolder;
import dev.binderemu.aidl.internal.generate.Versioning;
import dev.binderemu.aidl.internal.source.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the two goals share. Maven sets the fields after it has made the object. */
@SuppressWarnings("NullAway.Init")
abstract class AidlMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    /** More folders in which to look for imports. Their files are not compiled. */
    @Parameter
    private List<File> includeDirectories = List.of();

    /** Files that declare more types, as Android's "aidl --preprocess" writes them. They are not compiled. */
    @Parameter
    private List<File> preprocessedFiles = List.of();

    /** Gives each interface the constant VERSION and the method getInterfaceVersion(). */
    @Parameter
    private @Nullable Integer interfaceVersion;

    /** Gives each interface the constant HASH and the method getInterfaceHash(). */
    @Parameter
    private @Nullable String interfaceHash;

    /** Compiles the files under {@code source}. They may import from there and from {@code alsoVisible}. */
    final void compile(File source, File output, List<File> alsoVisible)
            throws MojoExecutionException, MojoFailureException {
        claim(output);
        List<Path> includes = new ArrayList<>(List.of(source.toPath()));
        alsoVisible.forEach(folder -> includes.add(folder.toPath()));
        includeDirectories.forEach(folder -> includes.add(folder.toPath()));
        try {
            List<Path> files = OutputFolder.filesUnder(source.toPath(), ".aidl");
            List<Path> preprocessed =
                    preprocessedFiles.stream().map(File::toPath).toList();
            Compilation compilation = AidlCompiler.compile(files, includes, preprocessed, versioning());
            report(compilation);
            OutputFolder folder = new OutputFolder(output.toPath());
            folder.removeAllBut(compilation);
            getLog().info("%d AIDL files, %d Java files written".formatted(files.size(), folder.write(compilation)));
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException("Cannot compile " + source + " to " + output + ": " + e, e);
        }
    }

    /** Two executions with one folder would each remove the other's files as stale. */
    private void claim(File output) throws MojoFailureException {
        if (execution.getSource() == MojoExecution.Source.CLI) {
            return;
        }
        String key = AidlMojo.class.getName() + ":" + output;
        String claimant = execution.getGoal() + "@" + execution.getExecutionId();
        Object earlier = project.getContextValue(key);
        if (earlier != null && !earlier.equals(claimant)) {
            throw new MojoFailureException("The executions %s and %s both write to %s. Give each its own folder."
                    .formatted(earlier, claimant, output));
        }
        project.setContextValue(key, claimant);
    }

    private Versioning versioning() throws MojoFailureException {
        try {
            return new Versioning(interfaceVersion, interfaceHash);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    private void report(Compilation compilation) throws MojoFailureException {
        compilation.diagnostics().stream()
                .filter(diagnostic -> !diagnostic.isError())
                .forEach(warning -> getLog().warn(warning.toString()));
        if (!compilation.errors().isEmpty()) {
            throw new MojoFailureException(compilation.errors().stream()
                    .map(Diagnostic::toString)
                    .collect(Collectors.joining("\n", "The AIDL files have errors:\n", "\n")));
        }
    }
}
