package periodica.web.contract;

import java.util.List;
import periodica.core.Internal;

/**
 * What a result was computed from. It contains no date or time, so the same request always gives the same provenance.
 *
 * @param version The version of the service.
 * @param inputs Each uploaded file, or else the request body.
 * @param options The options of the calculation, with every default filled in, and then any given options for reading
 *     the files. An option that has no default and was not given is left out.
 */
@Internal
public record Provenance(String version, List<ProvenanceInput> inputs, UsedOptions options) {
    /**
     * One input of a result.
     *
     * @param name The name of the uploaded file, or body for the request body.
     * @param sha256 The SHA-256 checksum of its bytes, in hexadecimal. Gzip is unpacked first.
     */
    public record ProvenanceInput(String name, String sha256) {}
}
