package io.drumline.deploy.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.deploy.harness.EmbeddedBacking;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Cookie;

@QuarkusTest
class SignInTest {
    @Test
    void aStrangerSeesOnlyTheFormAndAfterSigningInThePageThatWasAskedFor() {
        new Api("sign-in").imports("item,Dev\nSECRET-1,3\n");
        try (Browser browser = Browser.stranger()) {
            browser.open("/").sees("h1", "Sign in").isSound("sign-in");
            assertThat(browser.open("/boards/sign-in").driver().getPageSource()).doesNotContain("SECRET");

            browser.type("#token", "wrong").click("#sign-in button").sees("#token-error", "not known");
            browser.signIn().sees("main", "SECRET-1");

            Cookie cookie = browser.driver().manage().getCookieNamed("drumline-session");
            assertThat(cookie.isHttpOnly()).isTrue();
            assertThat(cookie.getSameSite()).isEqualTo("Lax");
            assertThat(cookie.getValue()).doesNotContain(EmbeddedBacking.ADMIN_TOKEN);

            browser.open("/boards/%3Cb%3Enone").sees("main", "There is no board \"<b>none\"");
            browser.open("/").click("#sign-out").sees("h1", "Sign in");
            browser.open("/boards/sign-in").sees("h1", "Sign in");
        }
    }
}
