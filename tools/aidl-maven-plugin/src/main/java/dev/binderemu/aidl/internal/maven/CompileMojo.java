package dev.binderemu.aidl.internal.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compiles the project's AIDL files and adds the result to its sources. */
@Mojo(name = "compile", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class CompileMojo extends AidlMojo {
    /** The folder whose AIDL files are compiled. */
    @Parameter(defaultValue = "${project.basedir}/src/main/aidl")
    private File sourceDirectory;

    /** The folder that receives the Java files. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/aidl")
    private File outputDirectory;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        compile(sourceDirectory, outputDirectory, List.of());
        project.addCompileSourceRoot(outputDirectory.getPath());
    }
}
