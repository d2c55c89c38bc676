package dev.binderemu.aidl.internal.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Puts the classes of the project's AAR dependencies among its test classes, since Maven puts no AAR on a class path. */
@Mojo(
        name = "unpack-aars",
        defaultPhase = LifecyclePhase.PROCESS_TEST_RESOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class UnpackAarsMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Override
    public void execute() throws MojoExecutionException {
        Path classes = Path.of(project.getBuild().getTestOutputDirectory())
                .toAbsolutePath()
                .normalize();
        for (Artifact artifact : project.getArtifacts()) {
            try {
                if (artifact.getType().equals("aar")) {
                    unpack(artifact.getFile(), classes);
                }
            } catch (IOException e) {
                throw new MojoExecutionException("Cannot unpack " + artifact + ": " + e.getMessage(), e);
            }
        }
    }

    private static void unpack(File archive, Path folder) throws IOException {
        try (ZipFile aar = new ZipFile(archive)) {
            ZipEntry jar = aar.getEntry("classes.jar");
            if (jar == null) {
                return;
            }
            ZipInputStream classes = new ZipInputStream(aar.getInputStream(jar));
            for (ZipEntry entry = classes.getNextEntry(); entry != null; entry = classes.getNextEntry()) {
                Path file = folder.resolve(entry.getName()).normalize();
                if (!file.startsWith(folder)) {
                    throw new IOException("its entry " + entry.getName() + " leads out of " + folder);
                }
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    Files.copy(classes, file, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
