package periodica.markov.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import periodica.formats.table.TableOptions;
import periodica.web.files.FileRoute;
import periodica.web.files.Query;
import periodica.web.files.Uploads;

@RestController
@Tag(name = "State graphs")
class ImportController {
    private final ImportService imports;

    ImportController(ImportService imports) {
        this.imports = imports;
    }

    /** Convert a PRISM model or export, a table of transitions or a rate matrix into a state graph model. */
    @FileRoute(
            parts = {"transitions", "labels"},
            descriptions = {
                "A ctmc model in the PRISM language, a PRISM .tra file, or a table that lists"
                        + " the transitions (from, to, rate) or contains a rate matrix. The file can be gzipped.",
                "A PRISM .lab file. The file can be gzipped."
            },
            takesSource = true)
    @PostMapping(
            path = "/api/v1/markov/import",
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
    Model importGraph(@Query(perFile = true) TableOptions options, @Query PrismOptions prism, Uploads files) {
        return imports.answer(files, options, prism);
    }
}
