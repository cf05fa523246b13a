spring:
  application.name: periodica
  main.banner-mode: "off"
  mvc.servlet.load-on-startup: 1
  # Uploads are parsed from the guarded stream, so that gzip and the limits apply to them. A large body is held in a
  # temporary file until its request ends.
  servlet.multipart.enabled: false
  # A browser must ask whether its copy of the workbench is current, or it would run the old one after an upgrade.
  web.resources.cache.cachecontrol.no-cache: true
  # Long enough for a request that has just begun to wait its turn and reach its deadline.
  lifecycle.timeout-per-shutdown-phase: 80s

periodica:
  # If true, the service runs synthetic requests before it opens its port, so that the first large request is faster.
  warm-up: false
  # If false, no code of ours uses Tomcat's own classes. See docs/operations.md for what is lost.
  tomcat-extensions: true

server:
  shutdown: graceful
  # Most clients send the whole body before they read, and would miss a refusal if the connection were cut.
  tomcat.max-swallow-size: 1GB
  # As many as nginx sends over one connection.
  tomcat.max-keep-alive-requests: 1000
  # People type these as they are, as in transitions=A->D or a list in JSON.
  tomcat.relaxed-query-chars: ['<', '>', '[', ']', '{', '}', '|', '^', '"', '`', '\']

logging:
  structured.format.console: periodica.web.access.EcsLines
  # These would log a client's paths, headers and damaged files.
  level:
    org.springframework.web.servlet.PageNotFound: error
    org.apache.poi: "off"
    org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver: error
    org.apache.coyote.http11.Http11Processor: warn

management:
  endpoints.web:
    exposure.include: health,info,prometheus
    discovery.enabled: false
  endpoint.health.probes.enabled: true
  metrics.distribution.slo:
    http.server.requests: 5ms,25ms,250ms,1s,10s

springdoc:
  api-docs.enabled: true
  writer-with-order-by-keys: true
  override-with-generic-response: false
  paths-to-match: /api/**
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    disable-swagger-default-url: true
