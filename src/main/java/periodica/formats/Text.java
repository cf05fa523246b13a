package periodica.formats;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.Words;

/** An upload as text, in the encoding that it marks, that the user names, or that fits its bytes. */
public record Text(Upload upload, Charset charset, int skipped) {
    /** UTF-16 without a mark is told by the zero bytes among this many first ones. */
    private static final int SAMPLE_BYTES = 2000;

    /** From this byte on, both code pages hold letters. */
    private static final int FIRST_HIGH_LETTER = 0xC0;

    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    public static Text of(Upload upload, @Nullable String encoding) {
        Text text =
                marked(upload).orElseGet(() -> new Text(upload, encoding != null ? named(encoding) : guess(upload), 0));
        if (!decodes(upload, text.charset)) {
            throw upload.invalid(Fault.ofParameter(
                    "encoding",
                    "The file cannot be read as text in the encoding " + text.charset.name()
                            + ". Save it as UTF-8, or specify its encoding."));
        }
        return text;
    }

    public BufferedReader reader() {
        return new BufferedReader(new InputStreamReader(stream(), charset));
    }

    /** Returns the bytes after the byte order mark. */
    @Internal
    public InputStream stream() {
        return new ByteArrayInputStream(upload.bytes(), skipped, upload.bytes().length - skipped);
    }

    /** Returns the text of at most so many first bytes. */
    @Internal
    public String start(int bytes) {
        return new String(upload.bytes(), skipped, Math.min(bytes, upload.bytes().length - skipped), charset);
    }

    private static Optional<Text> marked(Upload upload) {
        return Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
                .map(Charset::forName)
                .map(charset -> new Text(upload, charset, "\uFEFF".getBytes(charset).length))
                .filter(text -> upload.bytes().length >= text.skipped
                        && Arrays.equals(
                                upload.bytes(), 0, text.skipped, "\uFEFF".getBytes(text.charset), 0, text.skipped))
                .findFirst();
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(Fault.ofParameter(
                    "encoding",
                    "The encoding " + Words.quote(encoding)
                            + " is not known. Use a name such as UTF-8 or windows-1251."));
        }
    }

    private static Charset guess(Upload upload) {
        byte[] bytes = upload.bytes();
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] > sample / 10) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        if (decodes(upload, StandardCharsets.UTF_8)) {
            return StandardCharsets.UTF_8;
        }
        // Cyrillic words are runs of high bytes, while an accented letter stands among plain ones.
        long balance = 0;
        for (int i = 1; i < bytes.length; i++) {
            boolean high = (bytes[i] & 0xFF) >= FIRST_HIGH_LETTER;
            boolean highBefore = (bytes[i - 1] & 0xFF) >= FIRST_HIGH_LETTER;
            if (high && highBefore) {
                balance++;
            } else if (high != highBefore && Character.isLetter(high ? bytes[i - 1] : bytes[i])) {
                balance--;
            }
        }
        return balance > 0 ? CYRILLIC : WESTERN;
    }

    private static boolean decodes(Upload upload, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(upload.bytes());
        CharBuffer scratch = CharBuffer.allocate(1 << 14);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(bytes, scratch.clear(), true);
        }
        return !result.isError();
    }
}
