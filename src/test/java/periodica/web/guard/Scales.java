package periodica.web.guard;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** On request, weighs an answer between its building and its writing, and tells that and the memory claimed in headers. */
@ControllerAdvice
class Scales implements ResponseBodyAdvice<Object> {
    static final String WEIGHT = "X-Weight";
    static final String CLAIMED = "X-Claimed";

    private static final int OBJECT = 16;
    private static final int REFERENCE = 4;
    private static final int MAP_ENTRY = 48;

    private final Admission admission;

    Scales(Admission admission) {
        this.admission = admission;
    }

    @Override
    public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public Object beforeBodyWrite(
            Object answer,
            MethodParameter returned,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (request.getHeaders().containsHeader(WEIGHT)) {
            response.getHeaders().set(WEIGHT, "" + bytesOf(answer, Collections.newSetFromMap(new IdentityHashMap<>())));
            response.getHeaders().set(CLAIMED, "" + admission.claimed());
        }
        return answer;
    }

    /** Estimates the heap that a value holds, counting what is shared once. */
    private static long bytesOf(Object value, Set<Object> seen) {
        if (value == null || value instanceof Enum || !seen.add(value)) {
            return 0;
        }
        if (value instanceof String text) {
            return 2 * OBJECT + text.length();
        }
        if (value instanceof Map<?, ?> map) {
            return OBJECT
                    + map.entrySet().stream()
                            .mapToLong(entry ->
                                    MAP_ENTRY + bytesOf(entry.getKey(), seen) + bytesOf(entry.getValue(), seen))
                            .sum();
        }
        if (value instanceof Collection<?> items) {
            return OBJECT
                    + items.stream()
                            .mapToLong(item -> REFERENCE + bytesOf(item, seen))
                            .sum();
        }
        if (value instanceof Object[] items) {
            return bytesOf(Arrays.asList(items), seen);
        }
        if (value.getClass().isArray()) {
            return OBJECT + (long) Array.getLength(value) * (value instanceof byte[] ? 1 : Double.BYTES);
        }
        long[] bytes = {OBJECT};
        if (value.getClass().getName().startsWith("periodica")) {
            ReflectionUtils.doWithFields(
                    value.getClass(),
                    field -> {
                        field.setAccessible(true);
                        bytes[0] += field.getType().isPrimitive()
                                ? Double.BYTES
                                : REFERENCE + bytesOf(field.get(value), seen);
                    },
                    field -> !Modifier.isStatic(field.getModifiers()));
        }
        return bytes[0];
    }
}
