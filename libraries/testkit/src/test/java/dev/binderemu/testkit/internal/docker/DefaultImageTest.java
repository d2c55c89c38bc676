package dev.binderemu.testkit.internal.docker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class DefaultImageTest {
    @Test
    void theImageHasTheVersionOfTheLibraries() throws XPathExpressionException {
        String version = XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "/*/*[local-name()='version']",
                        new InputSource(Path.of("../../pom.xml").toUri().toString()));

        assertThat(DefaultImage.name()).isEqualTo("binder-emulator:" + version);
    }
}
