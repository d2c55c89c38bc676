package dev.binderemu.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AidlCommandTest {
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void compilesWithAnIncludeFolderAndAVersion() throws IOException {
        write("lib/Item.aidl", "parcelable Item;");
        Path shop = write("src/IShop.aidl", "import Item; interface IShop { Item buy(); }");

        int status = run("aidl", "-o", folder + "/out", "-I" + folder + "/lib", "--version=2", shop.toString());

        assertThat(err.toString()).isEmpty();
        assertThat(status).isZero();
        assertThat(folder.resolve("out/IShop.java")).content().contains("Item buy()", "VERSION = 2");
    }

    @Test
    void reportsTheErrorsOfEveryFileAndWritesNothing() throws IOException {
        Path good = write("Good.aidl", "enum Good { A }");
        Path first = write("IA.aidl", "interface IA {\n  Missing f();\n}");
        Path second = write("IB.aidl", "interface IB { void f() }");

        int status = run("aidl", "-o", folder + "/out", good.toString(), first.toString(), second.toString());

        assertThat(err.toString()).hasLineCount(2).contains(first + ":2:3: error:", second + ":1:24: error:");
        assertThat(status).isOne();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void takesDeclarationsFromAPreprocessedFileInAndroidsSpelling() throws IOException {
        Path declarations = write("all.aidl", "parcelable b.Item;");
        Path shop = write("IShop.aidl", "interface IShop { Item buy(); }");

        assertThat(run("aidl", "-p" + declarations, "-o" + folder + "/out", shop.toString()))
                .isZero();
        assertThat(folder.resolve("out/IShop.java")).content().contains("import b.Item;");
    }

    private int run(String... args) {
        return Main.commandLine(args).setErr(new PrintWriter(err, true)).execute(args);
    }

    private Path write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
