package dev.binderemu.aidl.internal.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compiles the AIDL files of the project's tests and adds the result to its test sources. */
@Mojo(name = "test-compile", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class TestCompileMojo extends AidlMojo {
    /** The folder whose AIDL files are compiled. */
    @Parameter(defaultValue = "${project.basedir}/src/test/aidl")
    private File testSourceDirectory;

    /** The folder that receives the Java files. */
    @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/aidl")
    private File testOutputDirectory;

    /** The project's main AIDL files, which those of the tests may import. */
    @Parameter(defaultValue = "${project.basedir}/src/main/aidl")
    private File sourceDirectory;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        compile(testSourceDirectory, testOutputDirectory, List.of(sourceDirectory));
        project.addTestCompileSourceRoot(testOutputDirectory.getPath());
    }
}
