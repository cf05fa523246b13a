package periodica.web;

import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Answers every failure with a problem. */
@RestControllerAdvice
class ProblemHandler {
    private static final String RETRY_SECONDS = "5";

    private final Liveness liveness;

    ProblemHandler(Liveness liveness) {
        this.liveness = liveness;
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<Problem> answer(Exception failure, HttpServletResponse sent) {
        liveness.note(failure);
        if (sent.isCommitted()) {
            // The client of a batch has gone, and there is nobody to tell.
            return null;
        }
        Problem problem = Problem.of(failure);
        ResponseEntity.BodyBuilder response = ResponseEntity.status(problem.status());
        if (failure instanceof ErrorResponse refusal) {
            response.headers(refusal.getHeaders());
        }
        if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE.value()) {
            response.header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        return response.contentType(MediaType.APPLICATION_PROBLEM_JSON).body(problem);
    }
}
