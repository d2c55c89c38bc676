package dev.binderemu.aidl.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.ClassWorld;
import org.codehaus.plexus.component.configurator.BasicComponentConfigurator;
import org.codehaus.plexus.component.configurator.expression.DefaultExpressionEvaluator;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the goals as Maven does: from the plugin's descriptor, with its defaults and a pom's configuration. */
class GoalsTest {
    private static final String MAIN = "target/generated-sources/aidl";
    private static final String TEST = "target/generated-test-sources/aidl";

    private final MavenProject project = new MavenProject();

    @TempDir
    Path folder;

    @Test
    void compileWritesJavaAndAddsItToTheSources() throws Exception {
        write("src/main/aidl/a/I.aidl", "package a; interface I { void f(in Intent i); }");

        run("compile", "default", "<interfaceVersion>4</interfaceVersion><interfaceHash>beef</interfaceHash>");

        assertThat(folder.resolve(MAIN + "/a/I.java")).content().contains("f(Intent i)", "VERSION = 4", "\"beef\"");
        assertThat(project.getCompileSourceRoots())
                .containsExactly(folder.resolve(MAIN).toString());
    }

    @Test
    void testCompileSeesTheMainFilesWithoutCompilingThem() throws Exception {
        write("src/main/aidl/a/I.aidl", "package a; interface I { }");
        write("src/test/aidl/a/J.aidl", "package a; import a.I; interface J { I f(); }");

        run("test-compile", "default", "");

        assertThat(folder.resolve(TEST + "/a").toFile().list()).containsExactly("J.java");
        assertThat(project.getTestCompileSourceRoots())
                .containsExactly(folder.resolve(TEST).toString());
    }

    @Test
    void importsComeFromIncludeFoldersAndPreprocessedFiles() throws Exception {
        write("lib/b/P.aidl", "package b; parcelable P;");
        write("more.aidl", "interface c.IOther;");
        write("src/main/aidl/a/I.aidl", "package a; import b.P; import c.IOther; interface I { P f(IOther o); }");

        run("compile", "default", """
                <includeDirectories><folder>lib</folder></includeDirectories>
                <preprocessedFiles><file>more.aidl</file></preprocessedFiles>""");

        assertThat(folder.resolve(MAIN + "/a/I.java")).content().contains("import b.P;", "import c.IOther;");
    }

    @Test
    void theOutputOfADeletedFileGoesButAnErrorLosesNothing() throws Exception {
        Path source = write("src/main/aidl/I.aidl", "interface I { }");
        run("compile", "default", "");

        write("src/main/aidl/I.aidl", "interface I { Missing f(); }");
        assertThatThrownBy(() -> run("compile", "default", ""))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining(source + ":1:15: error: unknown type 'Missing'");
        assertThat(folder.resolve(MAIN + "/I.java")).exists();

        Files.delete(source);
        run("compile", "default", "");
        assertThat(folder.resolve(MAIN + "/I.java")).doesNotExist();
    }

    @Test
    void twoExecutionsCannotShareAFolder() throws Exception {
        run("compile", "first", "");

        assertThatThrownBy(() -> run("compile", "second", ""))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("compile@first and compile@second both write to");
    }

    @Test
    void aBadVersionOrAMissingPreprocessedFileFailsTheBuild() {
        assertThatThrownBy(() -> run("compile", "default", "<interfaceVersion>0</interfaceVersion>"))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("1 or more");
        assertThatThrownBy(() -> run("compile", "default", "<preprocessedFiles><f>no.aidl</f></preprocessedFiles>"))
                .hasMessageContaining("no.aidl: error: cannot read the file: it does not exist");
    }

    private void run(String goal, String executionId, String configuration) throws Exception {
        MojoDescriptor descriptor = new PluginDescriptorBuilder()
                .build(new StringReader(Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"))))
                .getMojo(goal);
        Xpp3Dom settings =
                Xpp3DomBuilder.build(new StringReader("<configuration>" + configuration + "</configuration>"));
        for (PlexusConfiguration parameter : descriptor.getMojoConfiguration().getChildren()) {
            Xpp3Dom byDefault = new Xpp3Dom(parameter.getName());
            byDefault.setValue(parameter.getAttribute("default-value"));
            settings.addChild(byDefault);
        }
        AidlMojo mojo = (AidlMojo)
                Class.forName(descriptor.getImplementation()).getConstructor().newInstance();
        new BasicComponentConfigurator()
                .configureComponent(
                        mojo,
                        new XmlPlexusConfiguration(settings),
                        new ProjectExpressions(new MojoExecution(descriptor, executionId)),
                        new ClassWorld("plugin", getClass().getClassLoader()).getRealm("plugin"));
        mojo.execute();
    }

    private Path write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private final class ProjectExpressions extends DefaultExpressionEvaluator {
        private final MojoExecution execution;

        ProjectExpressions(MojoExecution execution) {
            this.execution = execution;
        }

        @Override
        public Object evaluate(String expression) {
            return switch (expression) {
                case "${project}" -> project;
                case "${mojoExecution}" -> execution;
                default ->
                    expression.replace("${project.basedir}/", "").replace("${project.build.directory}", "target");
            };
        }

        @Override
        public File alignToBaseDirectory(File file) {
            return folder.resolve(file.toPath()).toFile();
        }
    }
}
