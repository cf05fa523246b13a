spring:
  application.name: periodica
  main.banner-mode: "off"
  # Uploads are parsed from the guarded stream, so that gzip and the limits apply and nothing goes to disk.
  servlet.multipart.enabled: false

server:
  # Most clients send the whole body before they read, and would miss a refusal if the connection were cut.
  tomcat.max-swallow-size: 1GB

management:
  endpoints.web.exposure.include: health
  endpoint.health.probes.enabled: true

springdoc:
  api-docs.enabled: true
  writer-with-order-by-keys: true
  override-with-generic-response: false
  paths-to-match: /api/**
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    disable-swagger-default-url: true
