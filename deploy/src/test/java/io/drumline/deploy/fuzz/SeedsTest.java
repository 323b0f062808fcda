package io.drumline.deploy.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeedsTest {
    /** From a refused seed Jazzer would learn little more than the refusal. */
    @ParameterizedTest
    @EnumSource(Parser.class)
    void theFirstSeedOfEachParserIsTakenIn(Parser parser) {
        byte[] seed = Seeds.of(parser).get(0).getBytes(StandardCharsets.UTF_8);

        assertThatCode(() -> parser.read(seed)).doesNotThrowAnyException();
    }
}
