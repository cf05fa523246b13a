package baseline;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Spring Boot with one POST that does nothing, which the load script measures beside the service. */
@RestController
@EnableAutoConfiguration
public class EmptyService {
    public static void main(String[] args) {
        SpringApplication.run(EmptyService.class, args);
    }

    @PostMapping("/empty")
    String answer(@RequestBody byte[] ignored) {
        return "{}";
    }
}
