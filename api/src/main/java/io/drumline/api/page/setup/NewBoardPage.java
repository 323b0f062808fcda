package io.drumline.api.page.setup;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The form that makes a board from a name. */
@Path("/new")
@Produces(MediaType.TEXT_HTML)
@Blocking
public final class NewBoardPage {
    private final Template template;

    NewBoardPage(@Location("new.html") Template template) {
        this.template = template;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance show() {
        return template.instance();
    }
}
