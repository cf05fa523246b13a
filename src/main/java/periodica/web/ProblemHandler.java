package periodica.web;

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

    @ExceptionHandler
    ResponseEntity<Problem> answer(Exception failure) {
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
