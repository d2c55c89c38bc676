package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.tools.ExecFileLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@BinderTest
class ForkCoverageTest {
    @TempDir
    Path folder;

    private List<String> covered(BinderDevice machine, String options, String mode) throws Exception {
        String agent = ChildJvm.classPath().stream()
                .filter(entry -> entry.contains("org.jacoco.agent"))
                .findFirst()
                .orElseThrow();
        Path exec = folder.resolve("jacoco.exec");
        String output = ChildJvm.run(
                machine,
                ChildJvm.classPath(),
                "-javaagent:" + agent + "=destfile=" + exec + ",includes=*.CoverageFixtures$*" + options,
                CoverageFixtures.class.getName(),
                mode);
        assertThat(output).doesNotContain("Exception");
        ExecFileLoader loader = new ExecFileLoader();
        loader.load(exec.toFile());
        return loader.getExecutionDataStore().getContents().stream()
                .filter(ExecutionData::hasHits)
                .map(data -> data.getName().replaceFirst(".*\\$", ""))
                .toList();
    }

    @Test
    void aForkedProcessCountsHoweverItEndsAlsoIfTheAgentOverwritesItsFile(BinderDevice machine) throws Exception {
        assertThat(covered(
                        machine,
                        ",append=false,inclnolocationclasses=false,dumponexit=true,output=file,jmx=false",
                        "closed"))
                .containsExactlyInAnyOrder("Returns", "Crashes", "Running", "Killed", "Frozen", "Faulted", "OfAnApp");
    }

    @Test
    void itCountsIfItsDeviceIsStillOpenWhenTheJvmExits(BinderDevice machine) throws Exception {
        assertThat(covered(machine, "", "unclosed")).containsExactly("Running");
    }
}
