package io.drumline.ingest.route;

import io.drumline.domain.board.BoardKey;
import io.drumline.ingest.intake.FilePreview;
import io.drumline.ingest.intake.Previews;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The route that shows how a file would be read. */
@Path("/api/v1/boards/{board}/imports/preview")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Events")
public final class PreviewRoute {
    private final Previews previews;

    PreviewRoute(Previews previews) {
        this.previews = previews;
    }

    @POST
    @Operation(
            summary = "See how a file would be read",
            description = "Takes the body and the query parameters of an import, and stores nothing.")
    @APIResponse(responseCode = "200", description = "What the file holds, and what replace=true would remove")
    @APIResponse(responseCode = "400", description = "The file or a flag is wrong")
    @APIResponse(responseCode = "422", description = "It is past a limit, and nothing was changed")
    @APIResponse(responseCode = "429", description = "Too many large bodies at once; send it again after Retry-After")
    public FilePreview previewImport(
            @PathParam("board") String board,
            @Context UriInfo uri,
            @Context HttpHeaders headers,
            @RequestBody(
                            content =
                                    @Content(
                                            mediaType = MediaType.WILDCARD,
                                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
                    InputStream body) {
        BoardKey key = new BoardKey(board);
        Upload upload = Upload.of(uri, headers, body);
        return previews.of(key, Upload.NAME, upload.file(), upload.options(), upload.replace());
    }
}
