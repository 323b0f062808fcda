package io.drumline.deploy.jira;

import io.drumline.deploy.trackers.TrackerSuite;
import io.quarkus.test.junit.QuarkusTest;

@QuarkusTest
class JiraTest extends TrackerSuite<JiraSite> {
    @Override
    protected JiraSite open() {
        return new JiraSite();
    }
}
