package dev.binderemu.driver.internal.boot;

import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Refusals, as one line of plain text. */
final class ErrorResponses {
    private ErrorResponses() {}

    static ResponseEntity<String> rootOnly(String deed) {
        return refusal(
                HttpStatus.FORBIDDEN,
                "Only root may " + deed + ". Send the device's secret as 'Authorization: Bearer'.");
    }

    static ResponseEntity<String> refusal(HttpStatus status, String sentence) {
        return ResponseEntity.status(status)
                .contentType(new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8))
                .body(sentence + "\n");
    }
}
