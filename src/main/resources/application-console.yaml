# For a person at a terminal. ./mvnw spring-boot:run turns this profile on.
logging:
  structured.format.console: ""
  pattern.console: "%d{HH:mm:ss} %-5level %msg %kvp{NONE}%n"
  level:
    org.apache: warn
    org.springdoc: error
    org.springframework: warn
