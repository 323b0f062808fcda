package io.drumline.sequencer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.board.Board;
import io.drumline.sequencer.planning.Planning;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;

/** Holds what the manual's example project relies on, without a second Maven run. */
class LibraryTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("drumline.checkout"));
    private static final Path EXAMPLE = CHECKOUT.resolve("docs/examples/library");

    @Test
    void theExamplePlansWithNothingButTheTwoModules() throws Exception {
        Process example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        homeOf(Board.class) + File.pathSeparator + homeOf(Planning.class),
                        EXAMPLE.resolve("src/main/java/example/PlanABoard.java").toString())
                .redirectErrorStream(true)
                .start();

        // By Johnson's rule. Dev ends them at 4, 13 and 19; QA at 9, 19 and 21, in days of 8 hours from 09:00.
        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8).lines())
                .endsWith(
                        "search ends at 2027-01-05T10:00:00Z",
                        "login ends at 2027-01-06T12:00:00Z",
                        "export ends at 2027-01-06T14:00:00Z",
                        "All work ends after 21.0 working hours.");
    }

    @Test
    void theExampleNamesThisVersionAndInheritsNoFramework() throws Exception {
        assertThat(texts(EXAMPLE, "/project/dependencies/dependency/version"))
                .isEqualTo(texts(CHECKOUT, "/project/version"));

        String inherited = "/project/dependencies/dependency[not(optional='true' or scope='test')]/artifactId";
        assertThat(texts(CHECKOUT, inherited)).containsExactly("jspecify");
        assertThat(texts(CHECKOUT.resolve("domain"), inherited)).isEmpty();
        assertThat(texts(CHECKOUT.resolve("sequencer"), inherited))
                .as("What only the service needs must be optional")
                .containsExactly("drumline-domain");
    }

    private static Path homeOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static List<String> texts(Path project, String path) throws Exception {
        var pom = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(project.resolve("pom.xml").toFile());
        List<String> texts = new ArrayList<>();
        XPathFactory.newInstance()
                .newXPath()
                .evaluateExpression(path, pom, XPathNodes.class)
                .forEach(node -> texts.add(node.getTextContent()));
        return texts;
    }
}
