package periodica.web.files;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import periodica.core.Internal;

/** Marks a handler's record parameter whose components are query parameters. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface Query {
    /** Whether a parameter may start with the name of a part, as in removals.dateOrder, and then applies to that file alone. */
    @Internal
    boolean perFile() default false;
}
