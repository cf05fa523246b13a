package periodica.preview.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import periodica.web.files.FileRoute;
import periodica.web.files.Query;
import periodica.web.files.Uploads;

@RestController
@Tag(name = "Service")
class PreviewController {
    private final PreviewService previews;

    PreviewController(PreviewService previews) {
        this.previews = previews;
    }

    /** Show the cells of a table, and identify what kind of data it appears to contain. */
    @FileRoute(parts = "file", descriptions = "A table in any of the supported formats. The file can be gzipped.")
    @PostMapping(
            path = "/api/v1/tables/preview",
            consumes = {
                FileRoute.MULTIPART,
                FileRoute.CSV,
                FileRoute.TSV,
                FileRoute.XLSX,
                FileRoute.EXCEL,
                FileRoute.ODS,
                FileRoute.HTML,
                FileRoute.TEXT,
                FileRoute.BYTES
            })
    PreviewAnswer previewTable(@Query PreviewOptions options, Uploads files) {
        return previews.answer(files, options);
    }
}
