services:
  periodica:
    build: .
    image: periodica
    ports: ["127.0.0.1:8080:8080"]
    mem_limit: 1536m
    read_only: true
    tmpfs: [/tmp]
    healthcheck:
      test: [CMD, curl, -fsS, http://localhost:8080/actuator/health/readiness]
      interval: 10s
      timeout: 3s
      start_period: 30s
