package io.drumline.api.page.access;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Its script fills it through the API, so a new token is never part of a page that could be loaded again. */
@Path("/access")
@Produces(MediaType.TEXT_HTML)
@Blocking
public final class AccessPage {
    private final Template template;

    AccessPage(@Location("access.html") Template template) {
        this.template = template;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance show() {
        return template.instance();
    }
}
