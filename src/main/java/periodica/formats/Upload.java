package periodica.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.CountedStream;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.InvalidInputException;

/**
 * A file in memory, unpacked if it came gzipped.
 *
 * @param name how messages refer to it; null if it is the request's body
 * @param sizeLimit the most that it may unpack to, in bytes
 */
public record Upload(@Nullable String name, byte[] bytes, long sizeLimit) {
    private static final int BYTES_PER_UNPACKED_BYTE = 4;

    public static Upload read(@Nullable String name, InputStream source, long sizeLimit) throws IOException {
        Upload raw = new Upload(name, CountedStream.limited(source, sizeLimit).readAllBytes(), sizeLimit);
        if (!raw.startsWith(0x1F, 0x8B)) {
            return raw;
        }
        try {
            // Measured first, so that a small file cannot unpack into a large allocation.
            long size = CountedStream.limited(new GZIPInputStream(raw.stream()), sizeLimit)
                    .transferTo(OutputStream.nullOutputStream());
            Budget.need(BYTES_PER_UNPACKED_BYTE * size);
            return new Upload(name, new GZIPInputStream(raw.stream()).readNBytes((int) size), sizeLimit);
        } catch (IOException e) {
            throw raw.invalid(Fault.ofFile("The gzipped file is damaged or incomplete."));
        }
    }

    public InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    public boolean startsWith(int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
    }

    /** Returns whether this is a workbook, old or new, or a PDF, none of which can be read as text. */
    @Internal
    public boolean isDocument() {
        return startsWith('P', 'K') || startsWith(0xD0, 0xCF) || startsWith('%', 'P', 'D', 'F') || isBareWorkbook();
    }

    /** Returns whether this starts with the first record of a workbook of Excel 2, 3 or 4, which had no container. */
    @Internal
    public boolean isBareWorkbook() {
        return startsWith(9, 0, 4, 0) || startsWith(9, 2, 6, 0) || startsWith(9, 4, 6, 0);
    }

    /** Adds the file's name to a fault in it. */
    public Fault locate(Fault fault) {
        return name == null ? fault : fault.inFile(name);
    }

    public InvalidInputException invalid(Fault fault) {
        return new InvalidInputException(locate(fault));
    }
}
