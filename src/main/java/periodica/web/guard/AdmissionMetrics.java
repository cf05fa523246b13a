package periodica.web.guard;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.stereotype.Component;

/** Shows how near the service is to turning heavy requests away. */
@Component
class AdmissionMetrics implements MeterBinder {
    private final Admission admission;

    AdmissionMetrics(Admission admission) {
        this.admission = admission;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("periodica.admission.free.slots", admission::freeSlots).register(registry);
        Gauge.builder("periodica.admission.waiting", admission::waiting).register(registry);
        Gauge.builder("periodica.admission.claimed", admission::claimed)
                .baseUnit("bytes")
                .register(registry);
    }
}
