package io.drumline.deploy.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessViewTest {
    @Test
    void anAdminGivesALeadOneBoardAndTakesItBack() {
        new Api("access-view").imports("item,Dev,QA\nA,2,6\nB,4,5\n");
        new Api("access-other").imports("item,Dev\nA,2\n");
        try (Browser admin = Browser.signedIn();
                Browser lead = Browser.stranger()) {
            admin.open("/access")
                    .type("#token-name", "<i>Web</i> lead")
                    .click("[name=role][value=lead]")
                    .click("[name=reach][value=some]")
                    .click("#token-boards [value=access-view]")
                    .click("#token-form .primary")
                    .sees("#made-token", "drl_");
            String token = admin.find("#made-token").getText();
            admin.click("#made [data-close]").sees("#tokens", "<i>Web</i> lead", "for access-view");
            assertThat(admin.driver().getPageSource()).doesNotContain(token);
            admin.isSound("access");

            lead.open("/").signIn(token).sees("main", "access-view");
            assertThat(lead.find("main").getText()).doesNotContain("access-other");
            lead.open("/boards/access-view/set-up")
                    .sees("main", "Only an admin")
                    .isSound("set-up-as-lead");
            assertThat(lead.texts("#webhooks, a[href='/access']")).isEmpty();

            admin.click("#tokens button").click("#revoke-form .danger").sees("#entries", "revoked token");
            assertThat(admin.find("#tokens").getText()).doesNotContain("<i>Web</i> lead");
            assertThat(lead.open("/").find("#sign-in").isDisplayed()).isTrue();
        }
    }
}
