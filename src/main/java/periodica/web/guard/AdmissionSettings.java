package periodica.web.guard;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * How heavy requests share the machine.
 *
 * @param slots heavy requests that compute at once; 0 means one for each core
 * @param queue heavy requests that may wait for a slot
 * @param waitSeconds how long one may wait in all, for a slot and for memory
 * @param heapShare the part of the heap that heavy requests may claim together
 */
@Validated
@ConfigurationProperties(prefix = "periodica.admission", ignoreUnknownFields = false)
public record AdmissionSettings(
        @DefaultValue("0") @PositiveOrZero int slots,
        @DefaultValue("100") @PositiveOrZero int queue,
        @DefaultValue("15") @PositiveOrZero int waitSeconds,
        @DefaultValue("0.7") @Positive @DecimalMax("0.9") double heapShare) {}
