package periodica.preview.api;

import java.util.Objects;
import org.springframework.stereotype.Service;
import periodica.formats.preview.TablePreview;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;
import periodica.web.files.Uploads;

@Service
class PreviewService {
    PreviewAnswer answer(Uploads files, PreviewOptions options) {
        TableFile file = files.table("file", new TableOptions(options.sheet(), null, options.encoding()));
        TablePreview preview = new TablePreview(
                file,
                options.delimiter(),
                Objects.requireNonNullElse(options.from(), 1),
                Objects.requireNonNullElse(options.rows(), PreviewOptions.ROWS_SHOWN));
        return new PreviewAnswer(
                TablePreview.kindsIn(file),
                TablePreview.otherTablesIn(file),
                TablePreview.sheetsIn(file),
                preview.sheetName(),
                preview.delimiter(),
                preview.rowCount(),
                preview.rows(),
                preview.values());
    }
}
